import type { AuditDatabase, AuditPrincipal } from '@auditrail/nest';

// After a move between resellers, a record can refer to one that another reseller owns. The
// reference stays, and the name is hidden when the record is loaded. That keeps the name out of the
// log too, since entries are built from the records as their actor sees them.

const HIDDEN_NAME = '(name hidden)';

/** What stands for the name of a record that the caller may not see. */
export function hiddenName(id: number): string {
  return `#${id} ${HIDDEN_NAME}`;
}

/** Whether the owner is a reseller outside the caller's scope. What the provider owns never is. */
export function isForeign({ visibleScopes }: AuditPrincipal, ownerId: number | null): boolean {
  return visibleScopes !== 'all' && ownerId !== null && !visibleScopes.includes(ownerId);
}

/** In each row, replaces `name` where `id` points at another reseller's row of `table`. */
export async function hideForeignNames<Id extends string, Name extends string>(
  db: AuditDatabase,
  caller: AuditPrincipal,
  rows: readonly (Record<Id, number | null> & Record<Name, string | null>)[],
  { table, id, name }: { table: string; id: Id; name: Name },
): Promise<void> {
  if (caller.visibleScopes === 'all') return;
  const named = rows.filter((row) => row[name]);
  if (named.length === 0) return;
  const owned = await db.rows<{ id: number; reseller_id: number | null }>(
    `SELECT id, reseller_id FROM ${table} WHERE id = ANY($1::integer[])`,
    [[...new Set(named.map((row) => row[id]))]],
  );
  const shown = new Set(
    owned.filter((row) => !isForeign(caller, row.reseller_id)).map((row) => row.id),
  );
  for (const row of named) {
    const target = Number(row[id]);
    if (!shown.has(target)) Object.assign(row, { [name]: hiddenName(target) });
  }
}

/**
 * `hideForeignNames` for a username kept as text. A name that no user has any more is hidden too.
 */
export async function hideForeignUsernames<Name extends string>(
  db: AuditDatabase,
  caller: AuditPrincipal,
  rows: readonly Record<Name, string | null>[],
  name: Name,
): Promise<void> {
  if (caller.visibleScopes === 'all') return;
  const named = rows.filter((row) => row[name] && row[name] !== caller.username);
  if (named.length === 0) return;
  const users = await db.rows<{ username: string | null; reseller_id: number | null }>(
    `SELECT given AS username, reseller_id
     FROM unnest($1::text[]) given JOIN users ON lower(username) = lower(given)`,
    [[...new Set(named.map((row) => row[name]))]],
  );
  const shown = new Set(
    users.filter((user) => !isForeign(caller, user.reseller_id)).map((user) => user.username),
  );
  for (const row of named) {
    if (!shown.has(row[name])) Object.assign(row, { [name]: HIDDEN_NAME });
  }
}
