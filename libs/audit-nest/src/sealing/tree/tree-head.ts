import { createHmac } from 'node:crypto';
import {
  checkpointBody,
  sameBytes,
  type TreeHead,
  verifyConsistency,
} from '@auditrail/core/proofs';
import type { Select } from '@auditrail/pg-kit';
import type { AuditKeys } from '../../keys/audit-keys';
import { BrokenTree, HASHER, StoredTree } from './stored-tree';
import { TREE_HEAD } from './tree.sql';

interface HeadRow {
  size: string | null;
  root: Buffer | null;
  stamp: Buffer | null;
  last_index: string | null;
}

/**
 * The HMAC of a tree head. Entry stamps use the same key, but a head's text is longer than a leaf
 * hash, so neither stamp can be passed off as the other.
 */
export function headStamp(keys: AuditKeys, head: TreeHead): Buffer {
  return createHmac('sha256', keys.hmac).update(checkpointBody(keys.origin, head)).digest();
}

/** The head that the sealer last committed. Throws `BrokenTree` if it or its length was altered. */
export async function readHead(select: Select, keys: AuditKeys): Promise<TreeHead> {
  const [row] = await select<HeadRow>(TREE_HEAD);
  const head = { size: Number(row?.size ?? 0), root: row?.root ?? HASHER.empty() };
  if (row?.size !== null && !row?.stamp?.equals(headStamp(keys, head))) {
    throw new BrokenTree("The tree head in the database was not made with this log's keys.");
  }
  const length = Number(row.last_index ?? -1) + 1;
  if (length !== head.size) {
    throw new BrokenTree(`The log has ${length} leaves, but its tree head is for ${head.size}.`);
  }
  return head;
}

/** Throws `BrokenTree` unless `head` starts with the whole of a tree that was signed earlier. */
export async function requireExtension(
  select: Select,
  signed: TreeHead,
  head: TreeHead,
): Promise<void> {
  if (head.size < signed.size) {
    throw new BrokenTree(
      `The log is behind its saved checkpoint: it has ${head.size} sealed entries, but ${signed.size} were signed. It was cut off or rolled back.`,
    );
  }
  if (signed.size === 0 || (signed.size === head.size && sameBytes(signed.root, head.root))) return;
  const proof = await new StoredTree(select).consistencyProof(signed.size, head.size);
  if (!verifyConsistency(HASHER, signed, proof, head)) {
    throw new BrokenTree(
      `The log no longer starts with the ${signed.size} entries of its saved checkpoint. It was rewritten.`,
    );
  }
}
