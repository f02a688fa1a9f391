import { OWN_SOURCE } from '@auditrail/core/internal';
import { bindLiteral } from '@auditrail/pg-kit';
import type { EntryFilter } from '../filtering/entry-filter';
import { entryPredicate, type VisibleScopes } from '../filtering/predicate.sql';
import type { Order } from '../querying/listing/cursor';
import { ENTRY_JSON_COLUMNS } from '../storage/entry-columns';

export interface ExportQuery {
  filter: EntryFilter;
  scopes: VisibleScopes;
  order: Order;
  /** The id of the export's own entry. That entry and later ones are left out. */
  beforeId: string;
}

/** The BOM makes Excel read UTF-8. */
export const CSV_HEADER = '\ufeffTime,User,Action,Entity,Description,IP,User-agent\n';

const USER = `concat(e.username, ' (' || e.user_type || ')', ' via ' || e.impersonator_name,
  CASE WHEN e.source <> '${OWN_SOURCE}' AND e.api_key IS NOT NULL THEN ' from ' || e.source END)`;

/** Times are in the session's time zone. */
export function csvCopy(query: ExportQuery): string {
  const cells = `to_char(e.created_at, 'YYYY-MM-DD HH24:MI:SS.MSTZH:TZM') AS time, ${USER} AS who,
    e.action, concat(e.entity_type, ': ' || e.entity_name) AS entity, e.description, e.ip_address, e.user_agent`;
  return `COPY (
    SELECT time, ${asText('who')}, ${asText('action')}, ${asText('entity')}, ${asText('description')},
           ip_address, ${asText('user_agent')}
    FROM (${matches(cells, query)}) cells) TO STDOUT (FORMAT csv)`;
}

export function ndjsonCopy(query: ExportQuery): string {
  // JSON never holds these two control characters, so nothing is quoted or escaped.
  return `COPY (SELECT row_to_json(entry) FROM (${matches(ENTRY_JSON_COLUMNS, query)}) entry)
    TO STDOUT (FORMAT csv, QUOTE E'\\x01', DELIMITER E'\\x02')`;
}

function matches(columns: string, { filter, scopes, order, beforeId }: ExportQuery): string {
  return `SELECT ${columns} FROM audit_logs e
    WHERE ${entryPredicate(filter, scopes, bindLiteral)} AND e.id < ${bindLiteral(beforeId, 'bigint')}
    ORDER BY e.created_at ${order}, e.id ${order}`;
}

/**
 * Puts an apostrophe before what a spreadsheet would run as a formula, and before what already
 * looks escaped, so that an import can undo it exactly. The first test only saves time.
 */
function asText(cell: string): string {
  return `CASE WHEN ascii(${cell}) < 65 AND ${cell} ~ E'^''*[-=+@\\t\\r]' THEN '''' || ${cell} ELSE ${cell} END`;
}
