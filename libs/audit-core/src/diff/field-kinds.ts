import type { JsonValue } from '../entries/entry';
import { exactNumber } from '../values/exact-numbers';
import { plainText } from '../values/plain-text';

/** What a value's text depends on besides the value. */
export interface Presentation {
  currency: string;
}

/** Another record as it was named when the change happened. */
export interface Reference {
  id: number | string;
  name: string;
}

export interface FieldKind {
  /** The value as it is logged, which `sameValue` compares. */
  normalise(value: NonNullable<unknown>): JsonValue;
  /** The text that people read. `normal` is what `normalise` made of `value`, and is never null. */
  describe(normal: JsonValue, presentation: Presentation, value: NonNullable<unknown>): string;
}

const moneyFormats = new Map<string, Intl.NumberFormat>();

/** Formats a decimal string without passing it through a float. */
export function formatMoney(amount: string, currency: string): string {
  let format = moneyFormats.get(currency);
  if (!format) {
    const digits = { minimumFractionDigits: 2, maximumFractionDigits: 20 };
    format = new Intl.NumberFormat('en-US', { style: 'currency', currency, ...digits });
    moneyFormats.set(currency, format);
  }
  return format.format(amount as `${number}`).replaceAll('\u00a0', ' ');
}

function normaliseDecimal(value: NonNullable<unknown>): string {
  const match = /^([+-]?)0*(\d*)(?:\.(\d*?)0*)?$/.exec(String(value).trim());
  if (!match) throw new TypeError(`"${String(value)}" is not a decimal amount`);
  const digits = `${match[2] || '0'}.${(match[3] ?? '').padEnd(2, '0')}`;
  return match[1] === '-' && digits !== '0.00' ? `-${digits}` : digits;
}

function humanise(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

export const FIELD_KINDS = {
  text: { normalise: (value) => String(value) || null, describe: String },
  /** Drivers give `bigint` and `numeric` columns as text, which may hold more than a double does. */
  number: {
    normalise: (value) =>
      typeof value === 'number' || typeof value === 'boolean' || value instanceof Date
        ? Number(value)
        : exactNumber(String(value).trim()),
    describe: String,
  },
  money: {
    normalise: normaliseDecimal,
    describe: (normal, { currency }) => formatMoney(normal as string, currency),
  },
  /** A calendar day, `YYYY-MM-DD`. */
  date: {
    normalise: (value) =>
      (value instanceof Date ? value.toISOString() : String(value)).slice(0, 10),
    describe: String,
  },
  instant: { normalise: (value) => new Date(value as string).toISOString(), describe: String },
  enum: { normalise: String, describe: (normal) => humanise(normal as string) },
  boolean: { normalise: Boolean, describe: (normal) => (normal ? 'Yes' : 'No') },
  set: {
    normalise: (value) => {
      const plain = (member: string): string =>
        typeof member === 'string' ? plainText(member) : member;
      const members = [...new Set(Array.from(value as string[], plain))].sort();
      return members.length > 0 ? members : null;
    },
    describe: (normal) => (normal as string[]).join(', '),
  },
  reference: {
    normalise: (value) => (value as Reference).id,
    describe: (_normal, _presentation, value) => (value as Reference).name,
  },
} satisfies Record<string, FieldKind>;
