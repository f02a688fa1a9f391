import type { Bind } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import { entryPredicate, type VisibleScopes } from '../../filtering/predicate.sql';
import { branchesOf } from '../listing/branches';
import { type Stretch, tile } from './cells';
import { COUNTS_CURSOR, rollUpFor } from './roll-ups';

/** The ids of the entries that the roll-ups don't hold. */
export const UNCOUNTED_IDS = `
  SELECT entry_id FROM audit_leaves
  WHERE log_index >= coalesce((SELECT position FROM audit_cursors WHERE name = '${COUNTS_CURSOR}'), 0)
    AND log_index < 9223372036854775807
  UNION ALL SELECT entry_id FROM audit_seal_queue
  UNION ALL SELECT entry_id FROM audit_rejects`;

export interface Counting {
  filter: EntryFilter;
  scopes: VisibleScopes;
  columns: readonly string[];
  /** Ascending times that stand in for the filter's range. No row of the result crosses one. */
  boundaries: readonly number[];
}

/**
 * Rows of `columns`, `count`, `first_at` and `last_at` that hold each matching entry exactly once:
 * whole cells from a roll-up, and single entries for the edges and for what is not counted yet.
 * Being one statement, it sees the roll-ups and their cursor at the same moment.
 */
export function countedRows({ filter, scopes, columns, boundaries }: Counting, bind: Bind): string {
  const kept = columns.map((column) => `e.${column}`).join(', ');
  const single = `SELECT ${kept}, 1::bigint AS count, e.created_at AS first_at, e.created_at AS last_at FROM audit_logs e`;
  const between = (from: number, to: number): EntryFilter => ({
    ...filter,
    from: new Date(from),
    to: new Date(to),
  });
  const entries = ({ from, to }: Omit<Stretch, 'span'>): string[] =>
    branchesOf(between(from, to), scopes).map((branch) => `${single} WHERE ${branch.where(bind)}`);

  const rollUp = rollUpFor(filter, scopes, columns);
  const stretches = tile(boundaries, rollUp?.spans ?? []);
  const cells = stretches.filter(({ span }) => span > 0);
  const [first, last] = [cells[0], cells.at(-1)];
  // If the cells are too long for these boundaries, gaps remain between them. One scan of the
  // entries is then quicker than a scan for each gap.
  const gaps = stretches.slice(1, -1).some(({ span }) => span === 0);
  if (!rollUp || !first || !last || gaps) {
    return entries({ from: boundaries[0] ?? 0, to: boundaries.at(-1) ?? 0 }).join(' UNION ALL ');
  }

  const times = (side: 'from' | 'to'): string =>
    bind(
      cells.map((cell) => cell[side] / 1_000),
      'float8[]',
    );
  const timeless = entryPredicate({ ...filter, from: undefined, to: undefined }, scopes, bind);
  return [
    // OFFSET 0 keeps it one index range for each stretch.
    `SELECT e.* FROM unnest(${bind(
      cells.map(({ span }) => span),
      'integer[]',
    )}, ${times('from')}, ${times('to')})
       AS stretch (span, since, until),
     LATERAL (SELECT ${kept}, e.count, e.first_at, e.last_at FROM ${rollUp.table} e
              WHERE e.span = stretch.span AND e.bucket >= to_timestamp(stretch.since)
                AND e.bucket < to_timestamp(stretch.until)
                AND ${timeless} OFFSET 0) e`,
    `${single} WHERE e.id = ANY(ARRAY(${UNCOUNTED_IDS}))
       AND (${entryPredicate(between(first.from, last.to), scopes, bind)}) IS TRUE`,
    ...stretches.filter(({ span }) => span === 0).flatMap(entries),
  ].join(' UNION ALL ');
}
