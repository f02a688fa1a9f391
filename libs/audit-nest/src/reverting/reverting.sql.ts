/** `$1`: a bulk entry. */
export const CHANGED_ITEMS = `
  SELECT entity_id, entity_name, outcome, error, changes FROM audit_items
  WHERE entry_id = $1 AND outcome = 'success' AND changes::text <> '[]' ORDER BY position`;

/** The entries that the open transaction has written about entity `$1`, `$2` to undo entry `$3`. */
export const JUST_WRITTEN = `
  SELECT id, changes FROM audit_logs
  WHERE entity_type = $1 AND entity_id = $2 AND reverts = $3 AND xmin = pg_current_xact_id()::xid`;

/** Whether entry `$3`, about entity `$1`, `$2`, has been undone. */
export const UNDONE = `
  SELECT FROM audit_logs
  WHERE entity_type = $1 AND entity_id = $2 AND reverts = $3 AND outcome = 'success' LIMIT 1`;

/** The targets of bulk entry `$2`, about entity type `$1`, that an undo has put back. */
export const UNDONE_ITEMS = `
  SELECT i.entity_id FROM audit_logs e JOIN audit_items i ON i.entry_id = e.id
  WHERE e.entity_type = $1 AND e.entity_id IS NULL AND e.reverts = $2 AND i.outcome = 'success'`;
