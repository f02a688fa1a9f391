import type { Group, GroupList } from '@auditrail/core/internal';
import { bindings, type Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import { entryPredicate, scopePredicate, type VisibleScopes } from '../../filtering/predicate.sql';
import { isoInstant } from '../../storage/entry-columns';
import { ATTEMPTS } from './attempts.sql';

/** Fewer failures, or slower ones, are most likely typing mistakes. */
const BURST = { failures: 5, within: `interval '15 minutes'` };
/** Long enough to sit out a lockout. */
const SOON = `interval '1 hour'`;

/**
 * Counts, by user, the logins that came soon after a burst of failed logins from their address.
 * The filter chooses the failures, so a login may lie past the end of its range.
 */
export async function loginsAfterBursts(
  select: Select,
  filter: EntryFilter,
  scopes: VisibleScopes,
  limit: number,
): Promise<GroupList> {
  const { bind, values } = bindings();
  const groups = await select<Group>(
    `WITH failures AS (
       SELECT e.ip_address, e.created_at, sum(${ATTEMPTS}) OVER (
         PARTITION BY e.ip_address ORDER BY e.created_at RANGE ${BURST.within} PRECEDING) AS recent
       FROM audit_logs e
       WHERE e.action_key = 'login_failed' AND ${entryPredicate(filter, scopes, bind)}
     ), aftermaths AS (
       SELECT ip_address, range_agg(tstzrange(created_at, created_at + ${SOON}, '[]')) AS times
       FROM failures WHERE recent >= ${BURST.failures} GROUP BY 1
     )
     SELECT e.username AS key, count(*)::float8 AS count,
       ${isoInstant('min(e.created_at)')} AS first_at, ${isoInstant('max(e.created_at)')} AS last_at
     FROM aftermaths a JOIN audit_logs e ON e.ip_address = a.ip_address AND a.times @> e.created_at
     WHERE e.action_key = 'login' AND e.outcome = 'success' AND ${scopePredicate(scopes, bind)}
     GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT ${bind(limit + 1, 'integer')}`,
    values,
  );
  return { data: groups.slice(0, limit), meta: { truncated: groups.length > limit } };
}
