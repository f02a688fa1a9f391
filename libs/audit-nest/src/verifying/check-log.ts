import type { ClientBase } from 'pg';
import type { TreeHead } from '@auditrail/core/proofs';
import { selectOn } from '@auditrail/pg-kit';
import type { AuditKeys } from '../keys/audit-keys';
import { Findings } from '../sealing/findings';
import { BrokenTree } from '../sealing/tree/stored-tree';
import { readHead } from '../sealing/tree/tree-head';
import { checkEntries, reportRows } from './check-entries';
import { checkTree, type Expectation } from './check-tree';
import { EXTENT, LEAVES_WITHOUT_ENTRIES, LOOSE_ENDS, streamingPlans } from './verify.sql';

/** Checking an entry takes about as long as adding this many leaves to the tree. */
const ENTRY_WEIGHT = 4;
const REPORT_EVERY = 16_384;

export interface LogReport {
  /** In plain words; empty if the log is intact. */
  findings: string[];
  tree: TreeHead;
  pending: number;
}

export interface CheckOptions {
  /** Checkpoints that were signed before the transaction began. */
  expected?: readonly Expectation[];
  onProgress?: (done: number, total: number) => void;
}

/** Checks every entry and the whole tree, in a transaction that sees one state throughout. */
export async function checkLog(
  client: ClientBase,
  keys: AuditKeys,
  { expected = [], onProgress }: CheckOptions = {},
): Promise<LogReport> {
  const select = selectOn(client);
  const findings = new Findings();
  const head = await readHead(select, keys).catch((error: unknown) => {
    if (!(error instanceof BrokenTree)) throw error;
    findings.add(error.message);
  });

  const [extent] = await select<{ leaves: string; queued: string }>(EXTENT);
  const total = Number(extent?.leaves) * (ENTRY_WEIGHT + 1) + Number(extent?.queued) * ENTRY_WEIGHT;
  let [done, rows] = [0, 0];
  const advance = (weight: number): void => {
    done += weight;
    if (++rows % REPORT_EVERY === 0) onProgress?.(done, total);
  };

  await client.query(streamingPlans(true));
  const { sealed, pending } = await checkEntries(client, keys, findings, () =>
    advance(ENTRY_WEIGHT),
  );
  const heads = head ? [{ ...head, name: 'its tree head' }, ...expected] : expected;
  const tree = await checkTree(client, heads, findings, () => advance(1));
  if (sealed !== tree.size || !findings.isEmpty) {
    await reportRows(client, LEAVES_WITHOUT_ENTRIES, findings);
  }
  await client.query(streamingPlans(false));
  await reportRows(client, LOOSE_ENDS, findings);
  return { findings: findings.sentences(), tree, pending };
}
