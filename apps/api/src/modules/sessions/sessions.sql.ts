/**
 * Whether the session was begun in this very database. A row that came out of a dump doesn't
 * count, since the logout that followed the dump is lost. Replicas and `pg_upgrade` keep `xmin`.
 */
export function isKnownSession(id: string): string {
  return `EXISTS (SELECT FROM sessions s WHERE s.id = ${id} AND s.written_by = s.xmin)`;
}

/** $1: the session. $2: its expiry, in seconds since 1970. */
export const ADD_SESSION = `INSERT INTO sessions (id, expires_at) VALUES ($1, to_timestamp($2))`;

/** As `ADD_SESSION`, if the log shows user $3, named $4, signing in at $5 and no restore since. */
export const ADOPT_SESSION = `
  INSERT INTO sessions (id, expires_at)
  SELECT $1, to_timestamp($2) WHERE EXISTS (
    SELECT FROM audit_logs login
    WHERE user_id = $3 AND username = $4 AND action = 'login' AND source = 'panel'
      AND created_at BETWEEN to_timestamp($5) - interval '5 s' AND to_timestamp($5) + interval '1 s'
      AND NOT EXISTS (
        SELECT FROM audit_logs
        WHERE entity_type = 'backup' AND action = 'restore' AND source = 'panel' AND id > login.id))
  ON CONFLICT DO NOTHING RETURNING id`;

/** $1 and $2 are as for `ADD_SESSION`. Gives no row if the session had ended already. */
export const BLACKLIST_SESSION = `
  INSERT INTO token_blacklist (session_id, expires_at) VALUES ($1, to_timestamp($2))
  ON CONFLICT DO NOTHING RETURNING session_id`;

/**
 * Deletes the sessions that expired before $1, except the newest $3, and any that expire after $2.
 */
export const FORGET_SESSIONS = `
  WITH forgotten AS (
    DELETE FROM sessions
    WHERE expires_at > $2 OR (expires_at < $1
      AND id IN (SELECT id FROM sessions ORDER BY expires_at DESC OFFSET $3))
    RETURNING id)
  DELETE FROM token_blacklist WHERE session_id IN (SELECT id FROM forgotten)`;
