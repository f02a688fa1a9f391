import { IconUserShield } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api, byId, type Schema, unwrap } from '../../shared/api/client';
import { optionsOf, type Values } from '../../shared/form/field';
import { FormButton } from '../../shared/form/form-button';
import { humanise } from '../../shared/labels';
import { collection } from '../../shared/resource/collection';
import {
  EXPIRES_AT,
  IS_ACTIVE,
  PERMISSION_GROUP,
  RESELLER,
} from '../../shared/resource/common-fields';
import { resourcePages } from '../../shared/resource/resource-pages';
import { ChangeOwnPassword } from '../../shared/session/change-own-password';
import { type SessionUser, useSession } from '../../shared/session/session';
import { ActiveStatus, RecordLink, Time } from '../../shared/ui/values';

type User = Schema<'UserDto'>;

const TYPES = optionsOf<User['user_type']>([
  'support',
  'collector',
  'reseller',
  'sub_reseller',
  'admin',
]);

/** A reseller's own login gets its name, type and group from the reseller. */
const isStaff = ({ is_reseller_login }: Values): boolean => is_reseller_login !== true;
const needsGroup = (values: Values): boolean => isStaff(values) && values['user_type'] !== 'admin';

/** Not for one's own account, nor for the login of one's own reseller. */
function mayReset(account: Values, me: SessionUser): boolean {
  const isSuperior = !isStaff(account) && account['reseller_id'] === me.reseller_id;
  return account['id'] !== me.id && !isSuperior;
}
const mayRestrict = (account: Values, me: SessionUser): boolean =>
  me.is_admin || mayReset(account, me);

function ResetTwoFactor({ user }: { user: User }): ReactNode {
  const me = useSession().user;
  if (!mayReset(user, me) || !user.two_factor_enabled) return null;
  return (
    <FormButton
      label="Reset two-factor"
      title={`Reset two-factor for ${user.username}?`}
      access="users.edit"
      explanation="Their password alone signs them in until they set it up again."
      submit={(_, reason) =>
        unwrap(api.DELETE('/api/users/{id}/two-factor', byId(user.id, reason)))
      }
      done="Two-factor is off for this user."
    />
  );
}

export const { List, Record } = resourcePages(collection('users'), {
  entityType: 'user',
  title: 'Users',
  noun: 'user',
  description: 'Everyone who can sign in to this panel.',
  icon: IconUserShield,
  filters: [{ name: 'user_type', label: 'Type', placeholder: 'Any type', options: TYPES }],
  columns: [
    { header: 'Username', cell: (row) => row.username },
    { header: 'Full name', cell: (row) => row.full_name, from: 'lg' },
    { header: 'Type', cell: (row) => humanise(row.user_type) },
    { header: 'Permission group', cell: (row) => row.permission_group_name, from: 'sm' },
    { header: 'Reseller', cell: (row) => row.reseller_name, from: 'sm' },
    { header: 'Last sign-in', cell: (row) => <Time value={row.last_login_at} />, from: 'lg' },
    { header: 'Status', cell: (row) => <ActiveStatus row={row} /> },
  ],
  fields: [
    { name: 'username', label: 'Username', required: true, half: true, when: isStaff },
    {
      name: 'password',
      label: 'Password',
      kind: 'secret',
      required: true,
      half: true,
      when: mayReset,
    },
    { name: 'full_name', label: 'Full name', half: true },
    { name: 'email', label: 'Email', kind: 'email', half: true },
    {
      name: 'user_type',
      label: 'Type',
      kind: 'select',
      options: TYPES,
      initial: 'support',
      required: true,
      half: true,
      when: isStaff,
    },
    { ...PERMISSION_GROUP, when: needsGroup },
    { ...RESELLER, when: isStaff },
    { ...EXPIRES_AT, when: mayRestrict },
    { ...IS_ACTIVE, when: mayRestrict },
  ],
  nameOf: (row) => row.username,
  badge: (row) => <ActiveStatus row={row} />,
  details: (row) => [
    ['Type', humanise(row.user_type)],
    ['Full name', row.full_name],
    ['Email', row.email],
    [
      'Permission group',
      row.user_type === 'admin' ? (
        'Admins hold every permission'
      ) : (
        <RecordLink
          to="permission-groups"
          id={row.permission_group_id}
          name={row.permission_group_name}
        />
      ),
    ],
    [
      row.is_reseller_login ? 'Login of' : 'Reseller',
      <RecordLink to="resellers" id={row.reseller_id} name={row.reseller_name} />,
    ],
    ['Two-factor', row.two_factor_enabled ? 'On' : 'Off'],
    ['Works until', <Time value={row.expires_at} />],
    ['Last sign-in', <Time value={row.last_login_at} />],
  ],
  actions: (row) => (
    <>
      <ChangeOwnPassword userId={row.id} />
      <ResetTwoFactor user={row} />
    </>
  ),
});
