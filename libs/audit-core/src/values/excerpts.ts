import { type Difference, findDifferences, type Range } from './find-differences';
import { plainText } from './plain-text';
import type { TextPair } from './tell-apart';

export const CUT_MARK = '…[cut]';
/** The least room worth giving to one difference, with its surroundings and marks. */
const LEAST_ROOM = 80;
const LEAST_CONTEXT = 12;

/**
 * Shortens two texts to `limit` by cutting what they have in common, so that what differs stays.
 * Up to `mostContext` characters are kept at the start, and on either side of each difference.
 */
export function excerpts(
  before: string,
  after: string,
  limit: number,
  mostContext = limit,
): TextPair {
  if (before.length <= limit && after.length <= limit) return [before, after];
  // Otherwise a new kind of line ending would make every line a difference.
  const texts: TextPair = [plainText(before), plainText(after)];
  const differences = atMost(Math.floor(limit / LEAST_ROOM), findDifferences(...texts));
  const sizes = differences.map((ranges) => Math.max(...ranges.map(([from, to]) => to - from)));
  const gaps = 2 * sizes.length + 1;
  const room = limit - gaps * CUT_MARK.length;
  const longest = fairShare(sizes, room - gaps * LEAST_CONTEXT);
  const used = sizes.reduce((sum, size) => sum + Math.min(size, longest), 0);
  const context = Math.min(mostContext, Math.floor((room - used) / gaps));

  const excerpt = (whole: string, side: 0 | 1): string => {
    if (whole.length <= limit) return whole;
    const half = Math.floor(longest / 2);
    const kept = differences.flatMap(({ [side]: [from, to] }): Range[] =>
      to - from <= longest
        ? [[from - context, to + context]]
        : [
            [from - context, from + half],
            [to - half, to + context],
          ],
    );
    return keep(texts[side], [[0, context], ...kept]);
  };
  return [excerpt(before, 0), excerpt(after, 1)];
}

/** The most that any one of `sizes` may take, if together they are to fit in `room`. */
export function fairShare(sizes: readonly number[], room: number): number {
  let left = room;
  for (const [at, size] of [...sizes].sort((one, other) => one - other).entries()) {
    const share = Math.floor(left / (sizes.length - at));
    if (size > share) return share;
    left -= size;
  }
  return room;
}

/** At most `count` differences: any surplus is merged into the last one. */
function atMost(count: number, differences: Difference[]): Difference[] {
  const [first, last] = [differences[count - 1], differences.at(-1)];
  if (!first || !last) return differences;
  const rest = (side: 0 | 1): Range => [first[side][0], last[side][1]];
  return [...differences.slice(0, count - 1), [rest(0), rest(1)]];
}

/** The ranges of a text, which may overlap, with a mark for each part that is left out. */
function keep(text: string, ranges: Range[]): string {
  let [kept, position] = ['', 0];
  for (const [from, to] of ranges) {
    if (from > position) kept += CUT_MARK;
    kept += text.slice(Math.max(from, position), to);
    position = Math.max(position, to);
  }
  return position < text.length ? kept + CUT_MARK : kept;
}
