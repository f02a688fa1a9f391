import { NAME_PATTERN } from '@auditrail/core/internal';
import type { FieldError } from '@auditrail/http-kit';

const INSTANT =
  /^(\d{4}-\d\d-(\d\d))[T ]([01]\d|2[0-3])(:\d\d(?::\d\d(?:\.\d{1,12})?)?)(Z|[+-]\d\d:?\d\d)$/i;
const MAX_SHOWN_NAME = 100;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * Reads one JSON object, noting every fault in `errors` and giving a stand-in for a faulty value.
 * Class-validator would cost more for each event than writing it does.
 */
export class FieldReader {
  readonly raw: Record<string, unknown>;

  constructor(
    value: unknown,
    known: ReadonlySet<string>,
    private readonly path: string,
    private readonly errors: FieldError[],
  ) {
    this.raw = isObject(value) ? value : {};
    if (!isObject(value)) {
      errors.push({ field: path, message: 'must be an object' });
      // Discard further errors, which would only say that each of its fields is missing.
      this.errors = [];
    }
    for (const name in this.raw) {
      if (!known.has(name)) this.fail(name.slice(0, MAX_SHOWN_NAME), 'is not known');
    }
  }

  fail(name: string, message: string): null {
    this.errors.push({ field: this.pathOf(name), message });
    return null;
  }

  nested(name: string, value: unknown, known: ReadonlySet<string>): FieldReader {
    return new FieldReader(value, known, this.pathOf(name), this.errors);
  }

  text(name: string): string | null {
    const value = this.raw[name] ?? null;
    return value === null || typeof value === 'string' ? value : this.fail(name, 'must be text');
  }

  requiredText(name: string): string {
    return (this.raw[name] == null ? this.fail(name, 'is required') : this.text(name)) ?? '';
  }

  /** Text or a whole number. One that is too long for a double arrives here as text. */
  id(name: string): string | null {
    const value = this.raw[name];
    return Number.isSafeInteger(value) ? String(value) : this.text(name);
  }

  name(name: string): string {
    const value = this.requiredText(name);
    if (typeof this.raw[name] === 'string' && !NAME_PATTERN.test(value)) {
      this.fail(name, 'must be a lower-case name of up to 64 letters, digits, "_", "." and "-"');
    }
    return value;
  }

  /** Milliseconds since 1970, or null for a fault. */
  instant(name: string): number | null {
    const value = this.raw[name];
    if (value == null) return this.fail(name, 'is required');
    const [, date, day, hour, rest, offset = ''] =
      (typeof value === 'string' && INSTANT.exec(value)) || [];
    const time = Date.parse(`${date}T${hour}${rest}${offset.toUpperCase()}`);
    // Date.parse turns 30 February into March.
    const dayExists = Number(day) <= 28 || new Date(`${date}`).getUTCDate() === Number(day);
    if (dayExists && !Number.isNaN(time)) return time;
    return this.fail(name, 'must be an instant with its offset, such as 2026-05-12T09:14:03Z');
  }

  private pathOf(name: string): string {
    return this.path ? `${this.path}.${name}` : name;
  }
}
