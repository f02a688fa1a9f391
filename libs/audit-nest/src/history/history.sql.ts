import { OWN_SOURCE, treeOf } from '@auditrail/core/internal';
import { entryPredicate, type VisibleScopes } from '../filtering/predicate.sql';
import { pastPosition, type Position } from '../querying/cursor';
import type { Bind } from '../storage/bindings';
import { ENTRY_COLUMNS, isoInstant } from '../storage/entry-columns';

/** A record, and the part of the log in which its reader may look for it. */
export interface Subject {
  entityType: string;
  entityId: string;
  scopes: VisibleScopes;
}

/**
 * The `id`, `created_at`, `action` and `changes` of whatever changed the record. Entries of other
 * sources are left out: their ids are another system's, and their word isn't this one's.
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
  return `
    SELECT ${ENTRY_COLUMNS}, step.changes AS own_changes
    FROM (${steps(subject, bind, pastPosition(after, 'desc', bind))}
          ORDER BY created_at DESC, id DESC LIMIT ${bind(limit, 'integer')}) step
    JOIN audit_logs e ON e.id = step.id
    ORDER BY e.created_at DESC, e.id DESC`;
}

/** By id, which is taken under the record's row lock; the clocks of two nodes may disagree. */
export function stepsSql(subject: Subject, until: Date, bind: Bind): string {
  const bound = `e.created_at <= ${bind(until.toISOString(), 'timestamptz')}`;
  return `SELECT ${isoInstant('created_at')} AS created_at, action, changes
    FROM (${steps(subject, bind, bound)}) step ORDER BY id`;
}

export function firstActionSql(subject: Subject, bind: Bind): string {
  return `SELECT action FROM (${steps(subject, bind)}) step ORDER BY id LIMIT 1`;
}
