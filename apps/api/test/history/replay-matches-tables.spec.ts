import type { DiffBuilder } from '@auditrail/core';
import { AuditDatabase } from '@auditrail/nest';
import { Dice } from '../../src/demo/dice';
import { apiKeyDiff } from '../../src/modules/api-keys/api-key.diff';
import { invoiceDiff } from '../../src/modules/invoices/invoice.diff';
import { nasDeviceDiff } from '../../src/modules/nas/nas-device.diff';
import { permissionGroupDiff } from '../../src/modules/permission-groups/permission-group.diff';
import { resellerDiff } from '../../src/modules/resellers/reseller.diff';
import { serviceDiff } from '../../src/modules/services/service.diff';
import { subscriberDiff } from '../../src/modules/subscribers/subscriber.diff';
import { ticketDiff } from '../../src/modules/tickets/ticket.diff';
import { userDiff } from '../../src/modules/users/user.diff';
import { fresh, useBackOffice } from '../support/back-office';
import { PASSWORD } from '../support/people';

const app = useBackOffice({ backgroundJobs: false });
const dice = new Dice();

/** By route: the table, its diff builder, and the relations that the builder reads. */
const KINDS: Record<string, [string, DiffBuilder<any>, string[]]> = {
  services: ['services', serviceDiff, []],
  'permission-groups': ['permission_groups', permissionGroupDiff, ['reseller']],
  resellers: ['resellers', resellerDiff, ['parent']],
  users: ['users', userDiff, ['permission_group', 'reseller']],
  'api-keys': ['api_keys', apiKeyDiff, ['owner']],
  nas: ['nas_devices', nasDeviceDiff, []],
  subscribers: ['subscribers', subscriberDiff, []],
  invoices: ['invoices', invoiceDiff, []],
  tickets: ['tickets', ticketDiff, []],
};
const made: Record<string, number[]> = Object.fromEntries(
  Object.keys(KINDS).map((route) => [route, []]),
);

const any = (route: string) => dice.pick(made[route]?.length ? made[route] : [999]);
const orNone = (route: string) => (dice.between(0, 2) ? any(route) : null);
const money = () => dice.between(1, 4);
const account = () => ({
  username: fresh('login'),
  password: PASSWORD,
  permission_group_id: orNone('permission-groups'),
});
const BODIES: Record<string, () => object> = {
  services: () => ({ name: fresh('plan'), price: money() }),
  'permission-groups': () => ({
    name: fresh('group'),
    permissions: [dice.pick(['nas.view', 'users.view'])],
  }),
  resellers: () => ({ ...account(), name: fresh('shop'), parent_id: orNone('resellers') }),
  users: () => ({
    ...account(),
    user_type: dice.pick(['support', 'reseller']),
    reseller_id: any('resellers'),
  }),
  'api-keys': () => ({ name: fresh('key'), permissions: ['nas.view'] }),
  nas: () => ({
    name: fresh('nas'),
    ip_address: dice.pick(['192.0.2.1', '2001:DB8:0::1']),
    secret: fresh('secret'),
    reseller_id: orNone('resellers'),
  }),
  subscribers: () => ({
    username: fresh('sub'),
    password: 'p',
    service_id: any('services'),
    price: money(),
    note: dice.pick(['a', '', null]),
    reseller_id: orNone('resellers'),
    nas_id: orNone('nas'),
  }),
  invoices: () => ({ subscriber_id: any('subscribers'), amount: money() }),
  tickets: () => ({
    subject: fresh('ticket'),
    subscriber_id: orNone('subscribers'),
    assignee_id: orNone('users'),
  }),
};

async function create(route: string) {
  const answer = await app.admin.send('POST', `/${route}`, BODIES[route]?.());
  if (answer.status === 201) made[route]?.push(answer.body.id);
  return answer;
}

function edit(route: string) {
  const some = Object.entries(BODIES[route]?.() ?? {}).filter(() => dice.between(0, 1));
  return app.admin.send('PATCH', `/${route}/${any(route)}`, Object.fromEntries(some));
}

function bulk() {
  const [operation, value] = dice.pick([
    ['renew'],
    ['delete'],
    ['restore'],
    ['set_price', money()],
    ['set_reseller', orNone('resellers')],
    ['set_nas', orNone('nas')],
  ]);
  const ids = [any('subscribers'), any('subscribers')];
  return app.admin.send('POST', '/subscribers/bulk', { operation, value, ids });
}

async function undo() {
  const recent = await app.sql(
    `SELECT id FROM audit_logs WHERE entity_type IN ('subscriber', 'service', 'nas_device')
     ORDER BY id DESC LIMIT 5`,
  );
  return app.admin.send('POST', `/audit/${dice.pick(recent).id}/revert`);
}

const anyRoute = () => dice.pick(Object.keys(KINDS));
const CALLS = {
  create: () => create(anyRoute()),
  edit: () => edit(anyRoute()),
  editReseller: () => edit('resellers'),
  delete: (route = anyRoute()) => app.admin.send('DELETE', `/${route}/${any(route)}`),
  async deleteNewReseller() {
    const answer = await create('resellers');
    if (answer.status !== 201) return answer;
    return app.admin.send('DELETE', `/resellers/${made.resellers?.pop()}`);
  },
  restore: () => app.admin.send('POST', `/subscribers/${any('subscribers')}/restore`),
  renew: () => app.admin.send('POST', `/subscribers/${any('subscribers')}/renew`),
  pay: () => app.admin.send('POST', `/resellers/${any('resellers')}/balance`, { amount: 1 }),
  reply: () => app.admin.send('POST', `/tickets/${any('tickets')}/replies`, { body: 'Hello' }),
  bulk,
  undo,
};

/** Each live row's audited values, by id. */
async function tableValues(route: string) {
  const [table, diff, relations] = KINDS[route]!;
  const { manager } = app.nest.get(AuditDatabase);
  const load = (name: string, related: string[]) =>
    manager.find<any>(name, { relations: Object.fromEntries(related.map((one) => [one, true])) });
  const logins = (await load('users', ['permission_group'])).filter((u) => u.is_reseller_login);
  const live = (await load(table, relations)).filter((row) => !row.deleted_at && !row.revoked_at);
  return new Map(
    live.map((row) => {
      const login = logins.find(({ reseller_id }) => reseller_id === row.id);
      const changes = diff.changes(null, { ...row, login }, { currency: 'USD' });
      return [row.id, Object.fromEntries(changes.map((change) => [change.field, change.new]))];
    }),
  );
}

it('replays every record to its row after a seeded run of calls', async () => {
  for (const route of Object.keys(KINDS)) for (let n = 0; n < 4; n++) await create(route);
  const worked = new Set<string>();
  for (let n = 0; n < 300; n++) {
    const [name, call] = dice.pick(Object.entries(CALLS));
    const { status } = await call();
    expect(status).toBeLessThan(500);
    if (status < 300) worked.add(name);
  }
  expect([...worked].sort()).toEqual(Object.keys(CALLS).sort());

  for (const [route, [, { entity }]] of Object.entries(KINDS)) {
    const rows = await tableValues(route);
    const logged = await app.sql(
      `SELECT entity_id::integer AS id FROM audit_logs WHERE entity_type = $1 AND action = 'create'`,
      [entity],
    );
    for (const id of new Set([...rows.keys(), ...logged.map((entry) => entry.id)])) {
      const state = await app.admin.get(`/audit/state?entity_type=${entity}&entity_id=${id}`);
      const filled = state.fields.filter(({ value }: any) => value !== null);
      const values = Object.fromEntries(filled.map(({ field, value }: any) => [field, value]));
      expect([entity, id, state.complete, state.status === 'deleted' ? undefined : values]).toEqual(
        [entity, id, true, rows.get(id)],
      );
    }
  }
});
