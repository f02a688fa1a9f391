import { invalidField, Problem } from '@auditrail/http-kit';
import type { AuditPrincipal } from '@auditrail/nest';
import type { UserType } from '../access/user-types';
import type { Reseller } from '../reseller-tree/reseller.entity';

export const RESELLER_TYPES: readonly UserType[] = ['reseller', 'sub_reseller'];

export function resellerType({ parent_id: parentId }: Pick<Reseller, 'parent_id'>): UserType {
  return parentId === null ? 'reseller' : 'sub_reseller';
}

/** The type that a user of this reseller gets when `asked` is asked for. */
export function settleType(
  caller: AuditPrincipal,
  asked: UserType,
  reseller: Reseller | null,
): UserType {
  if (asked === 'admin') {
    if (!caller.isAdmin) throw new Problem(403, 'Only an admin may make or change an admin.');
    if (reseller) throw invalidField('reseller_id', 'must be empty for an admin');
  }
  if (!RESELLER_TYPES.includes(asked)) return asked;
  if (!reseller) throw invalidField('reseller_id', `is required for a user of type ${asked}`);
  return resellerType(reseller);
}
