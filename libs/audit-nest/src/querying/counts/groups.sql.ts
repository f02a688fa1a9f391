import type { Group, GroupKey, GroupList } from '@auditrail/core/internal';
import { bindings, type Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import type { VisibleScopes } from '../../filtering/predicate.sql';
import { EARLIEST, LATEST } from '../../filtering/time-bounds';
import { isoInstant } from '../../storage/entry-columns';
import { countedRows } from './counted.sql';

const COLUMNS: Record<GroupKey, string> = {
  ip: 'ip_address',
  user: 'username',
  action: 'action_key',
  entity_type: 'entity_type',
  outcome: 'outcome',
  source: 'source',
};

export async function groupEntries(
  select: Select,
  filter: EntryFilter,
  scopes: VisibleScopes,
  by: GroupKey,
  limit: number,
): Promise<GroupList> {
  const { bind, values } = bindings();
  const column = COLUMNS[by];
  const boundaries = [filter.from?.getTime() ?? EARLIEST, filter.to?.getTime() ?? LATEST];
  const totals = (key: string, rows: string): string =>
    `SELECT ${key} AS key, sum(count) AS count, min(first_at) AS first_at, max(last_at) AS last_at
     FROM (${rows}) rows GROUP BY 1`;
  const byColumn = totals(
    column,
    countedRows({ filter, scopes, columns: [column], boundaries }, bind),
  );
  // An action key may name a bulk operation after the action.
  const grouped = by === 'action' ? totals(`split_part(key, ':', 1)`, byColumn) : byColumn;
  const groups = await select<Group>(
    `SELECT key, count::float8, ${isoInstant('first_at')} AS first_at, ${isoInstant('last_at')} AS last_at
     FROM (${grouped} ORDER BY 2 DESC, 1 LIMIT ${bind(limit + 1, 'integer')}) top`,
    values,
  );
  return { data: groups.slice(0, limit), meta: { truncated: groups.length > limit } };
}
