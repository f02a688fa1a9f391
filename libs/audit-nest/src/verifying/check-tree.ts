import { createHash, type Hash } from 'node:crypto';
import type { ClientBase } from 'pg';
import { Frontier, HASH_BYTES, sameBytes, type TreeHead } from '@auditrail/core/proofs';
import type { Findings } from '../sealing/findings';
import { type BinaryRow, forEachRow } from '../sealing/rows/binary-copy';
import { HASHER, LEVEL_STEP } from '../sealing/tree/stored-tree';
import { LEAVES, NODES } from './verify.sql';

/** A tree that the log must start with. */
export interface Expectation extends TreeHead {
  /** As in "the checkpoint in old.txt". */
  name: string;
}

/** Rebuilds the tree from its leaves and compares it with the stored nodes and `expected`. */
export async function checkTree(
  client: ClientBase,
  expected: readonly Expectation[],
  findings: Findings,
  onRow: () => void,
): Promise<TreeHead> {
  const frontier = new Frontier(HASHER);
  const roots = new Map([[0, frontier.root()]]);
  const wanted = new Set(expected.map(({ size }) => size));
  const [rebuilt, stored] = [new NodeDigests(), new NodeDigests()];
  const visit = (level: number, index: number, hash: Uint8Array): void => {
    if (level % LEVEL_STEP === 0) rebuilt.add(level, index, hash);
  };
  let firstGap: number | undefined;
  await forEachRow(client, LEAVES, (row) => {
    onRow();
    if (row.number(0) !== frontier.size) firstGap ??= frontier.size;
    frontier.append(hashAt(row, 1), 0, visit);
    if (wanted.has(frontier.size)) roots.set(frontier.size, frontier.root());
  });
  await forEachRow(client, NODES, (row) =>
    stored.add(row.number(0), row.number(1), hashAt(row, 2)),
  );

  if (firstGap !== undefined) findings.add(`The log has a gap at index ${firstGap}.`);
  if (rebuilt.finish() !== stored.finish()) {
    findings.add('The stored Merkle nodes do not match the leaves.');
  }
  for (const { name, size, root } of expected) {
    const found = roots.get(size);
    if (!found) {
      findings.add(
        `The log is behind ${name}: it has ${frontier.size} sealed entries instead of ${size}. It was cut off or rolled back.`,
      );
    } else if (!sameBytes(found, root)) {
      findings.add(`The log does not match ${name}. It was rewritten.`);
    }
  }
  return { size: frontier.size, root: frontier.root() };
}

/** Zeros, which match nothing, for a value that is no hash. */
function hashAt(row: BinaryRow, column: number): Uint8Array {
  if (row.length(column) !== HASH_BYTES) return new Uint8Array(HASH_BYTES);
  return row.bytes.subarray(row.start(column), row.start(column) + HASH_BYTES);
}

/** A running digest of each level, by which two sets of nodes are compared in flat memory. */
class NodeDigests {
  private readonly levels = new Map<number, Hash>();

  add(level: number, index: number, hash: Uint8Array): void {
    // No real tree is that high, so invented levels can all share a digest.
    const key = level >= 0 && level < 64 ? level : -1;
    const digest = this.levels.get(key) ?? createHash('sha256');
    this.levels.set(key, digest.update(`${level}/${index}:`).update(hash));
  }

  finish(): string {
    return [...this.levels.values()]
      .map((digest) => digest.digest('hex'))
      .sort()
      .join();
  }
}
