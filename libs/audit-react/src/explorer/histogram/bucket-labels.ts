import type { HistogramBucket, Interval } from '@auditrail/core/internal';
import { formatIn, wallClock } from '../../time/zoned-time';

const DAY = { month: 'short', day: 'numeric' } as const;
const CLOCK = { hour: '2-digit', minute: '2-digit' } as const;
const FORMATS: Record<Interval, Intl.DateTimeFormatOptions> = {
  minute: { ...DAY, ...CLOCK },
  hour: { ...DAY, ...CLOCK },
  day: { ...DAY, year: 'numeric' },
  week: { ...DAY, year: 'numeric' },
  month: { month: 'short', year: 'numeric' },
  year: { year: 'numeric' },
};

/** The time that the buckets from `first` to `last` cover. */
export function spanLabel(
  first: HistogramBucket,
  last: HistogramBucket,
  interval: Interval,
  zone: string,
): string {
  const start = formatIn(zone, first.start, FORMATS[interval]);
  if (interval === 'minute' || interval === 'hour') {
    const sameDay = wallClock(zone, first.start).day === wallClock(zone, last.end).day;
    return `${start} – ${formatIn(zone, last.end, sameDay ? CLOCK : FORMATS[interval])}`;
  }
  const end = formatIn(zone, Date.parse(last.end) - 1, FORMATS[interval]);
  return start === end ? start : `${start} – ${end}`;
}

/** Steps in minutes that fall on round times of day. */
const ROUND_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1_440];

/** At most `most` labels for the axis, on round times. */
export function axisTicks(
  buckets: HistogramBucket[],
  interval: Interval,
  zone: string,
  most: number,
): { index: number; label: string }[] {
  const every = Math.ceil(buckets.length / most);
  if (interval !== 'minute' && interval !== 'hour') {
    const format = interval === 'day' || interval === 'week' ? DAY : FORMATS[interval];
    return buckets.flatMap(({ start }, index) =>
      index % every === 0 ? { index, label: formatIn(zone, start, format) } : [],
    );
  }
  const minutes = every * (interval === 'hour' ? 60 : 1);
  const step = ROUND_STEPS.find((round) => round >= minutes) ?? 1_440;
  const everyDays = Math.ceil(minutes / 1_440);
  return buckets
    .flatMap(({ start }, index) => {
      const clock = wallClock(zone, start).clock.slice(0, 5);
      // Hourly buckets ignore the minutes, since in some zones they start at half past.
      const minute =
        Number(clock.slice(0, 2)) * 60 + (interval === 'hour' ? 0 : Number(clock.slice(3)));
      return minute % step === 0
        ? { index, label: minute === 0 ? formatIn(zone, start, DAY) : clock }
        : [];
    })
    .filter((_tick, position) => position % everyDays === 0);
}
