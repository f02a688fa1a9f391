import { conditionsOf } from '@auditrail/core/internal';
import type { EntryFilter } from '../../filtering/entry-filter';
import type { VisibleScopes } from '../../filtering/predicate.sql';

/** A table of entry counts for each combination of `columns`, in UTC cells of several lengths. */
export interface RollUp {
  table: string;
  columns: readonly string[];
  /** Cell lengths in minutes, longest first. Each is a multiple of the next. */
  spans: readonly number[];
}

const DAY = 24 * 60;
const KIND = ['action_key', 'entity_type', 'outcome', 'source'];

/** Smallest first. Changing one needs a migration that empties them all and resets their cursor. */
export const ROLL_UPS: readonly RollUp[] = [
  // Every time zone in use is a whole number of quarter-hours from UTC.
  { table: 'audit_counts_kinds', columns: KIND, spans: [32 * DAY, DAY, 240, 60, 15] },
  {
    table: 'audit_counts_users',
    columns: ['username'],
    spans: [64 * DAY, 16 * DAY, 4 * DAY, DAY, 360, 60],
  },
  {
    table: 'audit_counts_addresses',
    columns: ['action_key', 'entity_type', 'outcome', 'ip_address'],
    spans: [32 * DAY, DAY],
  },
  {
    table: 'audit_counts_details',
    columns: [...KIND, 'username', 'impersonator_name', 'actor_scope', 'entity_scope'],
    spans: [32 * DAY, DAY],
  },
];

/** The name in `audit_cursors` of the log index up to which entries are counted. */
export const COUNTS_CURSOR = 'counts';

/** Where cells are measured from: the earliest time that an entry can have. */
export const CELL_ORIGIN = '0001-01-01T00:00:00Z';

/** The smallest roll-up that has `columns` and all that the filter and the scope test. */
export function rollUpFor(
  filter: EntryFilter,
  scopes: VisibleScopes,
  columns: readonly string[],
): RollUp | undefined {
  // A field that is a column of the roll-ups has that column's name.
  const tested = conditionsOf(filter.tree).map(({ field }) => field);
  // An address's own index is quicker than the roll-up, which holds every address of a day.
  if (tested.includes('ip_address')) return undefined;
  const needed = [...columns, ...tested, ...(scopes === 'all' ? [] : ['actor_scope'])];
  return ROLL_UPS.find((rollUp) => needed.every((name) => rollUp.columns.includes(name)));
}
