import { Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from '@auditrail/nest';
import {
  changedFields,
  refuseChangeToSuperior,
  refuseOwnChange,
  requireCredentialRights,
  requireResetRights,
} from './authority';
import type { User } from './user.entity';
import type { UpdateUserDto } from './users.dto';

const PLACEMENT = ['user_type', 'permission_group_id', 'reseller_id'] as const;
const RESTRICTIONS = ['expires_at', 'is_active'] as const;

/** Throws for an edit that would let the caller gain by it, or that belongs on the reseller. */
export function checkUserEdit(
  caller: AuditPrincipal,
  before: User,
  after: User,
  dto: UpdateUserDto,
): void {
  if (dto.password !== undefined) requireResetRights(caller, before, 'password');
  if (before.username !== after.username) requireCredentialRights(caller, before.id);
  refuseChangeToSuperior(caller, before, changedFields(before, after, RESTRICTIONS));
  if (before.id === caller.userId) {
    if (!caller.isAdmin) {
      refuseOwnChange(changedFields(before, after, [...PLACEMENT, ...RESTRICTIONS]));
    } else if (lastsUntil(after) > lastsUntil(before)) {
      throw new Problem(403, 'Only another admin may put off your expiry.');
    }
  }
  // These are in the reseller's history, which would have a gap if they changed from here.
  const shared = changedFields(before, after, ['username', ...PLACEMENT]);
  if (before.is_reseller_login && shared.length > 0) {
    throw belongsToReseller(before, `Its ${shared.join(', ')} can only change with the reseller`);
  }
}

export function belongsToReseller(user: User, advice: string): Problem {
  const reseller = user.reseller?.name;
  return new Problem(409, `"${user.username}" is the login of reseller "${reseller}". ${advice}.`);
}

function lastsUntil(user: User): number {
  return user.expires_at?.getTime() ?? Infinity;
}
