import { type AlertRule, type GroupKey, OWN_SOURCE } from '@auditrail/core/internal';
import { bindings } from '@auditrail/pg-kit';
import type { EntryFilter } from '../filtering/entry-filter';
import { entryPredicate } from '../filtering/predicate.sql';
import { ATTEMPTS } from '../querying/counts/attempts.sql';
import type { GroupHistory } from './bursts';

export type ActiveRule = AlertRule & { after_entry_id: string };

export interface RuleFilters {
  rule: ActiveRule;
  /** Its `filter`, and then its `followed_by` if it has one. */
  filters: EntryFilter[];
}

/** A group of one rule that a batch of entries has touched. */
export interface TouchedGroup extends Pick<GroupHistory, 'added'> {
  rule_id: number;
  group_key: string;
  first_ms: number;
  last_ms: number;
}

export type GroupAtThreshold = Pick<TouchedGroup, 'rule_id' | 'group_key'> & GroupHistory;

/** An entry from another system counts only if it arrived within this long of happening. */
const FRESH = `interval '1 hour'`;

const TALLY = 'json_build_array(first_ms, last_ms, count)';

const GROUP_EXPRESSIONS: Record<GroupKey, string> = {
  ip: 'host(e.ip_address)',
  user: 'e.username',
  action: 'e.action',
  entity_type: 'e.entity_type',
  outcome: 'e.outcome',
  source: 'e.source',
};

const WEIGHTS: Record<AlertRule['counts'], string> = {
  entries: ATTEMPTS,
  targets: `coalesce((e.bulk->>'succeeded')::integer, ${ATTEMPTS})`,
};

/**
 * Adds the entries in a range of log indexes to every rule's tallies, and selects a `TouchedGroup`
 * for each group that they match. `OFFSET 0` makes the planner fetch each entry once by its id,
 * whatever the rules' filters are.
 */
export function tallyBatch(
  rules: readonly RuleFilters[],
  [from, to]: [number, number],
): [sql: string, values: unknown[]] {
  const { bind, values } = bindings();
  const tests = rules.flatMap(({ rule, filters }) =>
    filters.map((filter, role) => {
      const matches = entryPredicate(filter, 'all', bind);
      const key = rule.group_by ? GROUP_EXPRESSIONS[rule.group_by] : `''`;
      const weight = WEIGHTS[rule.counts];
      return `SELECT ${bind(rule.id, 'integer')} AS rule_id, ${key} COLLATE "C" AS group_key,
          ${weight} AS weight, ${role === 1} AS follows
        WHERE e.id > ${bind(rule.after_entry_id, 'bigint')} AND ${matches}`;
    }),
  );
  const sql = `
    WITH matches AS (
      SELECT m.*, (extract(epoch FROM e.created_at) * 1000)::bigint AS ms
      FROM audit_leaves l
      CROSS JOIN LATERAL (SELECT * FROM audit_logs WHERE id = l.entry_id OFFSET 0) e
      CROSS JOIN LATERAL (${tests.join(' UNION ALL ')}) m
      WHERE l.log_index >= ${bind(from, 'bigint')} AND l.log_index < ${bind(to, 'bigint')}
        AND m.group_key IS NOT NULL
        AND CASE WHEN e.source = ${bind(OWN_SOURCE, 'text')}
          THEN NOT (e.action = 'alert' AND e.entity_type = 'alert')
          ELSE e.created_at BETWEEN e.recorded_at - ${FRESH} AND e.recorded_at + ${FRESH} END
    ), added AS (
      SELECT rule_id, group_key, ms / 1000 AS second,
        coalesce(sum(weight) FILTER (WHERE NOT follows), 0) AS count,
        min(ms) FILTER (WHERE NOT follows) AS first_ms,
        max(ms) FILTER (WHERE NOT follows) AS last_ms,
        max(ms) FILTER (WHERE follows) AS follower_ms
      FROM matches WHERE follows OR weight > 0 GROUP BY 1, 2, 3
    ), tallied AS (
      INSERT INTO audit_alert_tallies AS t
        (rule_id, group_key, second, count, first_ms, last_ms, follower_ms)
      SELECT * FROM added
      ON CONFLICT (rule_id, group_key, second) DO UPDATE SET
        count = t.count + excluded.count, touched_at = now(),
        first_ms = least(t.first_ms, excluded.first_ms),
        last_ms = greatest(t.last_ms, excluded.last_ms),
        follower_ms = greatest(t.follower_ms, excluded.follower_ms)
    )
    SELECT rule_id, group_key, min(least(first_ms, follower_ms))::float8 AS first_ms,
      max(greatest(last_ms, follower_ms))::float8 AS last_ms,
      coalesce(json_agg(${TALLY} ORDER BY second) FILTER (WHERE count > 0), '[]') AS added
    FROM added GROUP BY 1, 2`;
  return [sql, values];
}

/**
 * Of the `TouchedGroup`s in `$1`, those that may have reached their threshold, with the tallies and
 * alerts around them. It reads two windows past the batch: an entry that is sealed late can
 * complete a window that ends after it, and that window can join a burst that is already known. A
 * rule with `followed_by` reads all of its earlier tallies.
 */
export const GROUPS_AT_THRESHOLD = `
  SELECT g.rule_id, g.group_key, g.added, t.tallies, coalesce(a.bursts, '[]') AS bursts,
    CASE WHEN r.followed_by IS NOT NULL THEN coalesce(f.followers, '[]') END AS followers
  FROM json_to_recordset($1) AS g(
    rule_id integer, group_key text, first_ms float8, last_ms float8, added json)
  JOIN audit_alert_rules r ON r.id = g.rule_id
  CROSS JOIN LATERAL (SELECT r.window_minutes * 60000::bigint AS ms) w
  CROSS JOIN LATERAL (
    SELECT g.first_ms::bigint - w.ms AS since, g.last_ms::bigint + 2 * w.ms AS until) span
  CROSS JOIN LATERAL (
    SELECT json_agg(json_build_object(
      'id', id, 'since', coalesce(since_ms, hit_ms), 'until', coalesce(until_ms, hit_ms),
      'count', coalesce(count, 1), 'announced', hit_ms, 'acknowledged', acknowledged_at IS NOT NULL
    ) ORDER BY hit_ms) AS bursts
    FROM audit_alerts
    WHERE rule_id = r.id AND group_key = g.group_key AND entry_id > r.after_entry_id
      AND hit_ms >= span.since - w.ms AND coalesce(since_ms, hit_ms) <= span.until) a
  CROSS JOIN LATERAL (
    SELECT json_agg(follower_ms ORDER BY second) AS followers
    FROM audit_alert_tallies
    WHERE r.followed_by IS NOT NULL AND rule_id = r.id AND group_key = g.group_key
      AND second BETWEEN g.first_ms::bigint / 1000 AND (g.last_ms::bigint + w.ms) / 1000
      AND follower_ms >= g.first_ms) f
  CROSS JOIN LATERAL (
    SELECT json_agg(${TALLY} ORDER BY second) AS tallies
    FROM audit_alert_tallies
    WHERE rule_id = r.id AND group_key = g.group_key AND count > 0 AND second <= span.until / 1000
      AND second >= CASE WHEN r.followed_by IS NULL THEN span.since / 1000 ELSE 0 END
      AND (r.followed_by IS NULL OR f.followers IS NOT NULL OR a.bursts IS NOT NULL)
    HAVING sum(count) >= r.threshold) t
  ORDER BY g.first_ms, g.rule_id`;

/**
 * Takes the alerts that have grown since their last entry, and then been quiet for a window. One
 * that grew while the clock was ahead doesn't wait for that time to come.
 */
export const TAKE_ENDED = `
  UPDATE audit_alerts SET grown_at = NULL WHERE id IN (
    SELECT a.id FROM audit_alerts a LEFT JOIN audit_alert_rules r ON r.id = a.rule_id
    WHERE a.grown_at < now() - make_interval(mins => coalesce(r.window_minutes, 0))
      OR a.grown_at > now() + ${FRESH}
    FOR UPDATE OF a SKIP LOCKED)
  RETURNING id, rule_name, description, evidence`;

/** Tallies that were touched while the clock was ahead start to age now. */
export const REDATE_TALLIES = `
  UPDATE audit_alert_tallies SET touched_at = now() WHERE touched_at > now() + ${FRESH}`;

/**
 * Forgets the tallies that no entry still to come can share a window with. `$1` is the time by a
 * clock that doesn't jump.
 */
export const PRUNE_TALLIES = `
  DELETE FROM audit_alert_tallies t USING audit_alert_rules r
  WHERE r.id = t.rule_id
    AND t.touched_at < least(now(), $1) - make_interval(mins => r.window_minutes) - 2 * ${FRESH}`;
