import { DURABLE_COMMIT } from '@auditrail/pg-kit';

const LOCK_KEY = `hashtextextended('auditrail:foreign:' || $1::integer, 0)`;
// A sender drops its copy once it has an answer, so the commit must wait for the disk.
export const BEGIN_SHARED = `SELECT pg_advisory_xact_lock_shared(${LOCK_KEY}), ${DURABLE_COMMIT}`;
export const BEGIN_ALONE = `SELECT pg_advisory_xact_lock(${LOCK_KEY}), ${DURABLE_COMMIT}`;

/** Which of the sources `$1` with their ids `$2` are in scope `$3` already, as positions from 0. */
export const KNOWN_POSITIONS = `
  SELECT sent.at::integer - 1 AS at
  FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS sent (source, external_id, at),
    LATERAL (
      SELECT FROM audit_logs
      WHERE source = sent.source AND external_id = sent.external_id AND actor_scope = $3 LIMIT 1
    ) known`;
