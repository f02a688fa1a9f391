// Every time here is the database's, so the nodes' clocks need not agree.

const COLUMNS = 'id, name, address, version, status, started_at, seen_at';
const LOST_AFTER = `interval '30 seconds'`;
const KEPT_FOR = `interval '7 days'`;
/** A longer pause between a node's heartbeats means that it was out of touch. */
const LONGEST_PAUSE = `interval '10 seconds'`;

/** A time in the future was written while the clock was ahead, and is as stale as an old one. */
function seenBeyond(interval: string): string {
  return `seen_at NOT BETWEEN now() - ${interval} AND now() + ${interval}`;
}

export const ADD_NODE = `
  INSERT INTO cluster_nodes (name, address, version) VALUES ($1, $2, $3) RETURNING ${COLUMNS}`;

export const LOCK_NODE = `SELECT ${COLUMNS} FROM cluster_nodes WHERE id = $1 FOR UPDATE`;

/** $1 id, $2 status. */
export const BEAT = `
  UPDATE cluster_nodes SET status = $2, seen_at = now(),
    steady_since = CASE WHEN ${seenBeyond(LONGEST_PAUSE)} THEN now()
      ELSE least(steady_since, now()) END
  WHERE id = $1`;

/**
 * Node $1 may judge others only once it has been in touch for as long as they have been silent:
 * after a database outage, every node's last heartbeat is old.
 */
export const MARK_LOST = `
  UPDATE cluster_nodes SET status = 'lost'
  WHERE id IN (
    SELECT id FROM cluster_nodes WHERE status = 'running' AND ${seenBeyond(LOST_AFTER)}
    FOR UPDATE SKIP LOCKED
  ) AND (SELECT steady_since FROM cluster_nodes WHERE id = $1) < now() - ${LOST_AFTER}
  RETURNING ${COLUMNS}`;

/** Their entries stay. */
export const FORGET_ENDED = `
  DELETE FROM cluster_nodes WHERE status <> 'running' AND ${seenBeyond(KEPT_FOR)}`;

/** $1 is the last sealer's name, which a restarted container shares with its earlier runs. */
export const LIST_NODES = `
  SELECT ${COLUMNS}, status = 'running'
    AND id IS NOT DISTINCT FROM (SELECT max(id) FROM cluster_nodes WHERE name = $1) AS is_sealer
  FROM cluster_nodes ORDER BY status = 'running' DESC, id DESC LIMIT 1000`;
