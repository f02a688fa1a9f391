import type { AuditEntry, EntryPage } from '@auditrail/core';
import type { Select } from '@auditrail/pg-kit';
import type { EntryFilter } from '../../filtering/entry-filter';
import type { VisibleScopes } from '../../filtering/predicate.sql';
import { ENTRY_COLUMNS } from '../../storage/entry-columns';
import { encodeCursor } from './cursor';
import { findPositions } from './find-positions';
import { COUNT_LIMIT, type Window } from './positions.sql';

export async function listEntries(
  select: Select,
  filter: EntryFilter,
  scopes: VisibleScopes,
  window: Window,
): Promise<EntryPage> {
  const { order, size } = window;
  // One more than asked for shows whether there is another page.
  const { count, positions } = await findPositions(select, filter, scopes, {
    ...window,
    size: size + 1,
  });
  const page = positions.slice(0, size);
  const last = positions.length > size ? page.at(-1) : undefined;
  const sql = `SELECT ${ENTRY_COLUMNS} FROM audit_logs e WHERE e.id = ANY($1::bigint[])
    ORDER BY e.created_at ${order}, e.id ${order}`;
  return {
    data: page.length > 0 ? await select<AuditEntry>(sql, [page.map(({ id }) => id)]) : [],
    meta: {
      next_cursor: last ? encodeCursor(last) : null,
      total: Math.min(count, COUNT_LIMIT),
      total_exact: count <= COUNT_LIMIT,
    },
  };
}
