import type { AuditDatabase } from '@auditrail/nest';
import { OWN_RELATIONS } from '../../platform/backup-file/catalogue.sql';

/**
 * Moves every sequence past the ids that may have been used since the backup. $1 is the backup's
 * age in seconds. The gap grows with that age faster than ids are used, so a second restore of the
 * same backup also skips the ids used after the first. It is at most a tenth of a sequence's
 * remaining range.
 */
const SKIP_IDS = `
  SELECT setval(seqrelid, last + least(gap, (seqmax - last) / 10))
  FROM pg_sequence,
    LATERAL (SELECT coalesce(pg_sequence_last_value(seqrelid), 0) AS last,
      CASE WHEN seqtypid = 'bigint'::regtype THEN 10000000 + round(10000 * $1::numeric)
        ELSE 100000 + round(10 * $1::numeric) END::bigint AS gap) next
  WHERE seqrelid IN (SELECT c.oid FROM ${OWN_RELATIONS} AND c.relname <> 'migrations_id_seq')`;

/**
 * Makes sure that ids and tokens given out after the backup, which live on in links and other
 * systems, never name something else. Call it before the restored log gets a new entry.
 */
export async function leaveLostHistory(db: AuditDatabase, backedUpAt: string): Promise<void> {
  await db.rows(SKIP_IDS, [Math.max(0, Date.now() - Date.parse(backedUpAt)) / 1_000]);
  // The backup can't say which of its sessions were ended after it was made.
  await db.rows('DELETE FROM sessions');
}
