import { IconCoins, IconLogin2, IconSitemap } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api, because, byId, type Schema, unwrap } from '../../shared/api/client';
import { FormButton } from '../../shared/form/form-button';
import { collection } from '../../shared/resource/collection';
import { IS_ACTIVE, PERMISSION_GROUP } from '../../shared/resource/common-fields';
import { RESELLERS } from '../../shared/resource/references';
import { resourcePages } from '../../shared/resource/resource-pages';
import { ChangeOwnPassword } from '../../shared/session/change-own-password';
import { reloadAt } from '../../shared/session/session';
import { ActiveStatus, Money, RecordLink } from '../../shared/ui/values';
import { SubResellers, TreePosition } from './reseller-tree';

function actions({ id, name, balance, user_id }: Schema<'ResellerDto'>): ReactNode {
  return (
    <>
      <ChangeOwnPassword userId={user_id} />
      <FormButton
        label="Login as Reseller"
        title={`Log in as ${name}?`}
        access="admin"
        icon={IconLogin2}
        explanation="You will see and do only what they can. Every entry names both of you until you go back."
        submit={(_, reason) =>
          unwrap(
            api.POST('/api/auth/impersonate', { body: { reseller_id: id }, ...because(reason) }),
          ).then(() => reloadAt('/'))
        }
      />
      <FormButton
        label="Change balance"
        title={`Change the balance of ${name}`}
        access="resellers.edit"
        icon={IconCoins}
        explanation={
          <>
            The balance is <Money value={balance} />.
          </>
        }
        fields={[
          {
            name: 'amount',
            label: 'Amount',
            description: 'Added to the balance. Start with a minus sign to deduct.',
            kind: 'money',
            signed: true,
            required: true,
          },
        ]}
        submit={(body: Schema<'BalanceChangeDto'>, reason) =>
          unwrap(api.POST('/api/resellers/{id}/balance', { body, ...byId(id, reason) }))
        }
        done="Changed the balance."
      />
    </>
  );
}

export const { List, Record } = resourcePages(collection('resellers'), {
  entityType: 'reseller',
  title: 'Resellers',
  noun: 'reseller',
  description: 'Partners who manage their own subscribers, and see only those.',
  icon: IconSitemap,
  columns: [
    { header: 'Name', cell: (row) => row.name },
    { header: 'Username', cell: (row) => row.username, from: 'lg' },
    { header: 'Parent', cell: (row) => row.parent_name, from: 'sm' },
    { header: 'Permission group', cell: (row) => row.permission_group_name, from: 'sm' },
    { header: 'Balance', cell: (row) => <Money value={row.balance} />, align: 'right' },
    { header: 'Status', cell: (row) => <ActiveStatus row={row} /> },
  ],
  fields: [
    { name: 'name', label: 'Name', required: true, half: true },
    { name: 'parent_id', label: 'Parent', kind: 'reference', source: RESELLERS, half: true },
    { name: 'username', label: 'Username', required: true, half: true },
    {
      name: 'password',
      label: 'Password',
      kind: 'secret',
      required: true,
      half: true,
      when: (reseller, me) => reseller['id'] !== me.reseller_id,
    },
    PERMISSION_GROUP,
    {
      name: 'credit_limit',
      label: 'Credit limit',
      kind: 'money',
      initial: '0.00',
      required: true,
      half: true,
    },
    IS_ACTIVE,
  ],
  nameOf: (row) => row.name,
  badge: (row) => <ActiveStatus row={row} />,
  details: (row) => [
    ['Position', <TreePosition reseller={row} />],
    ['Login', <RecordLink to="users" id={row.user_id} name={row.username} />],
    [
      'Permission group',
      <RecordLink
        to="permission-groups"
        id={row.permission_group_id}
        name={row.permission_group_name}
      />,
    ],
    ['Balance', <Money value={row.balance} />],
    ['Credit limit', <Money value={row.credit_limit} />],
  ],
  actions,
  sections: (row) => <SubResellers parentId={row.id} />,
});
