import { retryAfterSeconds } from './retry-after';

const date = 'Sun, 06 Nov 1994 08:49:00 GMT';

test.each([
  ['6', 6],
  ['Sun, 06 Nov 1994 08:49:37 GMT', 37],
  ['Sunday, 06-Nov-94 08:49:37 GMT', 37],
  ['Sun Nov  6 08:49:37 1994', 37],
  ['Sun, 06 Nov 1994 08:48:00 GMT', 0],
  ['Mon, 06 Nov 1995 08:49:00 GMT', 3_600],
  ['9'.repeat(400), 3_600],
  ['-5', 0],
  ['soon', 0],
  [undefined, 0],
])('Retry-After: %s', (asked, seconds) => {
  expect(retryAfterSeconds({ 'retry-after': asked, date })).toBe(seconds);
});

test('a date is measured on our clock when the answer has none', () => {
  const asked = new Date(Date.now() + 600_000).toUTCString();
  expect(retryAfterSeconds({ 'retry-after': asked })).toBeCloseTo(600, -2);
});
