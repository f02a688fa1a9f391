import { invalidField, invalidFields, isStorableText } from '@auditrail/http-kit';

const MAX_FILTER_VALUES = 100;
const MAX_VALUE_LENGTH = 500;
export const MAX_LIMIT = 1_000;

/** Reads a query string, or a stored filter of the same shape. Whatever is wrong is a 400. */
export class QueryParams {
  private readonly raw: Map<string, unknown>;

  constructor(query: object, known: readonly string[]) {
    this.raw = new Map(Object.entries(query).filter(([, value]) => value !== undefined));
    const unknown = [...this.raw.keys()].filter((name) => !known.includes(name));
    if (unknown.length > 0) {
      const message = `is not a parameter here (known: ${known.join(', ') || 'none'})`;
      throw invalidFields(unknown.slice(0, 20).map((field) => ({ field, message })));
    }
  }

  /** For a route that takes no parameters. */
  static none(query: object): void {
    new QueryParams(query, []);
  }

  /** Every value of a repeatable parameter, or undefined if it is absent. */
  all(name: string, { commas = false } = {}): string[] | undefined {
    if (!this.raw.has(name)) return undefined;
    const given = [this.raw.get(name)].flat();
    if (!given.every(isStorableText)) throw invalidField(name, 'must be text without NUL');
    const values = commas
      ? given.flatMap((text) => text.split(',').map((part) => part.trim()))
      : given;
    if (values.length === 0 || values.length > MAX_FILTER_VALUES) {
      throw invalidField(name, `takes 1 to ${MAX_FILTER_VALUES} values`);
    }
    if (values.some((value) => value.length > MAX_VALUE_LENGTH)) {
      throw invalidField(name, `must be at most ${MAX_VALUE_LENGTH} characters long`);
    }
    return [...new Set(values)];
  }

  /** Those of `names` that are present, as they were sent. */
  given(names: readonly string[]): object {
    return Object.fromEntries([...this.raw].filter(([name]) => names.includes(name)));
  }

  one(name: string): string | undefined {
    const values = this.all(name);
    if (values && values.length > 1) throw invalidField(name, 'may be given only once');
    return values?.[0];
  }

  required(name: string): string {
    const value = this.one(name);
    if (!value) throw invalidField(name, 'is required');
    return value;
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const value = this.one(name) as T | undefined;
    if (value === undefined || choices.includes(value)) return value;
    throw invalidField(name, `must be one of: ${choices.join(', ')}`);
  }

  integer(name: string, min: number, max: number): number | undefined {
    const value = this.one(name);
    return value === undefined ? undefined : wholeNumber(value, name, min, max);
  }

  limit(byDefault = 50): number {
    return this.integer('limit', 1, MAX_LIMIT) ?? byDefault;
  }
}

export function wholeNumber(text: string, name: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw invalidField(name, `must be a whole number from ${min} to ${max}`);
}
