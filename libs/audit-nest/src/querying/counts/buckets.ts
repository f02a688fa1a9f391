import { DateTime } from 'luxon';
import { type Interval, INTERVALS } from '@auditrail/core/internal';
import { invalidField } from '@auditrail/http-kit';
import { offsetMs, startOfLocal } from '../../filtering/local-time';

const MAX_BUCKETS = 10_000;
const USUAL_BUCKETS = 400;
const DAY_MS = 86_400_000;
const ROUGH_MS: Record<Interval, number> = {
  minute: 60_000,
  hour: 3_600_000,
  day: DAY_MS,
  week: 7 * DAY_MS,
  month: 30.4 * DAY_MS,
  year: 365.25 * DAY_MS,
};

/** The shortest interval that gives a chart's worth of buckets. */
export function intervalFor(from: number, to: number): Interval {
  return INTERVALS.find((interval) => (to - from) / ROUGH_MS[interval] <= USUAL_BUCKETS) ?? 'year';
}

/** The starts of the local hours, days and so on that cover `from` up to `to`, and the last's end. */
export function bucketEdges(
  from: number,
  to: number,
  interval: Interval,
  timezone: string,
): number[] {
  if ((to - from) / ROUGH_MS[interval] > MAX_BUCKETS) {
    throw invalidField('interval', `gives more than ${MAX_BUCKETS} buckets over this range`);
  }
  const edges: number[] = [];
  const needsMore = (): boolean => edges.length < 2 || (edges.at(-1) as number) < to;
  if (interval === 'minute' || interval === 'hour') {
    // Steps of elapsed time: an hour that the clocks repeat is two buckets.
    const step = ROUGH_MS[interval];
    const floor = (time: number): number => time - modulo(time + offsetMs(timezone, time), step);
    edges.push(floor(from));
    while (needsMore()) {
      const next = (edges.at(-1) as number) + step;
      edges.push(floor(next) > next - step ? floor(next) : next);
    }
    return edges;
  }
  const wallClock = DateTime.fromMillis(from + offsetMs(timezone, from), { zone: 'utc' }).startOf(
    interval,
  );
  const nth = (count: number): number =>
    interval === 'day'
      ? wallClock.toMillis() + count * DAY_MS
      : wallClock.plus({ [interval]: count }).toMillis();
  for (let count = 0; needsMore(); count++) {
    const edge = startOfLocal(nth(count), timezone);
    // A day that the zone skipped has no bucket.
    if (edge !== edges.at(-1)) edges.push(edge);
  }
  return edges;
}

function modulo(value: number, step: number): number {
  return ((value % step) + step) % step;
}
