import { Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from './principal';

/**
 * Add `permission` to have the compiler check the permissions that routes name:
 * `declare module '@auditrail/nest' { interface AuditHost { permission: 'books.edit' } }`
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the host fills it
export interface AuditHost {}

type LogPermission = 'audit.view' | 'audit.export' | 'audit.ingest';
type HostPermission = AuditHost extends { permission: infer Name extends string }
  ? Name
  : `${string}.${string}`;

export type AccessRule = 'public' | 'signed-in' | 'admin' | LogPermission | HostPermission;

export function can(principal: AuditPrincipal, permission: string): boolean {
  return principal.isAdmin || principal.permissions.includes(permission);
}

/** Throws the 403 for a rule that the caller doesn't meet. */
export function requireAccess(principal: AuditPrincipal, rule: AccessRule): void {
  if (rule === 'public' || rule === 'signed-in' || principal.isAdmin) return;
  if (rule === 'admin') throw new Problem(403, 'Only an admin may do this.');
  if (!can(principal, rule)) throw new Problem(403, `This needs the permission ${rule}.`);
}
