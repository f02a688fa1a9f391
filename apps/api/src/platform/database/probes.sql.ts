/** True on a standby too. */
export const IS_READ_ONLY = `SELECT current_setting('transaction_read_only')::bool AS "readOnly"`;

/**
 * Finds out whether there is room for entries, and keeps nothing. The 64 kB can't be compressed,
 * so they don't fit into what is left of a page.
 */
export const TRIAL_WRITE = `
  BEGIN;
  INSERT INTO audit_logs (created_at, action, entity_type, description, reason)
  SELECT now(), 'create', 'cluster', 'Trial write', string_agg(gen_random_uuid()::text, '')
  FROM generate_series(1, 1800);
  ROLLBACK`;
