import { WITHHELD_NAME } from '../../users/usernames';

const NAME_TRIED = `CASE WHEN starts_with(account, '${WITHHELD_NAME}#') THEN '${WITHHELD_NAME}' ELSE account END`;

/**
 * Locks the address $1 from $3 until $4 if it has failed $5 times between $2 and $6. Those failures
 * are then spent: after the lockout, or an unlock, the address starts afresh.
 */
export const LOCK_IF_DUE = `
  WITH recent AS (
    SELECT id, account FROM login_failures
    WHERE address = $1 AND failed_at > $2 AND failed_at <= $6 AND NOT led_to_lockout),
  spent AS (
    UPDATE login_failures SET led_to_lockout = true
    WHERE id IN (SELECT id FROM recent) AND (SELECT count(*) FROM recent) >= $5
    RETURNING ${NAME_TRIED} AS account)
  INSERT INTO lockouts (address, failures, usernames, locked_at, locked_until)
  SELECT $1, count(*), (array_agg(DISTINCT account))[1:10], $3, $4 FROM spent HAVING count(*) > 0
  ON CONFLICT (address) DO UPDATE SET id = excluded.id, failures = excluded.failures,
    usernames = excluded.usernames, locked_at = $3, locked_until = $4
  RETURNING id`;

/**
 * The failed logins at account $1 between $2 and $5, whether any came from address $3, and whether
 * user $4 has signed in from that address since $6.
 */
export const ACCOUNT_PRESSURE = `
  SELECT count(*)::integer AS failures, count(DISTINCT address)::integer AS addresses,
    EXISTS (SELECT FROM login_failures WHERE address = $3 AND account = $1
      AND failed_at > $2 AND failed_at <= $5) AS has_failed,
    EXISTS (SELECT FROM login_addresses WHERE address = $3 AND user_id = $4 AND last_login_at > $6)
      AS is_familiar
  FROM (SELECT address FROM login_failures WHERE account = $1 AND failed_at > $2 AND failed_at <= $5
        ORDER BY failed_at DESC LIMIT 1000) recent`;

/**
 * Books the time of the next guess at account $1: interval $3 after the last booking, or after now
 * ($2) if that has passed. It gives no row if that would be later than $4. A booking after $5 was
 * made by a fast clock, and is ignored.
 */
export const TAKE_TURN = `
  INSERT INTO login_turns AS t (account, last_turn_at) VALUES ($1, $2::timestamptz + $3::interval)
  ON CONFLICT (account) DO UPDATE SET last_turn_at =
    CASE WHEN t.last_turn_at BETWEEN $2 AND $5 THEN t.last_turn_at ELSE $2 END + $3::interval
    WHERE t.last_turn_at + $3::interval <= $4 OR t.last_turn_at > $5
  RETURNING last_turn_at`;

/** $1: an address. $2: an account. $3: its user. $4: now. */
export const NOTE_SUCCESS = `
  WITH forgiven AS (DELETE FROM login_failures WHERE address = $1 AND account = $2)
  INSERT INTO login_addresses (user_id, address, last_login_at)
  SELECT id, $1, $4 FROM users WHERE id = $3
  ON CONFLICT (user_id, address) DO UPDATE SET last_login_at = $4`;

/** Whether guesses at `:account` had a part in a `lockout`, which itself lists only ten names. */
export const TRIED_ACCOUNT = `(:account = ANY(lockout.usernames) OR EXISTS (
  SELECT FROM login_failures WHERE address = lockout.address AND account = :account))`;
