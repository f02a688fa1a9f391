export { defineDiff } from './diff/diff-builder';
export type { DiffBuilder, DiffDefinition, DiffField } from './diff/diff-builder';
export { formatMoney } from './diff/field-kinds';
export { cleanText } from './entries/clean-text';
export type { BulkItem, Change, JsonValue, Outcome } from './entries/entry';
export type { AuditEntry } from './entries/entry-fields';
export type { FilterParams } from './filters/filters';
export type { EntryPage, GroupKey } from './reading/responses';
