import { type Column, COLUMN_TYPES } from '../subscribers/subscribers.sql';

/** `$1` is the acting username, `$2` the ids, and an array of values for each column follows. */
export function updateManySql(columns: readonly Column[]): string {
  const arrays = columns.map((name, at) => `$${at + 3}::${COLUMN_TYPES[name]}[]`);
  return `UPDATE subscribers s
    SET last_modified_by = $1, ${columns.map((name) => `${name} = next.${name}`).join(', ')}
    FROM unnest($2::integer[], ${arrays.join(', ')}) AS next (id, ${columns.join(', ')})
    WHERE s.id = next.id`;
}

/** Of the archived ids in `$1`, those whose username is in use or wanted by one deleted later. */
export const NAME_CLASHES = `
  SELECT id FROM (
    SELECT id, username,
      row_number() OVER (PARTITION BY lower(username) ORDER BY deleted_at DESC, id DESC) AS place
    FROM subscribers WHERE id = ANY($1::integer[])) s
  WHERE place > 1 OR EXISTS (
    SELECT FROM subscribers live
    WHERE lower(live.username) = lower(s.username) AND live.deleted_at IS NULL)`;
