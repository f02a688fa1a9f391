/** A query for the rows of the reseller `start`, an expression, and all above it. */
export function ancestry(start: string): string {
  return `
    WITH RECURSIVE up AS (
      SELECT id, name, parent_id, is_active FROM resellers WHERE id = ${start}
      UNION
      SELECT r.id, r.name, r.parent_id, r.is_active FROM resellers r JOIN up ON r.id = up.parent_id)
    SELECT * FROM up`;
}

/** A query for the ids of the reseller `start` and all below it, deleted ones included. */
export function subtree(start: string): string {
  return `
    WITH RECURSIVE down AS (
      SELECT id FROM resellers WHERE id = ${start}
      UNION
      SELECT r.id FROM resellers r JOIN down ON r.parent_id = down.id)
    SELECT id FROM down
    UNION ALL
    SELECT f.id FROM former_resellers f JOIN down ON f.heir_id = down.id`;
}

/** $1: distinct reseller ids. */
export const LOWEST_COMMON = `
  WITH RECURSIVE up AS (
    SELECT id, parent_id, 0 AS height FROM resellers WHERE id = ANY($1::integer[])
    UNION ALL
    SELECT r.id, r.parent_id, height + 1 FROM resellers r JOIN up ON r.id = up.parent_id
  ) CYCLE id SET looped USING path
  SELECT id FROM up WHERE NOT looped
  GROUP BY id HAVING count(*) = cardinality($1::integer[])
  ORDER BY min(height) LIMIT 1`;

/** $1: a reseller about to be deleted. $2: its parent. */
export const BEQUEATH = `
  WITH passed_on AS (UPDATE former_resellers SET heir_id = $2 WHERE heir_id = $1)
  INSERT INTO former_resellers (id, heir_id) VALUES ($1, $2)`;
