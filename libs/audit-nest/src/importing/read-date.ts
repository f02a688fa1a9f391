import { Info } from 'luxon';
import { BadCell } from './import-error';

export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

const MONTHS = Info.months('long', { locale: 'en' }).map((name) => name.toLowerCase());
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i;
const NUMERIC = /(?<![\d:/.-])(\d\d?)[/.-] ?(\d\d?)[/.-] ?(\d{4}|\d\d)(?!\d)/;
const YEAR_FIRST = /^(\d{4})[/.-](\d\d?)[/.-](\d\d?)$|^(\d{4})(\d\d)(\d\d)$/;
const DAY = '(?<day>\\d\\d?)(?:st|nd|rd|th)?';
const MONTH = '(?<month>[a-z]{3,9})';
const GAP = '[ ,./-]+';
const NAMED = [
  `${DAY}${GAP}${MONTH}${GAP}(?<year>\\d{4}|\\d\\d)`,
  `${MONTH}${GAP}${DAY}${GAP}(?<year>\\d{4}|\\d\\d)`,
  `(?<year>\\d{4})${GAP}${MONTH}${GAP}${DAY}`,
].map((shape) => new RegExp(`^${shape}$`, 'i'));

export function hasNumericDate(text: string): boolean {
  return NUMERIC.test(text);
}

/** The order that a date proves, as 13/05/2026 proves `dmy`; undefined if it could be either. */
export function dateOrderShownBy(text: string): DateOrder | undefined {
  const [, first = 0, second = 0] = NUMERIC.exec(text)?.map(Number) ?? [];
  if (first > 12 === second > 12) return undefined;
  return first > 12 ? 'dmy' : 'mdy';
}

/** The start of the day as if in UTC, or null for what doesn't look like a date. */
export function readDate(cell: string, order: DateOrder | undefined): number | null {
  const text = cell.replace(WEEKDAY, '');
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year) return startOfDay(year, Number(month), Number(day));

  const numeric = NUMERIC.exec(text);
  if (numeric?.[0] === text) return readNumeric(numeric, order);

  const named = NAMED.map((shape) => shape.exec(text)?.groups).find(Boolean) ?? {};
  const monthName = named.month?.toLowerCase();
  const monthAt = MONTHS.findIndex((name) => monthName && name.startsWith(monthName));
  return monthAt < 0 ? null : startOfDay(named.year ?? '', monthAt + 1, Number(named.day));
}

function readNumeric([text, one, two, year = '']: RegExpExecArray, order?: DateOrder): number {
  const [first, second] = [Number(one), Number(two)];
  const shown = dateOrderShownBy(text);
  if (shown && order && shown !== order) {
    const [is, isNot] = order === 'dmy' ? ['day', 'month'] : ['month', 'day'];
    throw new BadCell(`has the ${isNot} first, but the file is read ${is} first (${order})`);
  }
  if (!order && first !== second && first <= 12 && second <= 12) {
    throw new BadCell('could have the day or the month first. Add --date-order dmy or mdy');
  }
  const monthFirst = (order ?? shown) === 'mdy';
  return monthFirst ? startOfDay(year, first, second) : startOfDay(year, second, first);
}

function startOfDay(yearText: string, month: number, day: number): number {
  const century = yearText.length === 4 ? 0 : Number(yearText) < 70 ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(century + Number(yearText), month - 1, day);
  if (date.getUTCMonth() !== month - 1) throw new BadCell('is not a day in the calendar');
  return date.getTime();
}
