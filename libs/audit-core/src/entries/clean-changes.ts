import { CUT_MARK, excerpts } from '../values/excerpts';
import { tellApart } from '../values/tell-apart';
import { cleanJson, cleanText, TEXT_LIMITS } from './clean-text';
import type { Change, JsonValue } from './entry';

/** How many characters a shortened text keeps on either side of a difference. */
export const READING_CONTEXT = 200;

/** Changes as they are stored: within the limits, and with old and new still different. */
export function cleanChanges(changes: readonly Change[]): Change[] {
  return changes.map(cleanChange);
}

function cleanChange(change: Change): Change {
  const [old, value] = cutValues(change.old, change.new);
  const texts = tellApart(change.old_text, change.new_text);
  const [oldText, newText] = excerpts(...texts, TEXT_LIMITS.value, READING_CONTEXT);
  // In alphabetical order, which lets `canonicalJson` take its quick path.
  return {
    field: cleanText(change.field, TEXT_LIMITS.name),
    label: cleanText(change.label, TEXT_LIMITS.name),
    new: cleanJson(value, TEXT_LIMITS.value),
    new_text: cleanText(newText, TEXT_LIMITS.value),
    old: cleanJson(old, TEXT_LIMITS.value),
    old_text: cleanText(oldText, TEXT_LIMITS.value),
  };
}

/** Whether the log may hold only a part of this value. */
export function wasCut(value: JsonValue): boolean {
  if (typeof value === 'string') return value.includes(CUT_MARK);
  return value !== null && typeof value === 'object' && Object.values(value).some(wasCut);
}

/** Shortens the long texts in two values pair by pair, so that each pair keeps its difference. */
function cutValues(old: JsonValue, value: JsonValue): [JsonValue, JsonValue] {
  if (typeof old === 'string' && typeof value === 'string') {
    return excerpts(old, value, TEXT_LIMITS.value);
  }
  if (!old || !value || typeof old !== 'object' || typeof value !== 'object') return [old, value];
  const [olds, values] = [new Map(Object.entries(old)), new Map(Object.entries(value))];
  for (const [key, item] of olds) {
    const counterpart = values.get(key);
    if (counterpart === undefined) continue;
    const cut = cutValues(item, counterpart);
    olds.set(key, cut[0]);
    values.set(key, cut[1]);
  }
  const rebuilt = (like: JsonValue, members: Map<string, JsonValue>): JsonValue =>
    Array.isArray(like) ? [...members.values()] : Object.fromEntries(members);
  return [rebuilt(old, olds), rebuilt(value, values)];
}
