import { type TimeOptions, TimeReader } from './time-reader';

const read = (text: string, options: Partial<TimeOptions> = {}) =>
  new Date(new TimeReader({ timezone: 'Europe/Berlin', ...options }).read(text)).toISOString();

test.each([
  '2024-05-13 14:44:03',
  '2024-05-13T12:44:03Z',
  '2024-05-13 18:14:03.000+05:30',
  '2024-05-13 08:44:03 -0400',
  '2024-05-13 12:44:03+00',
  '2024/5/13 12:44:03 UTC',
  '13/05/2024 14:44:03',
  '13.05.24, 14:44:03',
  '5/13/2024 2:44:03\u202fPM',
  '13-May-2024 02:44:03 p.m.',
  'May 13th, 2024 at 2:44:03 pm',
  'Mon, 13 May 2024 12:44:03 GMT',
  'Mon May 13 14:44:03 2024',
  '13/May/2024:14:44:03 +0200',
  '14:44:03 13/05/2024',
  '45425.613923611',
  '45425,613923611',
  '1715604243',
  '1715604243000',
])('%s', (text) => expect(read(text)).toBe('2024-05-13T12:44:03.000Z'));

test.each<[string, Partial<TimeOptions>, string]>([
  ['01/02/2024', { dateOrder: 'dmy' }, '2024-01-31T23:00:00.000Z'],
  ['01/02/2024 12:05 AM', { dateOrder: 'mdy' }, '2024-01-01T23:05:00.000Z'],
  ['02/02/2024 12:05 PM', {}, '2024-02-02T11:05:00.000Z'],
  ['2024-10-27 02:30', { repeatedHour: 'earlier' }, '2024-10-27T00:30:00.000Z'],
  ['2024-10-27 02:30', { repeatedHour: 'later' }, '2024-10-27T01:30:00.000Z'],
  ['2024-10-27 03:00', {}, '2024-10-27T02:00:00.000Z'],
  ['2024-05-13 14:44:03.123456', { timezone: 'UTC+5:30' }, '2024-05-13T09:14:03.123Z'],
])('%s with %j', (text, options, instant) => expect(read(text, options)).toBe(instant));

test.each<[string, Partial<TimeOptions>, string]>([
  ['01/02/2024 10:00', {}, '--date-order'],
  ['13/02/2024 10:00', { dateOrder: 'mdy' }, 'has the day first'],
  ['2024-10-27 02:30', {}, 'occurred twice'],
  ['2024-03-31 02:30', {}, 'never occurred'],
  ['2024-02-30 10:00', {}, 'not a day'],
  ['2024-05-13 25:00', {}, 'not a time of day'],
  ['2024-05-13 10:00 IST', {}, 'ends in IST'],
  ['2999-01-01', {}, 'future'],
  ['44:03.1', {}, 'not a time'],
])('%s with %j is refused', (text, options, cause) => {
  expect(() => read(text, options)).toThrow(cause);
});
