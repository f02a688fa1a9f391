import type { Change, JsonValue } from '../entries/entry';
import { MASK } from '../entries/redaction';
import { sameValue } from '../entries/same-value';
import { tellApart } from '../values/tell-apart';
import { FIELD_KINDS, type FieldKind, type Presentation } from './field-kinds';

export interface DiffField<T> {
  /** The name in `changes`, and the property that is read unless `value` is given. */
  field: string;
  label: string;
  /**
   * A `secret` shows as `***` and a `password` as "Password changed". Both count as changed when
   * the stored value does, so keep the old hash or ciphertext when the same secret is sent again.
   */
  kind: keyof typeof FIELD_KINDS | 'secret' | 'password';
  /** For a `reference`, return `{ id, name }` or null. */
  value?: (record: T) => unknown;
  /** Texts for an `enum`'s values, where capitalising them isn't enough. */
  labels?: Record<string, string>;
  /** The unit that is shown after a `number`, such as `min`. */
  unit?: string;
}

export interface DiffDefinition<T> {
  entity: string;
  /** How a description names the type; by default `entity` with spaces. */
  noun?: string;
  id: (record: T) => number | string;
  name: (record: T) => string;
  /** The tenant that the record belongs to, if any. */
  scope?: (record: T) => number | null;
  /** An allow-list, in the order in which changes are described. */
  fields: readonly DiffField<T>[];
  /** Columns that are deliberately left out of entries. */
  ignored?: readonly string[];
}

export interface DiffBuilder<T> extends DiffDefinition<T> {
  noun: string;
  /** The fields that differ in meaning. `before` is null for a create, `after` for a delete. */
  changes(before: T | null, after: T | null, presentation: Presentation): Change[];
  /** `Status: Active → Inactive, Password changed` */
  describe(changes: readonly Change[]): string;
}

export const EMPTY_TEXT = '(empty)';

export function defineDiff<T>(definition: DiffDefinition<T>): DiffBuilder<T> {
  const kinds = new Map(definition.fields.map(({ field, kind }) => [field, kind]));
  return {
    ...definition,
    noun: definition.noun ?? definition.entity.replaceAll('_', ' '),
    changes: (before, after, presentation) =>
      definition.fields.flatMap((field) => compare(field, before, after, presentation) ?? []),
    describe: (changes) =>
      changes.map((change) => describeChange(change, kinds.get(change.field))).join(', '),
  };
}

function compare<T>(
  field: DiffField<T>,
  before: T | null,
  after: T | null,
  presentation: Presentation,
): Change | null {
  const [oldValue, newValue] = [read(field, before), read(field, after)];
  if (oldValue === newValue) return null;
  const { kind: kindName } = field;
  const secret = kindName === 'secret' || kindName === 'password';
  const kind: FieldKind = FIELD_KINDS[secret ? 'text' : kindName];
  const oldNormal = oldValue === null ? null : kind.normalise(oldValue);
  const newNormal = newValue === null ? null : kind.normalise(newValue);
  if (secret ? oldNormal === newNormal : sameValue(oldNormal, newNormal)) return null;

  const text = (normal: JsonValue, value: NonNullable<unknown> | null): string => {
    if (normal === null || value === null) return EMPTY_TEXT;
    if (secret) return MASK;
    if (normal === EMPTY_TEXT) return `"${EMPTY_TEXT}"`;
    if (field.labels && Object.hasOwn(field.labels, String(normal))) {
      return String(field.labels[String(normal)]);
    }
    return kind.describe(normal, presentation, value) + (field.unit ? ` ${field.unit}` : '');
  };
  let [old_text, new_text] = tellApart(text(oldNormal, oldValue), text(newNormal, newValue));
  // Two records may have one name.
  if (kindName === 'reference' && old_text === new_text) {
    old_text += ` (#${String(oldNormal)})`;
    new_text += ` (#${String(newNormal)})`;
  }
  return {
    field: field.field,
    label: field.label,
    old: secret && oldNormal !== null ? MASK : oldNormal,
    new: secret && newNormal !== null ? MASK : newNormal,
    old_text,
    new_text,
  };
}

function read<T>(field: DiffField<T>, record: T | null): NonNullable<unknown> | null {
  if (!record) return null;
  return (field.value ? field.value(record) : record[field.field as keyof T]) ?? null;
}

function describeChange(change: Change, kind: DiffField<unknown>['kind'] | undefined): string {
  if (kind === 'password') return `${change.label} changed`;
  if (kind !== 'set') return `${change.label}: ${change.old_text} → ${change.new_text}`;
  const before = (change.old ?? []) as string[];
  const after = (change.new ?? []) as string[];
  const only = (members: string[], others: string[]): string =>
    members.filter((member) => !others.includes(member)).join(', ');
  const [removed, added] = tellApart(only(before, after), only(after, before));
  const parts = [added && `added ${added}`, removed && `removed ${removed}`];
  return `${change.label}: ${parts.filter(Boolean).join('; ')}`;
}
