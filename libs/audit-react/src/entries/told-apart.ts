import { type Change, tellApart } from '@auditrail/core/internal';

/** Entries from the first release don't spell out their invisible differences themselves. */
export function toldApart(change: Change): Change {
  const [old_text, new_text] = tellApart(change.old_text, change.new_text);
  return { ...change, old_text, new_text };
}
