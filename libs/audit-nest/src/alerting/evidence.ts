import type { AlertRule, FilterParams, GroupKey } from '@auditrail/core/internal';
import type { Burst } from './bursts';

const GROUP_PHRASES: Record<GroupKey, string> = {
  ip: 'from',
  user: 'by',
  action: 'with action',
  entity_type: 'about',
  outcome: 'with outcome',
  source: 'from source',
};

/** `Flood of failed logins: 12 entries from 203.0.113.7 within 10 min` */
export function describeBurst(rule: AlertRule, groupKey: string, burst: Burst): string {
  const { count, since, until } = burst;
  const minutes = Math.max(rule.window_minutes, Math.ceil((until - since) / 60_000));
  const one = rule.counts === 'targets' ? 'target' : 'entry';
  const counted = `${count.toLocaleString('en-US')} ${count === 1 ? one : rule.counts}`;
  const group = rule.group_by ? ` ${GROUP_PHRASES[rule.group_by]} ${groupKey}` : '';
  const after = rule.followed_by ? 'after ' : '';
  return `${rule.name}: ${after}${counted}${group} within ${minutes} min`;
}

/** The filter that finds what was counted, and the entry that followed it. */
export function evidenceOf(rule: AlertRule, groupKey: string, burst: Burst): FilterParams {
  return {
    ...(rule.followed_by ? covering(rule.filter, rule.followed_by) : rule.filter),
    ...(rule.group_by && { [rule.group_by]: [groupKey] }),
    from: new Date(burst.since).toISOString(),
    to: new Date(burst.until + 1).toISOString(),
  };
}

/**
 * The filter for an `alert` entry, which can't be brought up to date. It reaches as far as the
 * burst can get before its next entry is due.
 */
export function evidenceAhead(rule: AlertRule, groupKey: string, burst: Burst): FilterParams {
  const aheadMs = rule.followed_by ? 0 : rule.window_minutes * 60_000 - 1;
  return evidenceOf(rule, groupKey, { ...burst, until: burst.until + aheadMs });
}

/** The narrowest filter that matches whatever either does. */
function covering(one: FilterParams, other: FilterParams): FilterParams {
  const shared = Object.entries(one).flatMap(([name, value]: [string, string | string[]]) => {
    const second = other[name as keyof FilterParams];
    if (Array.isArray(second)) return [[name, [...new Set([...value, ...second])]]];
    return value === second ? [[name, value]] : [];
  });
  return Object.fromEntries(shared) as FilterParams;
}
