import type { FilterParams } from '@auditrail/core/internal';
import { formatIn, instantAt, instantText, shiftDay, wallClock } from './zoned-time';

export type DateRange = Pick<FilterParams, 'from' | 'to'>;

export interface Preset {
  label: string;
  /** Undefined is the API's default, the last 7 days. */
  from: string | undefined;
}

const HOUR_MS = 3_600_000;
/** How long "Last hour" keeps its name before it reads "Since 09:14". */
const PRESET_DRIFT_MS = 5 * 60_000;

/** The API has no parameter for "all time", so the range starts before any entry. */
export const ALL_TIME = '1970-01-01';

export function isDay(bound: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(bound);
}

export function presets(zone: string, now = Date.now()): Preset[] {
  const today = wallClock(zone, now).day;
  const minute = now - (now % 60_000);
  return [
    { label: 'Last hour', from: instantText(minute - HOUR_MS) },
    { label: 'Today', from: today },
    { label: 'Last 24 hours', from: instantText(minute - 24 * HOUR_MS) },
    { label: 'Last 7 days', from: undefined },
    { label: 'Last 30 days', from: shiftDay(today, { days: -30 }) },
    { label: 'Last 90 days', from: shiftDay(today, { days: -90 }) },
    { label: 'Last 6 months', from: shiftDay(today, { months: -6 }) },
    { label: 'Last 12 months', from: shiftDay(today, { months: -12 }) },
    { label: 'All time', from: ALL_TIME },
  ];
}

/** The range in milliseconds, as the API reads it. An unreadable bound gives NaN. */
export function rangeBounds(
  { from, to }: DateRange,
  zone: string,
  now = Date.now(),
): [number, number] {
  const read = (bound: string, days: number): number =>
    isDay(bound) && Date.parse(bound) >= 0
      ? instantAt(zone, shiftDay(bound, { days }))
      : Date.parse(bound);
  const openStart = to ? 0 : now - 7 * 24 * HOUR_MS;
  return [from ? read(from, 0) : openStart, to ? read(to, 1) : now];
}

/** The wider ranges to offer when a range has no entries. */
export function widerPresets(range: DateRange, zone: string, now = Date.now()): Preset[] {
  const [start] = rangeBounds(range, zone, now);
  return presets(zone, now).filter(({ label, from }) => {
    if (from === ALL_TIME) return range.from !== ALL_TIME || range.to !== undefined;
    return /30 days|12 months/.test(label) && rangeBounds({ from }, zone, now)[0] < start;
  });
}

export function rangeLabel({ from, to }: DateRange, zone: string, now = Date.now()): string {
  const matches = (preset: Preset): boolean =>
    preset.from === from ||
    (!!from &&
      !!preset.from &&
      !isDay(from) &&
      !isDay(preset.from) &&
      Math.abs(Date.parse(from) - Date.parse(preset.from)) <= PRESET_DRIFT_MS);
  const preset = to ? undefined : presets(zone, now).find(matches);
  if (preset) return preset.label;

  const [start, end] = [from, to].map((bound) => bound && boundLabel(bound, zone, now));
  if (!start || !end)
    return start ? `Since ${start.join(' ').trim()}` : `Until ${end && end.join(' ').trim()}`;
  const rest = start[0] === end[0] && start[1] && end[1] ? [end[1]] : end;
  return [...new Set([start.join(' ').trim(), rest.join(' ').trim()])].join(' – ');
}

function boundLabel(bound: string, zone: string, now: number): [day: string, clock: string] {
  if (Number.isNaN(Date.parse(bound))) return [bound, ''];
  const shownIn = isDay(bound) ? 'UTC' : zone;
  const { day, clock } = wallClock(shownIn, bound);
  const year = day.slice(0, 4) === wallClock(zone, now).day.slice(0, 4) ? undefined : 'numeric';
  return [
    formatIn(shownIn, bound, { year, month: 'short', day: 'numeric' }),
    isDay(bound) ? '' : clock.slice(0, 5),
  ];
}

/** The range itself if the instant is in it, or else everything since that day. */
export function rangeIncluding(range: DateRange, instant: string, zone: string): DateRange {
  const [start, end] = rangeBounds(range, zone);
  const time = Date.parse(instant);
  const inside = time >= start && (!range.to || time < end);
  return inside
    ? { from: range.from, to: range.to }
    : { from: wallClock(zone, time).day, to: undefined };
}
