import { CELL_ORIGIN } from './roll-ups';

/**
 * A time range, in milliseconds, that is counted from roll-up cells of `span` minutes. A `span` of
 * 0 means that no cell fits, and the entries themselves are counted.
 */
export interface Stretch {
  span: number;
  from: number;
  to: number;
}

const ORIGIN = Date.parse(CELL_ORIGIN);

/**
 * Covers the time from the first boundary to the last with the longest roll-up cells that cross no
 * boundary.
 */
export function tile(boundaries: readonly number[], spans: readonly number[]): Stretch[] {
  const stretches: Stretch[] = [];
  const add = (span: number, from: number, to: number): void => {
    const last = stretches.at(-1);
    if (last?.span === span) last.to = to;
    else stretches.push({ span, from, to });
  };
  const fill = (from: number, to: number, level: number): void => {
    if (from >= to) return;
    const span = spans[level];
    if (span === undefined) return add(0, from, to);
    const length = span * 60_000;
    const start = ORIGIN + Math.ceil((from - ORIGIN) / length) * length;
    const end = ORIGIN + Math.floor((to - ORIGIN) / length) * length;
    if (start >= end) return fill(from, to, level + 1);
    fill(from, start, level + 1);
    add(span, start, end);
    fill(end, to, level + 1);
  };
  boundaries.slice(1).forEach((to, at) => fill(boundaries[at] as number, to, 0));
  return stretches;
}
