import { STORED_COLUMNS } from '../sealing/rows/stored-entry.sql';

/** Forces merge joins over ordered index scans, which stream and need no memory for sorting. */
export function streamingPlans(on: boolean): string {
  return ['enable_hashjoin', 'enable_nestloop', 'enable_seqscan', 'enable_sort']
    .map((setting) => `SET LOCAL ${setting} = ${on ? 'off' : 'DEFAULT'}`)
    .concat('SET LOCAL jit = off', 'SET LOCAL max_parallel_workers_per_gather = 0')
    .join('; ');
}

/**
 * Leaves out rejected entries, which PostgreSQL may be unable to read. `LOOSE_ENDS` reports them.
 */
export const ENTRIES_WITH_LEAVES = `
  SELECT ${STORED_COLUMNS}, l.hash::bytea,
    CASE WHEN l.entry_id IS NULL
      THEN (SELECT true FROM audit_seal_queue q WHERE q.entry_id = e.id LIMIT 1) END
  FROM audit_logs e LEFT JOIN audit_leaves l ON l.entry_id = e.id
  WHERE NOT EXISTS (SELECT FROM audit_rejects r WHERE r.entry_id = e.id)
  ORDER BY e.id`;

export const LEAVES = 'SELECT log_index::bigint, hash::bytea FROM audit_leaves ORDER BY log_index';

export const NODES = `
  SELECT level::bigint, index::bigint, hash::bytea FROM audit_nodes n ORDER BY n.level, n.index`;

// These give an entry id and a fault's name. Scalar subqueries keep to index look-ups.

export const LOOSE_ENDS = `
  (SELECT entry_id::bigint, reason::text FROM audit_rejects ORDER BY 1)
  UNION ALL
  (SELECT entry_id, 'missing' FROM audit_seal_queue q
   WHERE NOT EXISTS (SELECT FROM audit_logs e WHERE e.id = q.entry_id) ORDER BY 1)
  UNION ALL
  (SELECT entry_id, 'stray' FROM (SELECT DISTINCT entry_id FROM audit_items) i
   WHERE (SELECT items_digest FROM audit_logs e WHERE e.id = i.entry_id LIMIT 1) IS NULL ORDER BY 1)`;

export const LEAVES_WITHOUT_ENTRIES = `
  SELECT entry_id::bigint, 'deleted' FROM audit_leaves l
  WHERE NOT EXISTS (SELECT FROM audit_logs e WHERE e.id = l.entry_id) ORDER BY l.entry_id`;

export const EXTENT = `
  SELECT (SELECT coalesce(max(log_index) + 1, 0) FROM audit_leaves) AS leaves,
    (SELECT count(*) FROM audit_seal_queue) AS queued`;
