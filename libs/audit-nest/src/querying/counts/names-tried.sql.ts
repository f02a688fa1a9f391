import type { Group, GroupList } from '@auditrail/core/internal';
import { bindings, type Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import { entryPredicate, type VisibleScopes } from '../../filtering/predicate.sql';
import { isoInstant } from '../../storage/entry-columns';
import { ATTEMPTS } from './attempts.sql';

/**
 * Counts failed logins by name, in attempts rather than entries. The system's summary of many
 * names is no try at the name `system`, so it has no key.
 */
export async function namesTried(
  select: Select,
  filter: EntryFilter,
  scopes: VisibleScopes,
  limit: number,
): Promise<GroupList> {
  const { bind, values } = bindings();
  const groups = await select<Group>(
    `SELECT CASE WHEN e.user_type IS DISTINCT FROM 'system' THEN e.username END AS key,
       sum(${ATTEMPTS})::float8 AS count,
       ${isoInstant('min(e.created_at)')} AS first_at, ${isoInstant('max(e.created_at)')} AS last_at
     FROM audit_logs e
     WHERE e.action_key = 'login_failed' AND ${entryPredicate(filter, scopes, bind)}
     GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${bind(limit + 1, 'integer')}`,
    values,
  );
  return { data: groups.slice(0, limit), meta: { truncated: groups.length > limit } };
}
