import {
  type Condition,
  type FilterField,
  type FilterTree,
  searchText,
} from '@auditrail/core/internal';
import { type AddressRange, parseRange } from '@auditrail/http-kit';
import type { Bind } from '@auditrail/pg-kit';

// The one compiler from a filter tree to PostgreSQL. The table's alias is `e`.

type FieldTest = (values: readonly string[], bind: Bind) => string;

/** The fields of an entry's own row. */
const OWN_FIELDS = {
  username: among('e.username'),
  impersonator_name: among('e.impersonator_name'),
  user_id: equals('e.user_id', 'integer'),
  action_key: among('e.action_key'),
  entity_type: among('e.entity_type'),
  entity_id: equals('e.entity_id'),
  outcome: among('e.outcome'),
  source: among('e.source'),
  request_id: equals(`(e.request->>'id') COLLATE "C"`),
  changed_field: (fields, bind) => changesAny('e.changes', fields, bind),
} satisfies Partial<Record<FilterField, FieldTest>>;

/** The fields of a bulk entry's targets that have an index, which leads to their few entries. */
const INDEXED_TARGET_FIELDS = {
  target_id: (ids, bind) => hasTarget(equals('entity_id')(ids, bind)),
  target_name: (names, bind) => hasTarget(equals('search_name')(names.map(searchText), bind)),
} satisfies Partial<Record<FilterField, FieldTest>>;

const FIELDS: Record<FilterField, FieldTest> = {
  ...OWN_FIELDS,
  ...INDEXED_TARGET_FIELDS,
  target_changed_field: targetChanges,
};

/**
 * SQL that is true for the entries that match, and false or null for the others. It needs no
 * further brackets to be joined with AND.
 */
export function treeSql(tree: FilterTree, bind: Bind): string {
  const each = (parts: readonly FilterTree[]): string[] => parts.map((part) => treeSql(part, bind));
  switch (tree.op) {
    case 'and':
      return `(${each(tree.parts).join(' AND ') || 'true'})`;
    case 'or':
      return either(each(tree.parts));
    case 'not':
      // SQL's own NOT would leave out an entry whose column is null.
      return `(${treeSql(tree.part, bind)}) IS NOT TRUE`;
    case 'is':
      return FIELDS[tree.field](tree.values, bind);
    case 'contains':
      return contains(tree.text, bind);
    case 'within':
      return within(tree.ranges, bind);
    case 'since':
      return `e.created_at >= ${bind(tree.instant, 'timestamptz')}`;
    case 'before':
      return `e.created_at < ${bind(tree.instant, 'timestamptz')}`;
  }
}

/** Whether the condition tests the targets of a bulk entry, so that no other entry can meet it. */
export function testsTargets({ field }: Condition): boolean {
  return field.startsWith('target_');
}

export function hasTargetIndex({ field }: Condition): boolean {
  return field in INDEXED_TARGET_FIELDS;
}

function among(column: string, type = 'text'): FieldTest {
  return (values, bind) => `${column} = ANY(${bind(values, `${type}[]`)})`;
}

/** `among` for ids. With a single `=`, the planner knows that the index is in order of time. */
function equals(column: string, type = 'text'): FieldTest {
  return (values, bind) =>
    values.length === 1
      ? `${column} = ${bind(values[0] as string, type)}`
      : among(column, type)(values, bind);
}

function hasTarget(test: string): string {
  return `e.id = ANY(ARRAY(SELECT entry_id FROM audit_items WHERE ${test}))`;
}

// A host's partial indexes may repeat the next three functions' SQL, so keep its spelling.

/** Stops at the first such target, since all of a large entry's may have changed the field. */
function targetChanges(fields: readonly string[], bind: Bind): string {
  const mentioned = fields.map((field) => mentions('i.changes', field, bind));
  return `(e.bulk IS NOT NULL AND (SELECT true FROM audit_items i
    WHERE i.entry_id = e.id AND i.outcome = 'success' AND ${either(mentioned)}
      AND ${changesAny('i.changes', fields, bind)} ORDER BY i.position LIMIT 1))`;
}

/** Parsing JSON is slow, so only rows whose text contains the field's name are parsed. */
function changesAny(column: string, fields: readonly string[], bind: Bind): string {
  return either(
    fields.map(
      (field) => `CASE WHEN ${mentions(column, field, bind)}
        THEN ${column}::jsonb @> ${bind(JSON.stringify([{ field }]), 'jsonb')} ELSE false END`,
    ),
  );
}

function mentions(column: string, field: string, bind: Bind): string {
  return `strpos(${column}::text, ${bind(JSON.stringify(field), 'text')}) > 0`;
}

function contains(text: string, bind: Bind): string {
  const wanted = searchText(text);
  const like = `e.search_text LIKE ${bind(`%${wanted}%`, 'text')}`;
  // A text too short for a trigram would scan the whole index. IS TRUE keeps the planner off it.
  return /[\p{L}\p{Nd}]{3}/u.test(wanted) ? like : `(${like}) IS TRUE`;
}

function within(texts: readonly string[], bind: Bind): string {
  const ranges = texts.map((text): AddressRange => {
    const range = parseRange(text);
    if (!range) throw new Error(`"${text}" is not an IP address or a CIDR`);
    return range;
  });
  if (ranges.every(({ first, last }) => first === last)) {
    const addresses = ranges.map(({ first }) => first);
    return `e.ip_address = ANY(${bind(addresses, 'inet[]')})`;
  }
  const tests = ranges.map(
    ({ first, last }) => `e.ip_address BETWEEN ${bind(first, 'inet')} AND ${bind(last, 'inet')}`,
  );
  return either(tests);
}

function either(tests: readonly string[]): string {
  return `(${tests.join(' OR ') || 'false'})`;
}
