import type { AuditEntry } from '@auditrail/core';
import { bindings, type Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../filtering/entry-filter';
import { entryPredicate, type VisibleScopes } from '../filtering/predicate.sql';
import { ENTRY_COLUMNS } from '../storage/entry-columns';

export const LOG_SIZE = '(SELECT coalesce(max(log_index) + 1, 0) FROM audit_leaves)';

const FIRST_STRIDE = 5_000;
const LONGEST_STRIDE = 200_000;
const TIME_BUDGET_MS = 2_000;

export interface LogScan {
  filter: EntryFilter;
  scopes: VisibleScopes;
  /** The first log index to look at. */
  position: number;
  limit: number;
}

export interface ScanResult {
  found: { index: number; leafHash: Buffer; entry: AuditEntry }[];
  /** Where to go on from: past what was found, and past what didn't match. */
  position: number;
  atEnd: boolean;
}

export async function logSize(select: Select): Promise<number> {
  const [row] = await select<{ size: string }>(`SELECT ${LOG_SIZE} AS size`);
  return Number(row?.size);
}

/** Matching entries in log order. It gives up early on a long stretch without any. */
export async function scanLog(select: Select, scan: LogScan): Promise<ScanResult> {
  const size = await logSize(select);
  const deadline = performance.now() + TIME_BUDGET_MS;
  const found: ScanResult['found'] = [];
  let { position } = scan;
  let stride = FIRST_STRIDE;
  while (position < size) {
    const end = Math.min(position + stride, size);
    const { bind, values } = bindings();
    // One more than is wanted, which shows where the next page starts.
    const rows = await select<AuditEntry & { log_index: string; leaf_hash: Buffer }>(
      `SELECT l.log_index, l.hash AS leaf_hash, ${ENTRY_COLUMNS}
       FROM audit_leaves l JOIN audit_logs e ON e.id = l.entry_id
       WHERE l.log_index >= ${bind(position, 'bigint')} AND l.log_index < ${bind(end, 'bigint')}
         AND ${entryPredicate(scan.filter, scan.scopes, bind)}
       ORDER BY l.log_index LIMIT ${bind(scan.limit + 1 - found.length, 'integer')}`,
      values,
    );
    found.push(
      ...rows.map(({ log_index, leaf_hash, ...entry }) => ({
        index: Number(log_index),
        leafHash: leaf_hash,
        entry,
      })),
    );
    const [extra] = found.splice(scan.limit);
    position = extra?.index ?? end;
    if (extra || performance.now() > deadline) break;
    stride = Math.min(stride * 4, LONGEST_STRIDE);
  }
  return { found, position, atEnd: position >= size };
}
