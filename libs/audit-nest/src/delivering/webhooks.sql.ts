import { isoInstant } from '../storage/entry-columns';
import { LOG_SIZE } from './log-scan.sql';
import { LONGEST_WAIT_SECONDS } from './retry-after';

const LEASE_SECONDS = 60;
const CHECKPOINT_PAUSE_SECONDS = 60;

/**
 * Whether a wait of at most `seconds` is over. One that ends much later than that was set while
 * the clock was ahead. The margin is for a row written since this statement began.
 */
function isOver(column: string, seconds: number): string {
  return `coalesce(${column} <= now() OR ${column} > now() + interval '${seconds + 60} s', true)`;
}

const SETTINGS = 'name, url, secret, filter, send_entries, send_checkpoints, is_active';
const LAG = `CASE WHEN send_entries THEN greatest(${LOG_SIZE} - position, 0) ELSE 0 END::float8`;
const CHECKPOINT_DUE = `send_checkpoints AND checkpoint_size < ${LOG_SIZE}
  AND ${isOver('checkpoint_due_at', CHECKPOINT_PAUSE_SECONDS)}`;
const READY = `is_active AND ((send_entries AND position < ${LOG_SIZE}) OR (${CHECKPOINT_DUE}))
  AND ${isOver('next_attempt_at', LONGEST_WAIT_SECONDS)}
  AND ${isOver('leased_until', LEASE_SECONDS)}`;

export const SELECT_SETTINGS = `SELECT id, ${SETTINGS} FROM audit_webhooks WHERE id = $1`;

export const SELECT_STATUS = `
  SELECT id, name, url, filter, send_entries, send_checkpoints, is_active, ${LAG} AS lag,
    greatest(0, (
      SELECT floor(extract(epoch FROM now() - e.recorded_at))
      FROM audit_leaves l JOIN audit_logs e ON e.id = l.entry_id
      WHERE send_entries AND l.log_index = position))::float8 AS lag_seconds,
    ${isoInstant('last_delivered_at')} AS last_delivered_at, last_error, failures, shortened,
    ${isoInstant('next_attempt_at')} AS next_attempt_at
  FROM audit_webhooks WHERE $1::integer IS NULL OR id = $1 ORDER BY id`;

export const LARGEST_LAG = `SELECT coalesce(max(${LAG}), 0) AS lag FROM audit_webhooks WHERE is_active`;

export const INSERT = `
  INSERT INTO audit_webhooks (position, ${SETTINGS})
  SELECT CASE WHEN $2 THEN 0 ELSE ${LOG_SIZE} END, $3, $4, $5, $6, $7, $8, $9
  WHERE (SELECT count(*) FROM audit_webhooks) < $1 RETURNING id`;

/** An edit may have mended the fault, so it ends the back-off. */
export const UPDATE = `
  UPDATE audit_webhooks
  SET (${SETTINGS}) = ($2, $3, $4, $5, $6, $7, $8), failures = 0, next_attempt_at = NULL
  WHERE id = $1`;

export const DELETE = `DELETE FROM audit_webhooks WHERE id = $1 RETURNING id, ${SETTINGS}`;

export const RETRY_NOW = 'UPDATE audit_webhooks SET next_attempt_at = NULL WHERE id = $1';

export const SELECT_READY = `SELECT id FROM audit_webhooks WHERE ${READY}`;

/** Leases a webhook that has work. A node that dies holds it until the lease runs out. */
export const TAKE_LEASE = `
  UPDATE audit_webhooks SET lease = gen_random_uuid(),
    leased_until = now() + interval '${LEASE_SECONDS} s'
  WHERE id = $1 AND ${READY}
  RETURNING id, ${SETTINGS}, lease, position::float8, plain_ids_before::float8, last_error,
    ${CHECKPOINT_DUE} AS checkpoint_due`;

/**
 * Locks the webhook if lease `$2` still holds and nobody has edited it. `$3` is the encrypted URL
 * as it was leased, which serves as a version because every edit encrypts the URL anew.
 */
export const LOCK_IF_UNEDITED = `
  SELECT id FROM audit_webhooks WHERE id = $1 AND lease = $2 AND url = $3 FOR UPDATE`;

export const PAUSE = 'UPDATE audit_webhooks SET is_active = false WHERE id = $1';

/**
 * Ends lease `$2`. `$3` is the new position, `$4` the size of a checkpoint that was sent, `$5`
 * whether anything was delivered, `$6` the error and `$8` the number of shortened entries. After an
 * error the pause doubles from 1 second to 5 minutes, and is at least `$7` seconds.
 */
export const END_LEASE = `
  UPDATE audit_webhooks SET lease = NULL, leased_until = NULL, position = $3,
    checkpoint_size = coalesce($4, checkpoint_size),
    checkpoint_due_at = CASE WHEN $4 IS NULL THEN checkpoint_due_at
      ELSE now() + interval '${CHECKPOINT_PAUSE_SECONDS} s' END,
    shortened = shortened + $8,
    last_delivered_at = CASE WHEN $5 THEN now() ELSE last_delivered_at END,
    last_error = CASE WHEN $5 OR $6::text IS NOT NULL THEN $6 ELSE last_error END,
    failures = CASE WHEN $5 THEN 0 ELSE failures END + ($6 IS NOT NULL)::integer,
    next_attempt_at = CASE WHEN $6 IS NOT NULL AND is_active THEN now() + make_interval(secs =>
      greatest($7::float8, least(2 ^ CASE WHEN $5 THEN 0 ELSE least(failures, 9) END, 300))) END
  WHERE id = $1 AND lease = $2`;
