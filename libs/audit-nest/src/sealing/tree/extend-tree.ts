import { hostname } from 'node:os';
import { sameBytes, type TreeHead } from '@auditrail/core/proofs';
import { errorCode } from '@auditrail/http-kit';
import type { Select } from '@auditrail/pg-kit';
import type { AuditKeys } from '../../keys/audit-keys';
import { BrokenTree, LEVEL_STEP, StoredTree } from './stored-tree';
import { headStamp } from './tree-head';
import { ADD_LEAVES, ADD_NODES, MOVE_HEAD } from './tree.sql';

const UNIQUE_VIOLATION = '23505';

/** How `audit_tree_head.sealed_by` names this process. */
export const SEALER_NAME = `${hostname()}:${process.pid}`;

export interface NewLeaf {
  entryId: string;
  hash: Buffer;
}

/** Appends to the tree of `head`, in a transaction that holds the sealer's lock. */
export async function extendTree(
  select: Select,
  keys: AuditKeys,
  head: TreeHead,
  leaves: readonly NewLeaf[],
): Promise<void> {
  const frontier = await new StoredTree(select).frontier(head.size);
  if (!sameBytes(frontier.root(), head.root)) {
    throw new BrokenTree('The stored Merkle tree does not match its head. It was altered.');
  }
  const [levels, indexes, hashes]: [number[], number[], Uint8Array[]] = [[], [], []];
  for (const leaf of leaves) {
    frontier.append(leaf.hash, 0, (level, index, hash) => {
      if (level % LEVEL_STEP !== 0) return;
      levels.push(level);
      indexes.push(index);
      hashes.push(hash);
    });
  }
  await select(ADD_LEAVES, [
    head.size,
    leaves.map(({ entryId }) => entryId),
    Buffer.concat(leaves.map(({ hash }) => hash)),
  ]);
  if (hashes.length > 0) {
    await select(ADD_NODES, [levels, indexes, hashes]).catch((error: unknown) => {
      if (errorCode(error) !== UNIQUE_VIOLATION) throw error;
      throw new BrokenTree('The stored Merkle tree has nodes beyond its head. It was altered.');
    });
  }
  const next = { size: frontier.size, root: frontier.root() };
  await select(MOVE_HEAD, [next.size, next.root, headStamp(keys, next), SEALER_NAME]);
}
