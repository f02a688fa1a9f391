import { IANAZone } from 'luxon';

const DAY_MS = 86_400_000;
const CACHED_DAYS = 20_000;
const dailyOffsets = new Map<string, number>();

/** How far the zone's clocks are ahead of UTC at `time`. */
export function offsetMs(timezone: string, time: number): number {
  // Intl takes microseconds for each answer, and a histogram asks thousands of times.
  const day = Math.floor(time / DAY_MS);
  const offset = offsetAtMidnight(timezone, day);
  return offset === offsetAtMidnight(timezone, day + 1) ? offset : lookUp(timezone, time);
}

/**
 * The first instant at which the zone's clocks show `wallClock` (given as if it were UTC), or jump
 * from it. Where clocks change at midnight, a day may start at 01:00, or have two midnights.
 */
export function startOfLocal(wallClock: number, timezone: string): number {
  const [before, after] = [-DAY_MS, DAY_MS].map(
    (shift) => wallClock - offsetMs(timezone, wallClock + shift),
  ) as [number, number];
  const shows = (time: number): boolean => time + offsetMs(timezone, time) === wallClock;
  return shows(after) && !shows(before) ? after : before;
}

function offsetAtMidnight(timezone: string, day: number): number {
  const key = `${day} ${timezone}`;
  let offset = dailyOffsets.get(key);
  if (offset === undefined) {
    if (dailyOffsets.size >= CACHED_DAYS) dailyOffsets.clear();
    offset = lookUp(timezone, day * DAY_MS);
    dailyOffsets.set(key, offset);
  }
  return offset;
}

function lookUp(timezone: string, time: number): number {
  return Math.round(IANAZone.create(timezone).offset(time) * 60) * 1_000;
}
