import fc from 'fast-check';
import { type Burst, changedBursts } from './bursts';
import type { Tally } from './find-runs';

const windowMs = 30_000;
const talliesOf = (times: number[]) =>
  [...new Set(times.map((time) => Math.floor(time / 1_000)))]
    .sort((a, b) => a - b)
    .map((second): Tally => {
      const own = times.filter((time) => Math.floor(time / 1_000) === second);
      return [Math.min(...own), Math.max(...own), own.length];
    });

/** The bursts after these batches, keeping them as the engine does. */
function burstsAfter(batches: number[][], threshold: number) {
  const bursts: Burst[] = [];
  const seen: number[] = [];
  for (const batch of batches) {
    seen.push(...batch);
    const history = { tallies: talliesOf(seen), added: talliesOf(batch), followers: null, bursts };
    for (const burst of changedBursts(history, { threshold, windowMs })) {
      const id = burst.id ?? bursts.length;
      bursts[id] = { ...burst, id };
    }
  }
  return bursts.map(({ since, until, count }) => ({ since, until, count }));
}

const batches = fc.array(fc.array(fc.nat(400_000), { minLength: 1, maxLength: 8 }), {
  maxLength: 12,
});
const threshold = fc.integer({ min: 1, max: 6 });

test("a burst's count is what its span holds, in whatever order entries come", () => {
  const property = fc.property(batches, threshold, (given, least) => {
    for (const { since, until, count } of burstsAfter(given, least)) {
      expect(given.flat().filter((time) => time >= since && time <= until)).toHaveLength(count);
    }
  });
  fc.assert(property, { seed: 7, numRuns: 1_000 });
});

test('entries that come one by one give the bursts that one batch gives', () => {
  const seconds = fc.array(fc.nat(400), { minLength: 1, maxLength: 60, size: 'max' });
  const property = fc.property(seconds, threshold, (given, least) => {
    const times = given.map((second) => second * 1_000).sort((a, b) => a - b);
    const singly = times.map((time) => [time]);
    expect(burstsAfter(singly, least)).toEqual(burstsAfter([times], least));
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});
