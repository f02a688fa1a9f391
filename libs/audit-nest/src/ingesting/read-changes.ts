import { type Change, EMPTY_TEXT, type JsonValue } from '@auditrail/core/internal';
import type { FieldReader } from './field-reader';

export const MAX_CHANGES = 200;
const MAX_DEPTH = 10;
const CHANGE_FIELDS = new Set(['field', 'label', 'old', 'new', 'old_text', 'new_text']);

/** An event's `changes` as they were sent, with the missing labels and texts filled in. */
export function readChanges(event: FieldReader): Change[] {
  const list = event.raw.changes ?? [];
  if (!Array.isArray(list) || list.length > MAX_CHANGES) {
    event.fail('changes', `must be a list of at most ${MAX_CHANGES} changes`);
    return [];
  }
  return list.map((item, at) => {
    const change = event.nested(`changes[${at}]`, item, CHANGE_FIELDS);
    const field = change.requiredText('field');
    const label = change.text('label') ?? field;
    const [old, old_text] = readSide(change, 'old');
    const [value, new_text] = readSide(change, 'new');
    return { field, label, old, new: value, old_text, new_text };
  });
}

function readSide(change: FieldReader, side: 'old' | 'new'): [JsonValue, string] {
  const text = change.text(`${side}_text`);
  let value = (change.raw[side] ?? null) as JsonValue;
  if (isDeeperThan(MAX_DEPTH, value)) {
    value = change.fail(side, `must be nested at most ${MAX_DEPTH} levels deep`);
  }
  return [value, text ?? textOf(value)];
}

export function textOf(value: JsonValue): string {
  if (value === null || value === '') return EMPTY_TEXT;
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function isDeeperThan(levels: number, value: JsonValue): boolean {
  if (value === null || typeof value !== 'object') return false;
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item));
}
