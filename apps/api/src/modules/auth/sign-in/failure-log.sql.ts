/**
 * Opens the minute's tally of an address, locked. $1: the minute. $2: the address. $3: the most
 * entries in a minute overall; past it, new addresses share the tally `*`.
 */
export const OPEN_TALLY = `
  WITH overall AS (
    SELECT coalesce(sum(written), 0) >= $3 AS is_full, coalesce(bool_or(address = $2), false) AS known
    FROM login_tallies WHERE minute = $1)
  INSERT INTO login_tallies AS t (minute, address)
  SELECT $1, CASE WHEN is_full AND NOT known THEN '*' ELSE $2 END FROM overall
  ON CONFLICT (minute, address) DO UPDATE SET written = t.written
  RETURNING address, written, (SELECT is_full FROM overall)`;

export const COUNT_WRITTEN = `
  UPDATE login_tallies SET written = written + 1 WHERE minute = $1 AND address = $2`;

/** $3: now. $4: the exact address. $5: the reason. $6: the name tried, of which ten are kept. */
export const HOLD_BACK = `
  UPDATE login_tallies SET
    held_since = coalesce(held_since, $3),
    held_until = greatest(held_until, $3),
    held_ip = $4,
    held_reasons = held_reasons
      || jsonb_build_object($5::text, coalesce((held_reasons ->> $5::text)::integer, 0) + 1),
    held_names = CASE WHEN cardinality(held_names) < 10 AND $6::text <> ALL(held_names)
      THEN held_names || $6::text ELSE held_names END
  WHERE minute = $1 AND address = $2`;

/** How many names have a tally in the minute $1, how many at the address $2, and if $3 is one. */
export const NAME_ROOM = `
  SELECT count(*)::integer AS overall, count(*) FILTER (WHERE address = $2)::integer AS here,
    coalesce(bool_or(address = $2 AND actor = $3), false) AS known
  FROM login_name_tallies WHERE minute = $1`;

/** As `HOLD_BACK`, but $6 is the actor, and $7 its place among the address's names. */
export const HOLD_BACK_BY_NAME = `
  INSERT INTO login_name_tallies AS t
    (minute, address, held_since, held_until, held_ip, held_reasons, actor, place)
  VALUES ($1, $2, $3, $3, $4, jsonb_build_object($5::text, 1), $6, $7)
  ON CONFLICT (minute, address, actor) DO UPDATE SET
    tries = t.tries + 1,
    held_since = least(t.held_since, $3),
    held_until = greatest(t.held_until, $3),
    held_ip = $4,
    held_reasons = t.held_reasons
      || jsonb_build_object($5::text, coalesce((t.held_reasons ->> $5::text)::integer, 0) + 1)`;

/**
 * Empties the tallies that have held failures back since $1 or earlier, or since after $2, and
 * gives what they held.
 */
export const TAKE_HELD = `
  UPDATE login_tallies t
  SET held_since = NULL, held_until = NULL, held_reasons = '{}', held_names = '{}'
  FROM (SELECT * FROM login_tallies WHERE held_since <= $1 OR held_since > $2
        FOR UPDATE SKIP LOCKED) held
  WHERE (t.minute, t.address) = (held.minute, held.address)
  RETURNING held.*`;

/**
 * `TAKE_HELD` for the tallies of names. After three summaries, a name waits for its minute to end.
 */
export const TAKE_HELD_BY_NAME = `
  UPDATE login_name_tallies t
  SET held_since = NULL, held_until = NULL, held_reasons = '{}', summaries = t.summaries + 1
  FROM (SELECT * FROM login_name_tallies
        WHERE held_since <= $1 AND (summaries < 3 OR minute + interval '1 minute' <= $1)
          OR held_since > $2
        FOR UPDATE SKIP LOCKED) held
  WHERE (t.minute, t.address, t.actor) = (held.minute, held.address, held.actor)
  RETURNING held.*`;
