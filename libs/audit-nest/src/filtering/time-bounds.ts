import { DateTime } from 'luxon';
import { invalidField } from '@auditrail/http-kit';
import { startOfLocal } from './local-time';
import type { QueryParams } from './query-params';

// PostgreSQL has no year 0, and JavaScript spells years past 9999 in a way that it can't read.
export const EARLIEST = Date.parse('0001-01-01T00:00Z');
export const LATEST = Date.parse('9999-12-31T23:59:59.999Z');

const DAY = /^\d{4}-\d\d-\d\d$/;
const INSTANT = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(?:\.(\d+))?(Z|[+ -]\d\d:?\d\d)$/i;

export function parseBound(params: QueryParams, name: string, timezone: string): Date | undefined {
  const text = params.one(name);
  return text === undefined ? undefined : timeBound(text, name, timezone);
}

/** An instant, or a day in `timezone`: its start for `from`, and its end for any other name. */
export function timeBound(text: string, name: string, timezone: string): Date {
  const time = DAY.test(text) ? dayBound(text, name !== 'from', timezone) : instant(text);
  if (!time?.isValid) {
    throw invalidField(
      name,
      'must be a date (2026-05-12) or an instant with its offset (2026-05-12T09:00:00Z)',
    );
  }
  return new Date(withinStorableTimes(time.toMillis()));
}

export function withinStorableTimes(time: number): number {
  return Math.min(Math.max(time, EARLIEST), LATEST);
}

function dayBound(day: string, end: boolean, timezone: string): DateTime {
  const date = DateTime.fromISO(day, { zone: 'utc' }).plus({ days: end ? 1 : 0 });
  return date.isValid ? DateTime.fromMillis(startOfLocal(date.toMillis(), timezone)) : date;
}

function instant(text: string): DateTime | undefined {
  const [, day, clock, fraction = '', offset] = INSTANT.exec(text) ?? [];
  if (!offset) return undefined;
  // Entries fall on whole milliseconds, so rounding a finer bound up keeps the same matches. An
  // offset's "+" arrives as a space if the client didn't escape it.
  const milliseconds =
    Number(fraction.padEnd(3, '0').slice(0, 3)) + (/[1-9]/.test(fraction.slice(3)) ? 1 : 0);
  return DateTime.fromISO(`${day}T${clock}${offset.replace(' ', '+').toUpperCase()}`).plus({
    milliseconds,
  });
}
