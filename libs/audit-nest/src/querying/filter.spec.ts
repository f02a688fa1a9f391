import fc from 'fast-check';
import { FILTER_NAMES } from '@auditrail/core/internal';
import { Problem } from '@auditrail/http-kit';
import { filterValues, parseFilter } from '../filtering/parse-filter';
import { QueryParams } from '../filtering/query-params';
import { bucketEdges } from './counts/buckets';
import { decodeCursor, encodeCursor } from './listing/cursor';

const parse = (query: object, zone = 'UTC') =>
  parseFilter(new QueryParams(query, FILTER_NAMES), zone);

it.each([
  ['Asia/Kolkata', '2026-05-12', '2026-05-11T18:30:00.000Z', 24],
  ['Europe/Berlin', '2026-03-29', '2026-03-28T23:00:00.000Z', 23],
  ['Europe/Berlin', '2026-10-25', '2026-10-24T22:00:00.000Z', 25],
  ['Australia/Lord_Howe', '2025-10-05', '2025-10-04T13:30:00.000Z', 23.5],
  // No midnight, then two of them.
  ['America/Havana', '2025-03-09', '2025-03-09T05:00:00.000Z', 23],
  ['America/Havana', '2025-11-02', '2025-11-02T04:00:00.000Z', 25],
  ['Asia/Beirut', '2024-10-26', '2024-10-25T21:00:00.000Z', 25],
])('in %s, %s starts at %s and has %d hours', (zone, day, start, hours) => {
  const { from, to } = parse({ from: day, to: day }, zone);
  expect(from.toISOString()).toBe(start);
  expect((+to - +from) / 3_600_000).toBe(hours);
  expect(bucketEdges(+from + 1, +to, 'day', zone)).toEqual([+from, +to]);
  const hourly = bucketEdges(+from, +to, 'hour', zone);
  expect([hourly[0], hourly.at(-1)]).toEqual([+from, +to]);
});

it.each([
  ['2026-05-12T11:00:00+02:00', '2026-05-12T09:00:00.000Z'],
  ['2026-05-12T11:00:00 02:00', '2026-05-12T09:00:00.000Z'],
  ['2026-05-12t09:00z', '2026-05-12T09:00:00.000Z'],
  ['2026-05-12T09:00:00.1201Z', '2026-05-12T09:00:00.121Z'],
  ['0000-01-01', '0001-01-01T00:00:00.000Z'],
])('reads %s as %s', (from, instant) => expect(parse({ from }).from.toISOString()).toBe(instant));

it('splits at commas, except in user names', () => {
  const query = { user: 'a,b', action: ['create, update', 'delete'] };
  expect(filterValues(new QueryParams(query, FILTER_NAMES), 'UTC')).toEqual({
    user: ['a,b'],
    action: ['create', 'update', 'delete'],
  });
});

it.each([
  [{ usr: 'a' }, 'usr is not a parameter'],
  [{ from: '2026-02-30' }, 'from must be a date'],
  [{ from: '2026-05-12T09:00:00' }, 'with its offset'],
  [{ from: '2026-05-14', to: '2026-05-12' }, 'from must not be after to'],
  [{ action: '' }, 'action must be'],
  [{ outcome: 'ok' }, 'outcome must be one of'],
  [{ ip: '10.0.0' }, 'ip must be'],
  [{ q: ['a', 'b'] }, 'q may be given only once'],
  [{ q: 'a\u0000' }, 'q must be text without NUL'],
  [{ q: 'a'.repeat(501) }, 'at most 500'],
  [{ user: Array(101).fill('a') }, '1 to 100 values'],
  [{ user_id: '1e3' }, 'user_id must be a whole number'],
])('refuses %j', (query, message) => expect(() => parse(query)).toThrow(message));

it('reads any cursor as a 400 or as a position that gives the same cursor', () => {
  const near = fc
    .tuple(
      fc.date({ noInvalidDate: true }),
      fc.bigInt({ min: -5n, max: 10n ** 20n }),
      fc.constantFrom('', '', 'x'),
    )
    .map(([date, id, junk]) =>
      encodeCursor({ created_at: date.toISOString() + junk, id: `${id}` }),
    );
  const holds = fc.property(fc.oneof(fc.string(), near), (cursor) => {
    let position;
    try {
      position = decodeCursor(cursor);
    } catch (error) {
      return expect(error).toBeInstanceOf(Problem);
    }
    expect(encodeCursor(position)).toBe(cursor);
  });
  fc.assert(holds, { seed: 1, numRuns: 1_000 });
});
