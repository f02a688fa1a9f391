import { findRuns, type Limit, type Run, type Tally } from './find-runs';

/** What one alert reports. Times are the entries' own, in milliseconds since 1970. */
export interface Burst {
  /** Null until it has an alert. */
  id: number | null;
  since: number;
  until: number;
  count: number;
  /** What `until` was when an `alert` entry was last written for it. */
  announced: number;
  acknowledged: boolean;
}

/** One group of one rule, after a batch of entries. Every list is in order of time. */
export interface GroupHistory {
  /** The group's tallies near the batch in time, including the batch's own entries. */
  tallies: readonly Tally[];
  /** The part of `tallies` that came from this batch. */
  added: readonly Tally[];
  /** When `followed_by` matched, in the batch or a window after; null for a rule without one. */
  followers: readonly number[] | null;
  /** The bursts near the batch in time that already have an alert. */
  bursts: readonly Burst[];
}

export interface ChangedBurst extends Burst {
  /** An `alert` entry is due: the burst is new, or has lasted a window since its last entry. */
  needsEntry: boolean;
}

type Span = Pick<Burst, 'since' | 'until'>;

/** The bursts that a batch has begun or added to. */
export function changedBursts(history: GroupHistory, limit: Limit): ChangedBurst[] {
  const { tallies, added, followers, bursts: known } = history;
  const { windowMs } = limit;
  const bursts = known.map((burst): ChangedBurst => ({ ...burst, needsEntry: false }));
  const counted = findRuns(tallies, momentsToCheck(history, windowMs), limit);

  for (const run of followers ? findRuns(tallies, followers, limit) : counted) {
    const { since, until } = run;
    const burst = bursts.findLast((other) => isNear(run, other, windowMs));
    const isNews = !burst || until - burst.announced >= windowMs;
    if (!burst || (burst.acknowledged && isNews)) {
      const span = { since, until, announced: until };
      bursts.push({ ...span, id: null, count: 0, acknowledged: false, needsEntry: true });
      continue;
    }
    burst.since = Math.min(burst.since, since);
    burst.until = Math.max(burst.until, until);
    if (isNews) Object.assign(burst, { announced: until, needsEntry: true });
  }

  return bursts.filter((burst, at) => {
    // With `followed_by`, the run that led up to the follower may start before its window.
    const lead = followers && counted.find((run) => run.until >= burst.since);
    if (lead) burst.since = Math.min(burst.since, lead.since);
    // Tallies cover whole seconds. Widen the span to them, so that the alert's link to its evidence
    // finds every entry that was counted.
    const within = inSpan(tallies, burst);
    burst.since = Math.min(burst.since, within[0]?.[0] ?? Infinity);
    burst.until = Math.max(burst.until, within.at(-1)?.[1] ?? -Infinity);
    // A known burst adds to its stored count, since its oldest tallies may have been pruned.
    const before = known[at];
    burst.count += total(within);
    if (!before) return true;
    burst.count += total(inSpan(added, before)) - total(inSpan(tallies, before));
    return burst.count !== before.count || burst.until !== before.until;
  });
}

/** An entry that comes late can complete a window that ends after it. */
function momentsToCheck({ tallies, added, followers }: GroupHistory, windowMs: number): number[] {
  const moments = tallies.map(([, last]) => last);
  if (followers) return moments;
  const [first, last] = [added[0]?.[0] ?? 0, added.at(-1)?.[1] ?? 0];
  return moments.filter((at) => at >= first && at <= last + windowMs);
}

function isNear(run: Run, burst: Span, windowMs: number): boolean {
  return run.until > burst.since - windowMs && run.reached < burst.until + windowMs;
}

function inSpan(tallies: readonly Tally[], { since, until }: Span): Tally[] {
  const second = (ms: number): number => Math.floor(ms / 1_000);
  return tallies.filter(([at]) => second(at) >= second(since) && second(at) <= second(until));
}

function total(tallies: readonly Tally[]): number {
  return tallies.reduce((sum, [, , count]) => sum + count, 0);
}
