// Options for `@ApiProperty`, which can't read a union type.
export const TEXT_OR_NULL = { type: String, nullable: true };
export const ID_OR_NULL = { type: Number, nullable: true };
export const DATE_OR_NULL = { ...TEXT_OR_NULL, format: 'date' };

/** Options for a request's field that may be left out, or cleared with null. */
export const CLEARABLE = { optional: true, nullable: true };

/** As in the log's own routes, which put that schema in the document. */
export const CHANGES = {
  type: 'array',
  items: { $ref: '#/components/schemas/ChangeDto' },
} as const;
