// How release 0.1 read a row. It hashed this reading into the row's id, so recomputing it is the
// only way to recognise the rows that it imported. Do not change this file. The readings are only
// hashed, never stored.
import { type Change, cleanText, EMPTY_TEXT, type JsonValue, MASK } from '@auditrail/core/internal';
import type { ExternalEvent } from '../ingesting/external-event';
import { textOf } from '../ingesting/read-changes';
import { asName, NO_VALUE, UNKNOWN_ENTITY } from './csv-cells';

const SECRET_NAME =
  /pass(?:word|wd|phrase|code)|secret|token|credential|authorization|cookie|(?:api|private|access|signing|encryption)_?key|recovery_?code|card_?number|(?:^|_)(?:pass|pwd|pin|psk|t?otp|cvv|jwt|key)(?:_|$)/;

/** An Entity cell, where any words without a digit were taken for a type. */
export function legacyEntity(
  cell: string,
  exact: boolean,
): Pick<ExternalEvent, 'entity_type' | 'entity_name'> {
  const [, type = cell, name = null] = /^([^:#]*)(?:(?:: ?|(?=#))(.*))?$/s.exec(cell) ?? [];
  const entity_type = exact || !/\d/.test(type) ? asName(type) : null;
  if (entity_type !== null) return { entity_type, entity_name: name };
  return { entity_type: UNKNOWN_ENTITY, entity_name: NO_VALUE.test(cell) ? null : cell };
}

/** A valid line of NDJSON, with its numbers rounded and its secrets masked by name alone. */
export function legacyJsonReading(line: string, unmasked: ExternalEvent): ExternalEvent {
  const hidden: JsonValue[] = [];
  const sent = (JSON.parse(line) as { changes?: (Partial<Change> & Pick<Change, 'field'>)[] })
    .changes;
  const changes = (sent ?? []).map((change) => {
    const { field } = change;
    const label = change.label ?? field;
    const secret = isSecret(field) || isSecret(label);
    const [old, old_text] = side(change.old ?? null, change.old_text ?? null, secret, hidden);
    const [value, new_text] = side(change.new ?? null, change.new_text ?? null, secret, hidden);
    return { field, label, old, new: value, old_text, new_text };
  });
  const request = unmasked.request && {
    ...unmasked.request,
    params: maskNested(unmasked.request.params, hidden) as Record<string, string>,
  };
  const description = without(hidden, unmasked.description);
  const reason = unmasked.reason && without(hidden, unmasked.reason);
  return { ...unmasked, changes, request, description, reason };
}

function isSecret(name: string): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, '$1_$2').replace(/[^A-Za-z]+/g, '_');
  return SECRET_NAME.test(words.toLowerCase());
}

function side(
  sent: JsonValue,
  text: string | null,
  secret: boolean,
  hidden: JsonValue[],
): [JsonValue, string] {
  const hiddenBefore = hidden.length;
  const value = secret ? hide(sent, hidden) : maskNested(sent, hidden);
  if (secret && text !== EMPTY_TEXT) hide(text, hidden);
  return [value, text === null || hidden.length > hiddenBefore ? textOf(value) : text];
}

function maskNested(value: JsonValue, hidden: JsonValue[]): JsonValue {
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => maskNested(item, hidden));
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [
      name,
      isSecret(name) ? hide(item, hidden) : maskNested(item, hidden),
    ]),
  );
}

function hide(value: JsonValue, hidden: JsonValue[]): string | null {
  if (value === null) return null;
  if (value !== MASK) hidden.push(value);
  return MASK;
}

function without(hidden: JsonValue[], sentence: string): string {
  if (hidden.length === 0) return sentence;
  return [...new Set(hidden.flatMap(textsIn))]
    .filter((secret) => secret.length >= 4)
    .slice(0, 50)
    .sort((one, other) => other.length - one.length)
    .reduce((text, secret) => text.replaceAll(secret, MASK), cleanText(sentence, 32_000));
}

function textsIn(value: JsonValue): string[] {
  if (value === null || typeof value === 'boolean') return [];
  return typeof value === 'object' ? Object.values(value).flatMap(textsIn) : [String(value)];
}
