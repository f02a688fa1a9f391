import { type Change, EMPTY_TEXT, type RevertPreview, sameValue } from '@auditrail/core/internal';

export type Conflict = RevertPreview['conflicts'][number];

/** The changes that would take `changes` back. */
export function inverted(changes: readonly Change[]): Change[] {
  return changes.map((change) => ({
    ...change,
    old: change.new,
    new: change.old,
    old_text: change.new_text,
    new_text: change.old_text,
  }));
}

/**
 * The fields that have changed since an entry. `left` has the values that the entry left behind,
 * and `current` the record's values now, both as each change's `new`.
 */
export function findConflicts(left: readonly Change[], current: readonly Change[]): Conflict[] {
  return left.flatMap(({ field, label, new: expected, new_text }) => {
    const now = current.find((change) => change.field === field);
    if (sameValue(now?.new ?? null, expected)) return [];
    return { field, label, expected_text: new_text, current_text: now?.new_text ?? EMPTY_TEXT };
  });
}

export function describeConflicts(conflicts: readonly Conflict[]): string {
  return `Changed since: ${conflicts.map(({ label }) => label).join(', ')}.`;
}
