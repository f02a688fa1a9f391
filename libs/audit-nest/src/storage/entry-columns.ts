import { ENTRY_FIELDS, RECORD_FIELDS, type Shapes } from '@auditrail/core/internal';

/** SQL for a `timestamptz` as the API prints it. */
export function isoInstant(expression: string): string {
  return `to_char(${expression} AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"')`;
}

function selectList(fields: Shapes, idCast = ''): string {
  const expressions = Object.entries(fields).map(([name, { column }]) => {
    if (column === 'timestamptz') return `${isoInstant(`e.${name}`)} AS ${name}`;
    if (column === 'bytea') return `encode(e.${name}, 'hex') AS ${name}`;
    return `e.${name}${column === 'bigint' ? idCast : ''}`;
  });
  return expressions.join(', ');
}

/** Selects an `AuditEntry` from `audit_logs e`. Order by `e.created_at`: the bare name is text. */
export const ENTRY_COLUMNS = selectList(ENTRY_FIELDS);

/** `ENTRY_COLUMNS` for `row_to_json`, which would print ids as numbers. */
export const ENTRY_JSON_COLUMNS = selectList(ENTRY_FIELDS, '::text');

/** Selects from `audit_logs e` what `leafRecord` takes. */
export const RECORD_COLUMNS = `e.leaf_version AS v, ${selectList(RECORD_FIELDS)}`;
