import { defineDiff } from '@auditrail/core';
import type { Reseller } from '../reseller-tree/reseller.entity';
import type { User } from '../users/user.entity';

export type ResellerWithLogin = Reseller & { login: User };

/** Needs the `parent`, and the login with its `permission_group`, loaded. */
export const resellerDiff = defineDiff<ResellerWithLogin>({
  entity: 'reseller',
  id: (reseller) => reseller.id,
  name: (reseller) => reseller.name,
  scope: (reseller) => reseller.id,
  fields: [
    { field: 'name', label: 'Name', kind: 'text' },
    { field: 'username', label: 'Username', kind: 'text', value: ({ login }) => login.username },
    {
      field: 'password',
      label: 'Password',
      kind: 'password',
      value: ({ login }) => login.password_hash,
    },
    { field: 'parent_id', label: 'Parent', kind: 'reference', value: ({ parent }) => parent },
    {
      field: 'permission_group_id',
      label: 'Permission group',
      kind: 'reference',
      value: ({ login }) => login.permission_group,
    },
    { field: 'balance', label: 'Balance', kind: 'money' },
    { field: 'credit_limit', label: 'Credit limit', kind: 'money' },
    { field: 'is_active', label: 'Active', kind: 'boolean' },
  ],
  ignored: ['id'],
});
