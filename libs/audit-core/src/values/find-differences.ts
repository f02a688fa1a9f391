export type Range = [start: number, end: number];

/** One place where two texts differ, as a range in each. */
export type Difference = [before: Range, after: Range];

/** So many equal characters mean that the texts are in step again. */
const ANCHOR = 128;

/**
 * The places where two texts differ, in order. Everything between them is equal. They are not the
 * fewest possible, which would take more than linear time to find.
 */
export function findDifferences(one: string, other: string): Difference[] {
  const found: Difference[] = [];
  let [at, otherAt] = [0, 0];
  for (;;) {
    while (at < one.length && one.charCodeAt(at) === other.charCodeAt(otherAt)) {
      at++;
      otherAt++;
    }
    if (at === one.length && otherAt === other.length) return found;
    let [end, otherEnd] = nextAnchor(one, at, other, otherAt) ?? [one.length, other.length];
    while (end > at && otherEnd > otherAt && one[end - 1] === other[otherEnd - 1]) {
      end--;
      otherEnd--;
    }
    found.push([
      [at, end],
      [otherAt, otherEnd],
    ]);
    [at, otherAt] = [end, otherEnd];
  }
}

/**
 * The next pair of positions at which the texts agree again. It looks twice as far each time, so
 * the cost is in proportion to the distance covered.
 */
function nextAnchor(one: string, at: number, other: string, otherAt: number): Range | null {
  for (let reach = 1; at + reach + ANCHOR <= one.length; reach *= 2) {
    const anchor = one.slice(at + reach, at + reach + ANCHOR);
    // In repetitive text the anchor fits in many places, so the same offset is tried first.
    if (other.startsWith(anchor, otherAt + reach)) return [at + reach, otherAt + reach];
    const offset = other.slice(otherAt, otherAt + 4 * reach + ANCHOR).indexOf(anchor);
    if (offset >= 0) return [at + reach, otherAt + offset];
  }
  return null;
}
