import { type AlertRule, type GroupKey, OWN_SOURCE } from '@auditrail/core/internal';
import { entryPredicate } from '../filtering/predicate.sql';
import { readStoredFilter } from '../filtering/stored-filter';
import { bindings } from '../storage/bindings';
import type { Tally } from './find-hits';

export type ActiveRule = AlertRule & { after_entry_id: string };

/** A group of one rule that a batch of entries has touched. */
export interface TouchedGroup {
  rule_id: number;
  group_key: string;
  first_ms: number;
  last_ms: number;
  /** For a rule with `followed_by`: when the entries that match it happened. */
  followers: number[] | null;
}

export interface GroupAtThreshold extends TouchedGroup {
  tallies: Tally[];
  raised: number[];
}

/** An entry from another system counts only if it arrived within this long of happening. */
const FRESH = `interval '1 hour'`;

const GROUP_EXPRESSIONS: Record<GroupKey, string> = {
  ip: 'host(e.ip_address)',
  user: 'e.username',
  action: 'e.action',
  entity_type: 'e.entity_type',
  outcome: 'e.outcome',
  source: 'e.source',
};

/** A host may sum up a flood of failed logins in one entry, whose only change is their `count`. */
const ATTEMPTS = `CASE WHEN e.action = 'login_failed' AND e.source = '${OWN_SOURCE}'
  AND e.changes->0->>'field' = 'count' THEN (e.changes->0->>'new')::integer ELSE 1 END`;

const WEIGHTS: Record<AlertRule['counts'], string> = {
  entries: ATTEMPTS,
  targets: `coalesce((e.bulk->>'succeeded')::integer, ${ATTEMPTS})`,
};

/**
 * Adds a range of log indexes to the tallies of every rule, and selects `TouchedGroup`s. Each entry
 * is read once, by its id, whatever the rules are: `OFFSET 0` leaves the planner no other way.
 */
export function tallyBatch(
  rules: readonly ActiveRule[],
  [from, to]: [number, number],
  timezone: string,
): [sql: string, values: unknown[]] {
  const { bind, values } = bindings();
  const tests = rules.flatMap((rule) =>
    [rule.filter, rule.followed_by].flatMap((filter, role) => {
      if (!filter) return [];
      const matches = entryPredicate(readStoredFilter(filter, timezone), 'all', bind);
      const key = rule.group_by ? GROUP_EXPRESSIONS[rule.group_by] : `''`;
      const weight = WEIGHTS[rule.counts];
      return `SELECT ${bind(rule.id, 'integer')} AS rule_id, ${key} COLLATE "C" AS group_key,
          ${weight} AS weight, ${role === 1} AS follows, ${!rule.followed_by || role === 1} AS fires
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
    ), tallied AS (
      INSERT INTO audit_alert_tallies AS t (rule_id, group_key, second, count, first_ms, last_ms)
      SELECT rule_id, group_key, ms / 1000, sum(weight), min(ms), max(ms)
      FROM matches WHERE NOT follows AND weight > 0 GROUP BY 1, 2, 3
      ON CONFLICT (rule_id, group_key, second) DO UPDATE SET
        count = t.count + excluded.count, touched_at = now(),
        first_ms = least(t.first_ms, excluded.first_ms),
        last_ms = greatest(t.last_ms, excluded.last_ms)
    )
    SELECT rule_id, group_key, min(ms)::float8 AS first_ms, max(ms)::float8 AS last_ms,
      json_agg(ms ORDER BY ms) FILTER (WHERE follows) AS followers
    FROM matches WHERE fires GROUP BY 1, 2`;
  return [sql, values];
}

/**
 * Of the `TouchedGroup`s in `$1`, those that may have reached their threshold. It looks a window
 * ahead as well, since an entry that is sealed late can complete a window that ends after it.
 */
export const GROUPS_AT_THRESHOLD = `
  SELECT g.*, t.tallies, coalesce(a.raised, '[]') AS raised
  FROM json_to_recordset($1)
    AS g(rule_id integer, group_key text, first_ms float8, last_ms float8, followers json)
  JOIN audit_alert_rules r ON r.id = g.rule_id
  CROSS JOIN LATERAL (
    SELECT g.first_ms::bigint - r.window_minutes * 60000 AS since,
      g.last_ms::bigint + r.window_minutes * 60000 AS until) span
  CROSS JOIN LATERAL (
    SELECT json_agg(json_build_array(first_ms, last_ms, count) ORDER BY second) AS tallies
    FROM audit_alert_tallies
    WHERE rule_id = r.id AND group_key = g.group_key
      AND second BETWEEN span.since / 1000 AND span.until / 1000
    HAVING sum(count) >= r.threshold) t
  CROSS JOIN LATERAL (
    SELECT json_agg(hit_ms) AS raised FROM audit_alerts
    WHERE rule_id = r.id AND group_key = g.group_key AND entry_id > r.after_entry_id
      AND hit_ms BETWEEN span.since AND span.until + r.window_minutes * 60000) a
  ORDER BY g.first_ms, g.rule_id`;

/** Forgets the tallies that no entry still to come can share a window with. */
export const PRUNE_TALLIES = `
  DELETE FROM audit_alert_tallies t USING audit_alert_rules r
  WHERE r.id = t.rule_id
    AND t.touched_at < now() - make_interval(mins => r.window_minutes) - 2 * ${FRESH}`;
