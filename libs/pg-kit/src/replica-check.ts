import type { ClientBase } from 'pg';

type Queryable = Pick<ClientBase, 'query'>;

/** Where a server is in the write-ahead log, and whose log that is. */
export interface LogPosition {
  /** The cluster's identifier and the database's name. */
  origin: string;
  /** PostgreSQL's timeline, which grows each time a replica is promoted. */
  timeline: number;
  /** In bytes. Null on a server that was never a replica. */
  offset: string | null;
}

export type ReplicaState = 'current' | 'behind' | 'no replica' | 'foreign' | 'diverged';

const ORIGIN = `(SELECT system_identifier FROM pg_control_system()) || ' ' || current_database()`;

// Replicas only get what is flushed, which includes every acknowledged commit.
const PRIMARY = `
  SELECT ${ORIGIN} AS origin, (lsn - '0/0')::text AS offset,
    ('x' || left(pg_walfile_name(lsn), 8))::bit(32)::int AS timeline
  FROM pg_current_wal_flush_lsn() lsn`;

const REPLICA = `
  SELECT ${ORIGIN} AS origin, (pg_last_wal_replay_lsn() - '0/0')::text AS offset,
    greatest(timeline_id, min_recovery_end_timeline) AS timeline,
    pg_is_in_recovery() AS recovering, EXISTS (SELECT FROM pg_stat_wal_receiver) AS receiving
  FROM pg_control_checkpoint(), pg_control_recovery()`;

export async function primaryPosition(primary: Queryable): Promise<LogPosition> {
  return (await primary.query(PRIMARY)).rows[0] as LogPosition;
}

/**
 * Whether `replica` has everything that `primary` had at `wanted`. Its offset alone can't tell:
 * a server that has taken writes of its own counts on from where it left the primary.
 */
export async function replicaState(
  replica: Queryable,
  primary: Queryable,
  wanted: LogPosition,
): Promise<ReplicaState> {
  const found = (await replica.query(REPLICA)).rows[0] as LogPosition &
    Record<'recovering' | 'receiving', boolean>;
  if (!found.recovering) return 'no replica';
  if (found.origin !== wanted.origin) return 'foreign';
  if (found.timeline > wanted.timeline) return 'diverged';
  const lead = (other: LogPosition): bigint =>
    BigInt(found.offset ?? 0) - BigInt(other.offset ?? 0);
  if (lead(wanted) < 0) return 'behind';
  // A true replica is never ahead of its primary.
  if (lead(wanted) > 0 && lead(await primaryPosition(primary)) > 0) return 'diverged';
  // After a promotion a replica reports the old timeline until its next restart point, so an older
  // timeline is accepted while the replica is still streaming.
  return found.timeline === wanted.timeline || found.receiving ? 'current' : 'diverged';
}
