import type { ApiClient } from '../../../test/support/api-client';
import { fresh, useBackOffice } from '../../../test/support/back-office';
import { PASSWORD } from '../../../test/support/people';
import { PERMISSIONS } from '../../modules/access/permissions';

const app = useBackOffice();
const SECRET = 'northern';

/** A subscriber of `owner`, with North's NAS, and a ticket that North's technician has answered. */
async function served(north: any, owner = north) {
  const nas = await app.nas({ name: fresh(`${SECRET}-nas`) }, north.api);
  const group = await north.api.post('/permission-groups', {
    name: fresh(`${SECRET}-group`),
    permissions: [...PERMISSIONS],
  });
  const login = { password: PASSWORD, user_type: 'support', permission_group_id: group.id };
  const technician = await north.api.post('/users', { ...login, username: fresh(SECRET) });
  const api = await app.signIn(technician.username, PASSWORD);
  const subscriber = await app.subscriber({ nas_id: nas.id, reseller_id: owner.id }, api);
  const ticket = await api.post('/tickets', {
    subject: 'No link',
    subscriber_id: subscriber.id,
    assignee_id: technician.id,
  });
  await api.post(`/tickets/${ticket.id}/replies`, { body: 'On it' });
  return { nas, group, login, technician, subscriber, ticket };
}

/** Makes calls that must succeed, and keeps all that they answer. */
function reader(api: ApiClient) {
  const answers: string[] = [];
  const call = async (method: string, path: string, body?: object) => {
    const answer = await api.send(method, path, body);
    expect(`${answer.status} ${path} ${answer.text}`).toMatch(/^2/);
    answers.push(answer.text);
    return answer.body;
  };
  const withLog = async () => {
    await call('GET', '/audit/export?format=ndjson');
    for (const { id, bulk } of (await call('GET', '/audit?limit=100')).data) {
      await call('GET', `/audit/${id}/revert`);
      if (bulk) await call('GET', `/audit/${id}/items`);
    }
    return answers.join('\n');
  };
  return { call, withLog };
}

/** All that a reseller learns by reading, editing and deleting the two records. */
async function learnt(api: ApiClient, { subscriber, ticket }: any) {
  const { call, withLog } = reader(api);
  const [one, its] = [`/subscribers/${subscriber.id}`, `/tickets/${ticket.id}`];
  const bulk = (body: object) =>
    call('POST', '/subscribers/bulk', { ...body, ids: [subscriber.id] });
  for (const path of ['/subscribers', one, '/tickets', its, `${its}/replies`]) {
    await call('GET', path);
  }
  await call('PATCH', one, {});
  await bulk({ operation: 'set_nas', value: null, preview: true });
  await call('POST', `/audit/${(await bulk({ operation: 'delete' })).audit_id}/revert`);
  await call('DELETE', one);
  await call('POST', `${one}/restore`);
  await call('PATCH', one, { nas_id: null });
  await call('PATCH', its, { status: 'closed' });
  await call('DELETE', its);
  await call('GET', `${one}/bulk-history`);
  for (const route of ['history', 'state']) {
    await call('GET', `/audit/${route}?entity_type=subscriber&entity_id=${subscriber.id}`);
  }
  return withLog();
}

it.each<[string, (id: number, to: number) => Promise<unknown>]>([
  ['an edit', (id, to) => app.admin.patch(`/subscribers/${id}`, { reseller_id: to })],
  [
    'a bulk action',
    (id, to) =>
      app.admin.post('/subscribers/bulk', { operation: 'set_reseller', value: to, ids: [id] }),
  ],
  ['SQL', (id, to) => app.sql('UPDATE subscribers SET reseller_id = $2 WHERE id = $1', [id, to])],
])("hides North's names on a subscriber that %s moved to South", async (_name, move) => {
  const [north, south] = [await app.reseller(), await app.reseller()];
  const records = await served(north);
  const { subscriber, nas } = records;
  await move(subscriber.id, south.id);
  expect((await app.admin.get(`/subscribers/${subscriber.id}`)).nas_name).toBe(nas.name);
  const text = await learnt(south.api, records);
  expect(text).toContain(`NAS: #${nas.id} (name hidden) → (empty)`);
  expect(text).not.toContain(SECRET);
});

it('hides them in what a sub-reseller wrote before it moved to South', async () => {
  const [north, south] = [await app.reseller(), await app.reseller()];
  const branch = await app.reseller(north.id);
  await learnt(branch.api, await served(north, branch));
  const records = await served(north, branch);
  await app.admin.patch(`/resellers/${branch.id}`, { parent_id: south.id });
  expect(await learnt(south.api, records)).not.toContain(SECRET);
});

it("shows a reseller its own names and the provider's, until they go to another", async () => {
  const [north, south] = [await app.reseller(), await app.reseller()];
  const { nas, technician, subscriber, ticket } = await served(north);
  const names = async () => {
    const { nas_name, last_modified_by } = await north.api.get(`/subscribers/${subscriber.id}`);
    const { assignee_username } = await north.api.get(`/tickets/${ticket.id}`);
    const { data } = await north.api.get(`/tickets/${ticket.id}/replies`);
    return [nas_name, last_modified_by, assignee_username, data[0].author];
  };
  const moveTo = async (reseller_id: number | null) => {
    await app.admin.patch(`/nas/${nas.id}`, { reseller_id });
    await app.admin.patch(`/users/${technician.id}`, { reseller_id });
  };
  const shown = [nas.name, ...Array(3).fill(technician.username)];
  expect(await names()).toEqual(shown);
  await moveTo(null);
  expect(await names()).toEqual(shown);
  await moveTo(south.id);
  expect(await names()).toEqual(Array(4).fill(expect.stringContaining('(name hidden)')));
});

it("hides the name of North's group on a reseller that moved to South", async () => {
  const [north, south] = [await app.reseller(), await app.reseller()];
  const { group } = await served(north);
  const { call, withLog } = reader(south.api);
  for (const last of [['PATCH', { permission_group_id: null }], ['DELETE']] as const) {
    const { id } = await north.api.post('/resellers', {
      name: 'Branch',
      username: fresh('branch'),
      password: PASSWORD,
      permission_group_id: group.id,
    });
    await app.admin.patch(`/resellers/${id}`, { parent_id: south.id });
    await call('GET', '/resellers');
    await call('GET', `/resellers/${id}`);
    await call('POST', `/resellers/${id}/balance`, { amount: 1 });
    await call('PATCH', `/resellers/${id}`, { name: 'Renamed' });
    await call(last[0], `/resellers/${id}`, last[1]);
  }
  expect(await withLog()).not.toContain(SECRET);
});

it("hides the name of North's group on a user who moved to South", async () => {
  const [north, south] = [await app.reseller(), await app.reseller()];
  const { group, login } = await served(north);
  const { call, withLog } = reader(south.api);
  for (const last of [['PATCH', { permission_group_id: null }], ['DELETE']] as const) {
    const { id } = await north.api.post('/users', { ...login, username: fresh('clerk') });
    await app.admin.patch(`/users/${id}`, { reseller_id: south.id });
    await call('GET', '/users');
    await call('GET', `/users/${id}`);
    await call('PATCH', `/users/${id}`, { full_name: 'A', permission_group_id: group.id });
    await call(last[0], `/users/${id}`, last[1]);
  }
  expect(await withLog()).not.toContain(SECRET);
});
