import type { Bind } from '@auditrail/pg-kit';
import type { AuditPrincipal } from '../host/principal';
import type { EntryFilter } from './entry-filter';
import { treeSql } from './tree.sql';

// Every read of the log takes its WHERE from this file. The table's alias is `e`.

export type VisibleScopes = AuditPrincipal['visibleScopes'];

/**
 * The entries that match the filter and that the reader may see. The scope is joined outside the
 * tree, so no OR or NOT in a filter can widen it.
 */
export function entryPredicate(filter: EntryFilter, scopes: VisibleScopes, bind: Bind): string {
  return `${scopePredicate(scopes, bind)} AND ${rangePredicate(filter, bind)} AND ${treeSql(filter.tree, bind)}`;
}

export function rangePredicate({ from, to }: Omit<EntryFilter, 'tree'>, bind: Bind): string {
  const bound = (op: 'since' | 'before', time?: Date): string =>
    time ? treeSql({ op, field: 'created_at', instant: time.toISOString() }, bind) : 'true';
  return `${bound('since', from)} AND ${bound('before', to)}`;
}

/**
 * The reader must be able to see both the actor's and the entity's scope. A missing or empty list
 * shows nothing.
 */
export function scopePredicate(scopes: VisibleScopes, bind: Bind): string {
  if (scopes === 'all') return 'true';
  const ids = Array.isArray(scopes) ? scopes.filter((id) => Number.isInteger(id) && id > 0) : [];
  if (ids.length === 0) return 'false';
  const list = bind(ids, 'integer[]');
  // The first test follows from the second, but the planner needs it to use the partial index.
  return `e.actor_scope > 0 AND e.actor_scope = ANY(${list}) AND e.entity_scope = ANY(${list})`;
}
