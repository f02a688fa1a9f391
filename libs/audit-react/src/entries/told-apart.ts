import { type Change, tellApart } from '@auditrail/core/internal';

/** Spells out invisible differences, which entries written by release 0.1 don't do themselves. */
export function toldApart(change: Change): Change {
  const [old_text, new_text] = tellApart(change.old_text, change.new_text);
  return { ...change, old_text, new_text };
}
