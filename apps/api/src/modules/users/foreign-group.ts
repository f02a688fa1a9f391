import type { AuditPrincipal } from '@auditrail/nest';
import { hiddenName, isForeign } from '../../platform/resources/foreign-names';
import type { User } from './user.entity';

/** The user as the caller may read it. A user who moves keeps the former reseller's group. */
export function hideForeignGroup(caller: AuditPrincipal, user: User): User {
  const group = user.permission_group;
  if (!group || !isForeign(caller, group.reseller_id)) return user;
  return { ...user, permission_group: { ...group, name: hiddenName(group.id) } };
}
