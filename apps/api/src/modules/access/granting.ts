import { Problem } from '@auditrail/http-kit';
import { type AuditDatabase, type AuditPrincipal, can } from '@auditrail/nest';

/**
 * Changes to users, groups and the reseller tree take turns. Their rules span rows (a last admin,
 * no cycle, who holds what), which row locks would let two requests break between them.
 */
export function changingAccess<T>(db: AuditDatabase, work: () => Promise<T>): Promise<T> {
  return db.withLock('access-changes', work);
}

/** Nobody gives what they lack. Throws a 403. */
export function requireHeld(
  caller: AuditPrincipal,
  permissions: readonly string[],
  refusal = "You can't grant permissions that you lack",
): void {
  const lacking = permissions.filter((permission) => !can(caller, permission));
  if (lacking.length > 0) throw new Problem(403, `${refusal}: ${lacking.join(', ')}.`);
}
