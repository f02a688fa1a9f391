import { LEAF_VERSION } from '@auditrail/core/internal';

/**
 * The migration for each leaf version renames this column. A node of an older release then can't
 * read the tree head, so it never rejects rows of a version that it doesn't know.
 */
const HEAD_STAMP = `stamp_for_leaf_v${LEAF_VERSION}`;

/** $1 levels, $2 indexes. One row for each, in order; level 0 is the leaves. */
export const NODES_AT = `
  SELECT CASE WHEN p.level = 0
    THEN (SELECT hash FROM audit_leaves WHERE log_index = p.index LIMIT 1)
    ELSE (SELECT hash FROM audit_nodes n WHERE n.level = p.level AND n.index = p.index LIMIT 1)
  END AS hash
  FROM unnest($1::smallint[], $2::bigint[]) WITH ORDINALITY AS p (level, index, at)
  ORDER BY p.at`;

/** Always one row. A single statement, so that the head and the leaves are of one moment. */
export const TREE_HEAD = `
  SELECT h.size, h.root, h.${HEAD_STAMP} AS stamp,
    (SELECT max(log_index) FROM audit_leaves) AS last_index
  FROM (SELECT) AS always LEFT JOIN audit_tree_head h ON true`;

/** $1 first index, $2 entry ids, $3 their hashes end to end. */
export const ADD_LEAVES = `
  INSERT INTO audit_leaves (log_index, entry_id, hash)
  SELECT $1::bigint + at - 1, id, substring($3::bytea FROM at::integer * 32 - 31 FOR 32)
  FROM unnest($2::bigint[]) WITH ORDINALITY AS added (id, at)`;

/** $1 levels, $2 indexes, $3 hashes. */
export const ADD_NODES = `
  INSERT INTO audit_nodes (level, index, hash)
  SELECT * FROM unnest($1::smallint[], $2::bigint[], $3::bytea[])`;

/** $1 size, $2 root, $3 stamp, $4 node. */
export const MOVE_HEAD = `
  INSERT INTO audit_tree_head (size, root, ${HEAD_STAMP}, sealed_at, sealed_by)
  VALUES ($1, $2, $3, clock_timestamp(), $4)
  ON CONFLICT (only_row) DO UPDATE
    SET size = $1, root = $2, ${HEAD_STAMP} = $3, sealed_at = excluded.sealed_at, sealed_by = $4`;

/** The log index of `audit_logs e`, or NULL. */
export const LOG_INDEX = '(SELECT log_index FROM audit_leaves l WHERE l.entry_id = e.id LIMIT 1)';
