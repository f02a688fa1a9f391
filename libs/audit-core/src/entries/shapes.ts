import { cleanJson } from './clean-text';
import type { JsonValue } from './entry';

/** A column's type in PostgreSQL. `json` holds canonical text, and `bytea` is shown as hex. */
export type ColumnType = 'text' | 'integer' | 'bigint' | 'timestamptz' | 'inet' | 'bytea' | 'json';

/** What a field of an entry holds. Its type, storage and OpenAPI schema all follow from this. */
export interface Shape<T = unknown> {
  column: ColumnType;
  /** The OpenAPI schema, apart from what the properties below add to it. */
  schema: object;
  /** Gives the value exactly as it will be read back from the database. */
  clean(value: T): T;
  nullable?: boolean;
  /** A program that makes such an object may leave this member out. */
  optional?: boolean;
  /** For an object: its name in the OpenAPI document, and its members. */
  object?: { name: string; members: Shapes };
  /** For a list: the shape of its items. */
  item?: Shape;
}

export type Shapes = Record<string, Shape>;

type ValueOf<S> = S extends Shape<infer T> ? T : never;

/** The object that has these members. */
export type ValuesOf<Members extends Shapes> = {
  -readonly [
    Name in keyof Members as Members[Name] extends { optional: true } ? never : Name
  ]: ValueOf<Members[Name]>;
} & {
  -readonly [
    Name in keyof Members as Members[Name] extends { optional: true } ? Name : never
  ]?: ValueOf<Members[Name]>;
};

function asGiven<T>(column: ColumnType, schema: object): Shape<T> {
  return { column, schema, clean: (value) => value };
}

export const INTEGER = asGiven<number>('integer', { type: 'number' });

/** Decimal digits, since JSON's numbers can't hold every `bigint`. */
export const ENTRY_ID = asGiven<string>('bigint', { type: 'string' });

/** An IP address. The writer must spell it as PostgreSQL prints it. */
export const ADDRESS = asGiven<string>('inet', { type: 'string' });

/** Bytes, as hex in lower case. */
export const HEX = asGiven<string>('bytea', { type: 'string' });

/** Text that the writer computes, and that must not be cut. */
export const COMPUTED_TEXT = asGiven<string>('text', { type: 'string' });

const STORED_INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

export const INSTANT: Shape<string> = {
  column: 'timestamptz',
  schema: { type: 'string', format: 'date-time' },
  clean: (value) => (STORED_INSTANT.test(value) ? value : new Date(value).toISOString()),
};

export function oneOf<Name extends string>(names: readonly Name[]): Shape<Name> {
  return asGiven('text', { type: 'string', enum: names });
}

export function text(limit: number): Shape<string> {
  return { ...json<string>(limit, { type: 'string' }), column: 'text' };
}

/** `limit` applies to each text in the value. */
export function json<T extends JsonValue>(limit: number, schema: object): Shape<T> {
  return { column: 'json', schema, clean: (value) => cleanJson(value, limit) };
}

/** A value that is missing counts as null. */
export function orNull<T>(shape: Shape<T>): Shape<T | null> & { nullable: true } {
  return {
    ...shape,
    nullable: true,
    clean: (value) => (value == null ? null : shape.clean(value)),
  };
}

export function optional<S extends Shape>(shape: S): S & { optional: true } {
  return { ...shape, optional: true };
}

export function listOf<T>(item: Shape<T>): Shape<T[]> {
  return { column: 'json', schema: {}, item, clean: (items) => items.map(item.clean) };
}

/**
 * An object with these members. Cleaning drops any others and sorts the keys, which lets
 * `canonicalJson` take its quick path.
 */
export function object<Members extends Shapes>(
  name: string,
  members: Members,
): Shape<ValuesOf<Members>> {
  const inOrder = Object.entries(members).sort(([one], [other]) => (one < other ? -1 : 1));
  // Copying a template keeps V8's fast object layout, which adding keys one by one would lose.
  const blank: object = Object.fromEntries(inOrder.map(([key]) => [key, undefined]));
  return {
    column: 'json',
    schema: {},
    object: { name, members },
    clean(given) {
      const cleaned: Record<string, unknown> = { ...blank };
      for (const [key, shape] of inOrder) {
        const value = (given as Record<string, unknown>)[key];
        if (value !== undefined || shape.nullable) cleaned[key] = shape.clean(value);
      }
      return cleaned as ValuesOf<Members>;
    },
  };
}
