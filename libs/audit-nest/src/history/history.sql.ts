import { OWN_SOURCE, treeOf } from '@auditrail/core/internal';
import type { Bind } from '@auditrail/pg-kit';
import { entryPredicate, type VisibleScopes } from '../filtering/predicate.sql';
import type { Position } from '../querying/listing/cursor';
import { ENTRY_COLUMNS, isoInstant } from '../storage/entry-columns';

/** A record, and the part of the log in which its reader may look for it. */
export interface Subject {
  entityType: string;
  entityId: string;
  scopes: VisibleScopes;
}

/**
 * The `id`, `created_at`, `action` and `changes` of each entry that changed the record. Imported
 * and ingested entries are left out, since their entity ids belong to another system. Order the
 * steps by id and not by time: ids are taken under the record's row lock, and clocks can be wrong.
 */
function steps({ entityType, entityId, scopes }: Subject, bind: Bind, also = 'true'): string {
  const tree = treeOf({ entity_type: [entityType], outcome: ['success'], source: [OWN_SOURCE] });
  const shared = `${entryPredicate({ tree }, scopes, bind)} AND ${also}`;
  const id = bind(entityId, 'text');
  return `
    SELECT e.id, e.created_at, e.action, e.changes FROM audit_logs e
    WHERE e.entity_id = ${id} AND ${shared} AND e.bulk IS NULL
      AND (e.action IN ('create', 'update', 'delete', 'restore') OR e.changes::text <> '[]')
    UNION ALL
    SELECT e.id, e.created_at, e.bulk->>'operation', i.changes
    FROM audit_items i JOIN audit_logs e ON e.id = i.entry_id
    WHERE i.entity_id = ${id} AND ${shared} AND i.outcome = 'success' AND i.changes::text <> '[]'`;
}

/** Entries, newest first, each with the record's own changes as `own_changes`. */
export function timelineSql(
  subject: Subject,
  after: Position | undefined,
  limit: number,
  bind: Bind,
): string {
  const earlier = after && `e.id < ${bind(after.id, 'bigint')}`;
  // Materialised, or the planner may walk the whole log by id in search of the first page.
  return `
    WITH found AS MATERIALIZED (${steps(subject, bind, earlier)})
    SELECT ${ENTRY_COLUMNS}, step.changes AS own_changes
    FROM (SELECT id, changes FROM found ORDER BY id DESC LIMIT ${bind(limit, 'integer')}) step
    JOIN audit_logs e ON e.id = step.id
    ORDER BY e.id DESC`;
}

/**
 * The steps that had happened by `until`. A step dated after `now` was written by a fast clock, so
 * it is given the time of the log's next entry that isn't in the future, or else `now`.
 */
export function stepsSql(subject: Subject, until: Date, now: Date, bind: Bind): string {
  const present = bind(now.toISOString(), 'timestamptz');
  // IS TRUE keeps the planner off the time index: the entry wanted is among the very next ids.
  const nextPossibleDate = `
    SELECT later.created_at FROM audit_logs later
    WHERE later.id > step.id
      AND (later.source = ${bind(OWN_SOURCE, 'text')} AND later.created_at <= ${present}) IS TRUE
    ORDER BY later.id LIMIT 1`;
  return `
    SELECT ${isoInstant('created_at')} AS created_at, action, changes
    FROM (${steps(subject, bind)}) step
    WHERE CASE WHEN step.created_at <= ${present} THEN step.created_at
               ELSE coalesce((${nextPossibleDate}), ${present})
          END <= ${bind(until.toISOString(), 'timestamptz')}
    ORDER BY id`;
}

export function firstActionSql(subject: Subject, bind: Bind): string {
  return `SELECT action FROM (${steps(subject, bind)}) step ORDER BY id LIMIT 1`;
}

export const BULK_RESULT_COLUMNS = `e.id AS audit_id, e.created_at, e.username, e.impersonator_name,
  e.bulk->>'operation' AS operation, e.description, i.outcome, i.error, i.changes`;

/**
 * The bulk items about a record. Items without a name are left out: the action named an id that its
 * author could not see, or that did not exist yet.
 */
export function bulkResultsFrom({ entityType, entityId, scopes }: Subject, bind: Bind): string {
  const tree = treeOf({ entity_type: [entityType], source: [OWN_SOURCE] });
  return `FROM audit_items i JOIN audit_logs e ON e.id = i.entry_id
    WHERE i.entity_id = ${bind(entityId, 'text')} AND i.entity_name IS NOT NULL
      AND ${entryPredicate({ tree }, scopes, bind)}`;
}
