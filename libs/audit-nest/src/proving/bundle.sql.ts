import { LOG_INDEX } from '../sealing/tree/tree.sql';
import { RECORD_COLUMNS } from '../storage/entry-columns';

export function declareEntries(predicate: string, order: 'asc' | 'desc'): string {
  return `DECLARE entries NO SCROLL CURSOR FOR
    SELECT ${RECORD_COLUMNS}, ${LOG_INDEX} AS log_index
    FROM audit_logs e WHERE ${predicate} ORDER BY e.created_at ${order}, e.id ${order}`;
}

export const FETCH_ENTRIES = 'FETCH 250 FROM entries';

/** $1 entry id, $2 the last position already read. */
export const NEXT_ITEMS = `
  SELECT position, entity_id, entity_name, search_name, outcome, error, changes
  FROM audit_items WHERE entry_id = $1 AND position > $2::bigint ORDER BY position LIMIT 1000`;
