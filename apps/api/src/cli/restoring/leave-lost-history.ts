import type { AuditDatabase } from '@auditrail/nest';
import { OWN_RELATIONS } from '../../platform/backup-file/catalogue.sql';

/**
 * $1: the backup's age in seconds. The gap grows with it, faster than ids are used, so that a
 * second restore of the same backup clears the ids of the first too. It takes a tenth of what is
 * left at most.
 */
const SKIP_IDS = `
  SELECT setval(seqrelid, last + least(gap, (seqmax - last) / 10))
  FROM pg_sequence,
    LATERAL (SELECT coalesce(pg_sequence_last_value(seqrelid), 0) AS last,
      CASE WHEN seqtypid = 'bigint'::regtype THEN 10000000 + round(10000 * $1::numeric)
        ELSE 100000 + round(10 * $1::numeric) END::bigint AS gap) next
  WHERE seqrelid IN (SELECT c.oid FROM ${OWN_RELATIONS} AND c.relname <> 'migrations_id_seq')`;

/**
 * Keeps what was given out after the backup was made from naming something else: ids in links and
 * in other systems, and tokens. Call it before the restored log gets a new entry.
 */
export async function leaveLostHistory(db: AuditDatabase, backedUpAt: string): Promise<void> {
  await db.rows(SKIP_IDS, [Math.max(0, Date.now() - Date.parse(backedUpAt)) / 1_000]);
  // The backup can't say which of its sessions were ended after it was made.
  await db.rows('DELETE FROM sessions');
}
