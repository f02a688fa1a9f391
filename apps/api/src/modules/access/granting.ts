import { Problem } from '@auditrail/http-kit';
import { type AuditDatabase, type AuditPrincipal, can } from '@auditrail/nest';

/**
 * Runs changes to users, groups and the reseller tree one at a time. Their rules span rows (one
 * admin must remain, the tree has no cycle), so row locks alone would let two requests break them.
 */
export function changingAccess<T>(db: AuditDatabase, work: () => Promise<T>): Promise<T> {
  return db.withLock('access-changes', work);
}

/** Throws a 403 unless the caller holds all of these permissions. */
export function requireHeld(
  caller: AuditPrincipal,
  permissions: readonly string[],
  refusal = "You can't grant permissions that you lack",
): void {
  const lacking = permissions.filter((permission) => !can(caller, permission));
  if (lacking.length > 0) throw new Problem(403, `${refusal}: ${lacking.join(', ')}.`);
}
