import { Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from '@auditrail/nest';
import { requireHeld } from '../access/granting';
import type { User } from './user.entity';

// The rules that keep anyone from gaining more than they were given. Each throws a 403.

/**
 * Whoever can change an account can take it over, so the caller must hold all of its rights. The
 * user's `permission_group` must be loaded.
 */
export function requireAuthorityOver(caller: AuditPrincipal, user: User): void {
  if (user.user_type === 'admin' && !caller.isAdmin) {
    throw new Problem(403, 'Only an admin may make or change an admin.');
  }
  const held = user.permission_group?.permissions ?? [];
  requireHeld(caller, held, `"${user.username}" holds permissions that you lack`);
}

/** Credentials are changed by a person, and a user's own never by an admin acting as that user. */
export function requireCredentialRights(caller: AuditPrincipal, ownerId: number): void {
  if (caller.apiKey) throw new Problem(403, "An API key can't manage credentials.");
  if (caller.impersonator && ownerId === caller.userId) {
    throw new Problem(403, "A reseller's credentials can't be changed while impersonating it.");
  }
}

/**
 * Checks the right to reset a credential without the current password. Nobody may reset their own.
 * Staff may not reset their reseller's login, or that login could create staff to reset it.
 */
export function requireResetRights(caller: AuditPrincipal, user: User, credential: string): void {
  requireCredentialRights(caller, user.id);
  if (user.id === caller.userId) {
    throw new Problem(
      403,
      `Changing your own ${credential} needs your current password. Use the Account page, or the routes under /api/auth.`,
    );
  }
  refuseChangeToSuperior(caller, user, [credential]);
}

/** A reseller's login is above its staff, whatever permissions they hold. */
export function refuseChangeToSuperior(
  caller: AuditPrincipal,
  user: User,
  fields: readonly string[],
): void {
  const isSuperior =
    user.is_reseller_login && user.reseller_id === caller.scope && user.id !== caller.userId;
  if (isSuperior && fields.length > 0) {
    throw new Problem(403, `You can't change the ${fields.join(', ')} of your reseller's login.`);
  }
}

export function changedFields<T>(before: T, after: T, fields: readonly (keyof T)[]): (keyof T)[] {
  return fields.filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]));
}

/**
 * Refuses a change to the caller's own terms, such as its balance, which only superiors may set.
 */
export function refuseOwnChange(fields: readonly string[]): void {
  if (fields.length > 0) throw new Problem(403, `You can't change your own ${fields.join(', ')}.`);
}
