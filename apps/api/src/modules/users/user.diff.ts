import { defineDiff, type DiffField } from '@auditrail/core';
import type { User } from './user.entity';

const PASSWORD: DiffField<User> = {
  field: 'password',
  label: 'Password',
  kind: 'password',
  value: (user) => user.password_hash,
};

/** Needs the user's `permission_group` and `reseller` loaded. */
export const userDiff = defineDiff<User>({
  entity: 'user',
  id: (user) => user.id,
  name: (user) => user.username,
  scope: (user) => user.reseller_id,
  fields: [
    { field: 'username', label: 'Username', kind: 'text' },
    PASSWORD,
    { field: 'user_type', label: 'Type', kind: 'enum', labels: { sub_reseller: 'Sub-reseller' } },
    { field: 'full_name', label: 'Full name', kind: 'text' },
    { field: 'email', label: 'Email', kind: 'text' },
    {
      field: 'permission_group_id',
      label: 'Permission group',
      kind: 'reference',
      value: (user) => user.permission_group,
    },
    { field: 'reseller_id', label: 'Reseller', kind: 'reference', value: (user) => user.reseller },
    { field: 'expires_at', label: 'Expires', kind: 'instant' },
    { field: 'is_active', label: 'Active', kind: 'boolean' },
    { field: 'totp_secret', label: 'Two-factor secret', kind: 'secret' },
    {
      field: 'recovery_codes',
      label: 'Recovery codes',
      kind: 'secret',
      value: (user) => user.recovery_code_hashes.join() || null,
    },
  ],
  ignored: [
    'id',
    'password_hash',
    'recovery_code_hashes',
    'is_reseller_login',
    'totp_pending_secret',
    'totp_last_step',
    'session_version',
    'kept_session_id',
    'last_login_at',
  ],
});

/** A reseller's password is that of its login, the only field of a reseller that a user's edit reaches. */
export const resellerPasswordDiff = defineDiff<User>({
  entity: 'reseller',
  id: (login) => login.reseller_id ?? '',
  name: (login) => login.reseller?.name ?? '',
  scope: (login) => login.reseller_id,
  fields: [PASSWORD],
});
