import { allOf, type FilterTree, partsOf } from '@auditrail/core/internal';

const DAY_MS = 24 * 3_600_000;
const DEFAULT_RANGE_MS = 7 * DAY_MS;

/**
 * The entries in a time range that match a tree. The range is kept out of the tree because listing
 * and counting split it into smaller ranges.
 */
export interface EntryFilter {
  tree: FilterTree;
  from?: Date;
  /** Exclusive. */
  to?: Date;
  /** The reader gave no range, so `to` is the default's and should not be shown. */
  isDefaultRange?: true;
}

/** Takes the range out of a tree: the bounds that every match must keep. */
export function entryFilter(whole: FilterTree): EntryFilter {
  const rest: FilterTree[] = [];
  let from: Date | undefined;
  let to: Date | undefined;
  for (const part of partsOf('and', whole)) {
    if (part.op !== 'since' && part.op !== 'before') {
      rest.push(part);
      continue;
    }
    const time = new Date(part.instant);
    if (part.op === 'since') from = from && from > time ? from : time;
    else to = to && to < time ? to : time;
  }
  // Bounds that cross match nothing, as an empty range does.
  return { tree: allOf(rest), from, to: from && to && to < from ? from : to };
}

/**
 * Gives a filter without a range the last 7 days. The range ends a day from now, which allows for a
 * sender's fast clock but keeps entries dated far in the future from heading every list.
 */
export function withDefaultRange(filter: EntryFilter, now: Date): EntryFilter {
  if (filter.from || filter.to) return filter;
  const [from, to] = [new Date(+now - DEFAULT_RANGE_MS), new Date(+now + DAY_MS)];
  return { ...filter, from, to, isDefaultRange: true };
}
