import { DateTime } from 'luxon';
import { toneOf } from '@auditrail/core/internal';

// The plainest possible statement of what reads should give, over entries held in memory.

export function matches(entry, targets, filter) {
  const anyOf = (wanted, ...values) => !wanted || values.some((value) => wanted.includes(value));
  const { q, entity_id } = filter;
  const succeeded = targets.filter(({ outcome }) => outcome === 'success');
  const changes = [entry, ...succeeded].flatMap((changed) => changed.changes ?? []);
  const operation = entry.bulk?.operation;
  const effect = operation === 'renew' ? 'update' : (operation ?? entry.action);
  const inRange = (ip) =>
    ip.endsWith('.0/24') ? entry.ip_address?.startsWith(ip.slice(0, -4)) : entry.ip_address === ip;
  return (
    (!filter.from || entry.created_at >= filter.from) &&
    (!filter.to || entry.created_at < filter.to) &&
    anyOf(filter.user, entry.username, entry.impersonator?.username) &&
    anyOf(filter.action, entry.action, entry.bulk?.operation) &&
    anyOf(filter.entity_type, entry.entity_type) &&
    anyOf(filter.outcome, entry.outcome) &&
    anyOf(filter.source, entry.source) &&
    anyOf(filter.changed, ...changes.map(({ field }) => field)) &&
    anyOf(filter.effect, effect) &&
    (!filter.ip || filter.ip.some(inRange)) &&
    (!filter.user_id || entry.user_id === Number(filter.user_id)) &&
    (!entity_id || [entry, ...targets].some((target) => target.entity_id === entity_id)) &&
    (!q ||
      entry.description.toLowerCase().includes(q.toLowerCase()) ||
      targets.some((target) => target.entity_name?.toLowerCase() === q.toLowerCase()))
  );
}

export function newestFirst(entries) {
  return entries.toSorted((a, b) => b.created_at.localeCompare(a.created_at) || b.id - a.id);
}

export function groupsOf(entries, by) {
  const field = { ip: 'ip_address', user: 'username' }[by] ?? by;
  return new Set(
    [...new Set(entries.map((entry) => entry[field]))].map((key) => {
      const times = entries
        .filter((entry) => entry[field] === key)
        .map((entry) => entry.created_at)
        .sort();
      return { key, count: times.length, first_at: times[0], last_at: times.at(-1) };
    }),
  );
}

/** The non-empty buckets by their start, each with its counts. */
export function bucketsOf(entries, interval, zone) {
  const buckets = {};
  for (const entry of entries) {
    const start = DateTime.fromISO(entry.created_at, { zone }).startOf(interval).toUTC().toISO();
    buckets[start] ??= { count: 0, routine: 0, destructive: 0, failed: 0 };
    buckets[start].count += 1;
    buckets[start][toneOf(entry)] += 1;
  }
  return buckets;
}

/** A histogram's answer in the form of `bucketsOf`. */
export function filledBuckets({ data }) {
  const filled = data.filter(({ count }) => count > 0);
  return Object.fromEntries(
    filled.map(({ start, count, routine, destructive, failed }) => [
      start,
      { count, routine, destructive, failed },
    ]),
  );
}

export function queryString(params: object) {
  const pairs = Object.entries(params).flatMap(([name, value]) =>
    [value ?? []].flat().map((item) => [name, String(item)]),
  );
  return new URLSearchParams(pairs).toString();
}
