import { applyDecorators, type Type } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions, PartialType } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { ValidateBy } from 'class-validator';
import { DateTime } from 'luxon';

export const MAX_INT = 2_147_483_647;

export interface FieldOptions {
  /** May be left out. */
  optional?: boolean;
  /** May be null, which clears it. */
  nullable?: boolean;
  description?: string;
}

interface FieldRule {
  schema: ApiPropertyOptions;
  /**
   * Converts a valid value to its standard form. An invalid one is left for `accepts` to refuse.
   */
  normalise?: (value: unknown) => unknown;
  accepts: (value: unknown) => boolean;
  message: string;
}

/** Declares a DTO property once for validation and for OpenAPI. */
export function Field(rule: FieldRule, options: FieldOptions = {}): PropertyDecorator {
  const { optional = false, nullable, description } = options;
  const validate = (value: unknown): boolean => {
    if (value === undefined) return optional;
    return value === null ? nullable === true : rule.accepts(value);
  };
  return applyDecorators(
    ApiProperty({
      ...rule.schema,
      required: !optional,
      nullable,
      description,
    } as ApiPropertyOptions),
    Transform(({ obj, key }) => {
      const value = (obj as Record<string, unknown>)[key];
      return rule.normalise && value != null ? rule.normalise(value) : value;
    }),
    ValidateBy({
      name: 'field',
      validator: {
        validate,
        defaultMessage: (args) => (args?.value === undefined ? 'is required' : rule.message),
      },
    }),
  );
}

export function isStorableText(value: unknown): value is string {
  // eslint-disable-next-line no-control-regex -- PostgreSQL can't store NUL
  return typeof value === 'string' && !/[\u0000\p{Surrogate}]/u.test(value);
}

interface TextOptions extends FieldOptions {
  min?: number;
  max?: number;
  /** Keep surrounding spaces, as in a password. */
  verbatim?: boolean;
}

/** Trimmed text. Where the field is nullable, empty text means null. */
export function TextField(options: TextOptions = {}): PropertyDecorator {
  const { min = 1, max = 200 } = options;
  return Field(
    {
      schema: { type: String, minLength: min, maxLength: max },
      normalise: (value) => {
        if (typeof value !== 'string') return value;
        const text = options.verbatim ? value : value.trim();
        return text === '' && options.nullable ? null : text;
      },
      accepts: (value) => isStorableText(value) && value.length >= min && value.length <= max,
      message: `must be text of ${min} to ${max} characters, without NUL`,
    },
    options,
  );
}

/** A whole number; its digits as text are accepted too, which query strings need. */
export function IntField(
  options: FieldOptions & { min?: number; max?: number } = {},
): PropertyDecorator {
  const { min = 1, max = MAX_INT } = options;
  return Field(
    {
      schema: { type: 'integer', minimum: min, maximum: max },
      normalise: (value) =>
        typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value,
      accepts: (value) => Number.isInteger(value) && Number(value) >= min && Number(value) <= max,
      message: `must be a whole number from ${min} to ${max}`,
    },
    options,
  );
}

export function BooleanField(options: FieldOptions = {}): PropertyDecorator {
  return Field(
    {
      schema: { type: Boolean },
      normalise: (value) => (value === 'true' || value === 'false' ? value === 'true' : value),
      accepts: (value) => typeof value === 'boolean',
      message: 'must be true or false',
    },
    options,
  );
}

export function EnumField(
  values: readonly string[],
  options: FieldOptions = {},
): PropertyDecorator {
  return Field(
    {
      schema: { type: String, enum: [...values] },
      accepts: (value) => values.includes(value as string),
      message: `must be one of: ${values.join(', ')}`,
    },
    options,
  );
}

/** A decimal string with two places, to fit `numeric(12, 2)`. A number is accepted. */
export function MoneyField(options: FieldOptions & { signed?: boolean } = {}): PropertyDecorator {
  const shape = options.signed ? /^-?\d{1,10}\.\d\d$/ : /^\d{1,10}\.\d\d$/;
  return Field(
    {
      schema: { type: String, example: '25.00' },
      normalise: (value) => {
        if (typeof value !== 'string' && typeof value !== 'number') return value;
        const match = /^(-?)(\d{1,20})(?:\.(\d{1,2})0{0,20})?$/.exec(String(value).trim());
        return match ? `${match[1]}${Number(match[2])}.${(match[3] ?? '').padEnd(2, '0')}` : value;
      },
      accepts: (value) => typeof value === 'string' && shape.test(value),
      message: `must be ${options.signed ? 'an' : 'a non-negative'} amount such as 25.00, with at most 10 digits and 2 decimals`,
    },
    options,
  );
}

export function DateField(options: FieldOptions = {}): PropertyDecorator {
  return Field(
    {
      schema: { type: String, format: 'date' },
      accepts: (value) =>
        typeof value === 'string' &&
        /^[12]\d{3}-\d\d-\d\d$/.test(value) &&
        DateTime.fromISO(value).isValid,
      message: 'must be a date such as 2026-05-12',
    },
    options,
  );
}

/** The same fields, all optional. Null is still refused where the field isn't nullable. */
export function PatchOf<T>(dto: Type<T>): Type<Partial<T>> {
  return PartialType(dto, { skipNullProperties: false });
}
