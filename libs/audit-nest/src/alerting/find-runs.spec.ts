import fc from 'fast-check';
import { findRuns, type Run, type Tally } from './find-runs';

const times = fc
  .uniqueArray(fc.nat(200), { maxLength: 60 })
  .map((all) => all.sort((a, b) => a - b));

test('agrees with counting every window afresh', () => {
  const small = fc.integer({ min: 1, max: 6 });
  const property = fc.property(times, times, small, (counted, moments, threshold) => {
    const windowMs = 30;
    const within = (at: number) => counted.filter((time) => time > at - windowMs && time <= at);
    const hot = moments.filter((at) => within(at).length >= threshold);
    const starts = hot.filter((at) => !hot.some((other) => other < at && at - other < windowMs));
    const expected = starts.map((reached, index): Run => {
      const until = Math.max(...hot.filter((at) => at < (starts[index + 1] ?? Infinity)));
      return { since: Math.min(...within(reached)), reached, until };
    });
    const tallies = counted.map((time): Tally => [time, time, 1]);
    expect(findRuns(tallies, moments, { threshold, windowMs })).toEqual(expected);
  });
  fc.assert(property, { seed: 6, numRuns: 300 });
});
