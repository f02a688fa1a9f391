import { cleanJson, TEXT_LIMITS } from './clean-text';
import type { Change } from './entry';

/** Changes as they are stored: within the limits, and with their keys in alphabetical order. */
export function cleanChanges(changes: Change[]): Change[] {
  return changes.map((change) => ({
    field: cleanJson(change.field, TEXT_LIMITS.name),
    label: cleanJson(change.label, TEXT_LIMITS.name),
    new: cleanJson(change.new, TEXT_LIMITS.value),
    new_text: cleanJson(change.new_text, TEXT_LIMITS.value),
    old: cleanJson(change.old, TEXT_LIMITS.value),
    old_text: cleanJson(change.old_text, TEXT_LIMITS.value),
  }));
}
