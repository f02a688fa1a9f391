// Times are the entries' own, in milliseconds since 1970.

/** What a rule counted for one group within one second. */
export type Tally = [first: number, last: number, count: number];

/** Moments at which a rule is at its threshold, each less than a window after the one before. */
export interface Run {
  /** When the first counted entry happened. */
  since: number;
  /** The first moment at the threshold. */
  reached: number;
  /** The last moment at the threshold. */
  until: number;
}

export interface Limit {
  threshold: number;
  windowMs: number;
}

/** The runs among `moments`. Both lists are in order of time. */
export function findRuns(
  tallies: readonly Tally[],
  moments: readonly number[],
  { threshold, windowMs }: Limit,
): Run[] {
  const runs: Run[] = [];
  let [oldest, next, count] = [0, 0, 0];
  for (const at of moments) {
    for (let tally; (tally = tallies[next]) && tally[0] <= at; next++) count += tally[2];
    for (let tally; (tally = tallies[oldest]) && tally[1] <= at - windowMs; oldest++) {
      count -= tally[2];
    }
    if (count < threshold) continue;
    const last = runs.at(-1);
    if (last && at - last.until < windowMs) last.until = at;
    else runs.push({ since: tallies[oldest]?.[0] ?? at, reached: at, until: at });
  }
  return runs;
}
