import { bindLiteral, DURABLE_COMMIT } from '@auditrail/pg-kit';
import { STORED_COLUMNS } from './rows/stored-entry.sql';

/** A commit that a crash could undo must not be signed. Stricter settings are left alone. */
export const SEALING_SETTINGS = `SELECT set_config('jit', 'off', true), ${DURABLE_COMMIT}`;

export const PENDING_IDS = `SELECT min(entry_id) AS first, max(entry_id) AS last FROM audit_seal_queue`;

/** $1 batch size. An entry that is queued again after it was sealed only leaves the queue. */
export const TAKE_BATCH = `
  WITH taken AS (
    DELETE FROM audit_seal_queue WHERE entry_id = ANY(ARRAY(
      SELECT entry_id FROM audit_seal_queue ORDER BY entry_id LIMIT $1))
    RETURNING entry_id)
  SELECT entry_id AS id,
    (SELECT true FROM audit_leaves l WHERE l.entry_id = taken.entry_id LIMIT 1) AS sealed
  FROM taken ORDER BY entry_id`;

/** $1 entry ids, $2 reasons. */
export const ADD_REJECTS = `
  INSERT INTO audit_rejects (entry_id, reason) SELECT * FROM unnest($1::bigint[], $2::text[])
  ON CONFLICT DO NOTHING`;

export function storedEntries(ids: readonly string[]): string {
  return `SELECT ${STORED_COLUMNS} FROM audit_logs e
    WHERE e.id = ANY(${bindLiteral(`{${ids.join(',')}}`, 'bigint[]')})`;
}
