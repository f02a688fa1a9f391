import type { AuditPrincipal } from '@auditrail/nest';
import type { Use } from '../../platform/resources/rows';
import { subscribersUsing } from '../subscribers/subscriber-uses';
import {
  changedFields,
  refuseChangeToSuperior,
  refuseOwnChange,
  requireAuthorityOver,
  requireCredentialRights,
  requireResetRights,
} from '../users/authority';
import type { ResellerWithLogin } from './reseller.diff';
import { presentReseller, type UpdateResellerDto } from './resellers.dto';

/** What keeps a reseller from being deleted, besides the uses of its login. */
export const RESELLER_USES: readonly Use[] = [
  { table: 'resellers', column: 'parent_id', noun: 'sub-reseller' },
  ...subscribersUsing('reseller_id'),
  { table: 'tickets', column: 'reseller_id', noun: 'ticket' },
  { table: 'nas_devices', column: 'reseller_id', noun: 'NAS device' },
  { table: 'users', column: 'reseller_id', noun: 'user', where: 'NOT is_reseller_login' },
  { table: 'permission_groups', column: 'reseller_id', noun: 'permission group' },
];

const ACCESS = ['parent_id', 'permission_group_id', 'is_active'] as const;

/** Throws the 403 for an edit that would let the caller gain by it. */
export function checkResellerEdit(
  caller: AuditPrincipal,
  reseller: ResellerWithLogin,
  sent: UpdateResellerDto,
): void {
  const before = presentReseller(reseller);
  const after = { ...before, ...sent };
  if (reseller.id === caller.scope) {
    refuseOwnChange(changedFields(before, after, [...ACCESS, 'credit_limit']));
  }
  const renamed = changedFields(before, after, ['username']);
  const credentials = sent.password !== undefined || renamed.length > 0;
  if (credentials) requireCredentialRights(caller, reseller.login.id);
  if (sent.password !== undefined) requireResetRights(caller, reseller.login, 'password');
  refuseChangeToSuperior(caller, reseller.login, renamed);
  // A name or a credit limit is bookkeeping, which needs no authority over the login.
  if (credentials || changedFields(before, after, ACCESS).length > 0) {
    requireAuthorityOver(caller, reseller.login);
  }
}
