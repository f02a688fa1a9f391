import { LEAF_COLUMNS, LEAF_FIELDS } from './leaf-builder';

const jsonOf = (column: string): string => `coalesce(to_json(i.${column})::text, 'null')`;

/** `itemLine` of `audit_items i`. PostgreSQL escapes a JSON string just as RFC 8785 does. */
const ITEM_LINE = `concat('{"changes":', i.changes::json,
  ${['entity_id', 'entity_name', 'error', 'outcome', 'position', 'search_name']
    .map((column) => `',"${column}":', ${jsonOf(column)}`)
    .join(', ')}, E'}\\n')`;

/** The items of `audit_logs e` as they are hashed, or NULL if it isn't a bulk entry. */
const ITEM_LINES = `CASE WHEN e.items_digest IS NOT NULL THEN (
  SELECT coalesce(string_agg(${ITEM_LINE}, '' ORDER BY i.position), '')
  FROM audit_items i WHERE i.entry_id = e.id) END`;

/** All that is stored about `audit_logs e`, for `EntryInspector`. */
export const STORED_COLUMNS = `${LEAF_COLUMNS}, e.stamp::bytea, e.action_key::text,
  e.impersonator_name::text, ${ITEM_LINES}`;

const NAMES = [
  ...LEAF_FIELDS,
  'leaf_version',
  'stamp',
  'action_key',
  'impersonator_name',
  'items',
  'next',
] as const;

/** Where each of `STORED_COLUMNS` is; `next` is the first column after them. */
export const COLUMN = Object.fromEntries(NAMES.map((name, at) => [name, at])) as Record<
  (typeof NAMES)[number],
  number
>;
