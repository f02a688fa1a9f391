import { fresh, PASSWORD, people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';
import { ResellerTree } from '../reseller-tree/reseller-tree';

const app = useApp({ backgroundJobs: false });
const { reseller, user, group, entriesOf, lastEntry, login } = people(app);
const MANAGE = ['resellers.view', 'resellers.create', 'resellers.edit', 'resellers.delete'];
const minimal = () => ({ name: fresh('R'), username: fresh('r'), password: PASSWORD });

it('creates a reseller and its login, each with its entry, in its own scope', async () => {
  let made: any;
  const entries = await entriesOf(
    async () => (made = await app.admin.post('/resellers', minimal())),
  );
  expect(entries).toMatchObject([
    { description: `Created user "${made.username}"`, entity_scope: made.id },
    { description: `Created reseller "${made.name}"`, entity_scope: made.id },
  ]);
  expect(entries[1].changes).toContainEqual(
    expect.objectContaining({ field: 'password', new: '***' }),
  );
  expect((await login(made.username)).body.user).toMatchObject({
    user_type: 'reseller',
    reseller_id: made.id,
    permissions: [],
  });
});

it('leaves no reseller behind when the username is taken', async () => {
  const body = { ...minimal(), username: 'ADMIN' };
  expect((await app.admin.send('POST', '/resellers', body)).body).toMatchObject({
    status: 409,
    errors: [{ field: 'username' }],
  });
  expect((await app.admin.get(`/resellers?q=${body.name}`)).meta.total).toBe(0);
});

it('shows both group names, and nothing for a save that changes nothing', async () => {
  const r = await reseller();
  const next = await group([]);
  await app.admin.patch(`/resellers/${r.id}`, { permission_group_id: next.id, credit_limit: 50 });
  expect((await lastEntry()).description).toBe(
    `Updated reseller "${r.name}": Permission group: ${r.permission_group_name} → ${next.name}, Credit limit: $0.00 → $50.00`,
  );
  const same = { name: r.name, password: PASSWORD, credit_limit: '50.0', parent_id: null };
  expect(await entriesOf(() => app.admin.patch(`/resellers/${r.id}`, same))).toEqual([]);
  expect(await statusOf(r.api, 'GET', '/auth/me')).toBe(200);
});

it('shows a reseller its own subtree only, at any depth', async () => {
  const top = await reseller(MANAGE);
  const other = await reseller();
  const middle = await top.api.post('/resellers', minimal());
  const low = await top.api.post('/resellers', { ...minimal(), parent_id: middle.id });
  expect(middle.parent_id).toBe(top.id);
  const ids = (await top.api.get('/resellers')).data.map((row: any) => row.id);
  expect(ids.sort()).toEqual([top.id, middle.id, low.id].sort());
  expect((await top.api.get(`/resellers?parent_id=${middle.id}`)).data).toMatchObject([
    { id: low.id },
  ]);
  expect((await top.api.get(`/resellers/${low.id}`)).ancestors).toMatchObject([
    { id: top.id },
    { id: middle.id },
  ]);
  expect((await login(low.username)).body.user.user_type).toBe('sub_reseller');
  for (const method of ['GET', 'PATCH', 'DELETE']) {
    const body = method === 'PATCH' ? { name: 'mine' } : undefined;
    expect(await statusOf(top.api, method, `/resellers/${other.id}`, body)).toBe(404);
  }
  for (const parent_id of [other.id, null, 999_999]) {
    expect(await statusOf(top.api, 'POST', '/resellers', { ...minimal(), parent_id })).toBe(403);
    expect(await statusOf(top.api, 'PATCH', `/resellers/${low.id}`, { parent_id })).toBe(403);
  }
});

it('keeps a reseller, and its staff, from changing the terms it was given', async () => {
  const r = await reseller(MANAGE);
  const staff = await user(MANAGE, { reseller_id: r.id });
  const terms = [
    { credit_limit: 5 },
    { permission_group_id: null },
    { is_active: false },
    { parent_id: r.id },
  ];
  for (const { api } of [r, staff]) {
    for (const body of terms)
      expect(await statusOf(api, 'PATCH', `/resellers/${r.id}`, body)).toBe(403);
    expect(await statusOf(api, 'POST', `/resellers/${r.id}/balance`, { amount: 5 })).toBe(403);
    expect(await statusOf(api, 'DELETE', `/resellers/${r.id}`)).toBe(403);
  }
  expect(await lastEntry()).toMatchObject({ outcome: 'denied', action: 'delete' });
  expect((await r.api.patch(`/resellers/${r.id}`, { name: 'Renamed', credit_limit: 0 })).name).toBe(
    'Renamed',
  );
});

it('keeps the login of a reseller that holds more out of reach', async () => {
  const r = await reseller(MANAGE);
  const stronger = await reseller(['audit.view'], { parent_id: r.id });
  const path = `/resellers/${stronger.id}`;
  for (const body of [
    { password: 'taken over' },
    { username: 'x' },
    { permission_group_id: null },
  ]) {
    expect(await statusOf(r.api, 'PATCH', path, body)).toBe(403);
  }
  expect(await statusOf(r.api, 'DELETE', path)).toBe(403);
  expect(await statusOf(r.api, 'PATCH', path, { credit_limit: 10 })).toBe(200);
  const { permission_group_id } = stronger;
  expect(await statusOf(r.api, 'POST', '/resellers', { ...minimal(), permission_group_id })).toBe(
    403,
  );
});

it('records a move in the lowest scope that holds both ends, and retypes the login', async () => {
  const top = await reseller();
  const [left, right] = [
    await reseller([], { parent_id: top.id }),
    await reseller([], { parent_id: top.id }),
  ];
  const moved = await reseller([], { parent_id: left.id });
  await app.admin.patch(`/resellers/${moved.id}`, { parent_id: right.id });
  expect(await lastEntry()).toMatchObject({
    entity_scope: top.id,
    description: `Updated reseller "${moved.name}": Parent: ${left.name} → ${right.name}`,
  });
  const tree = app.nest.get(ResellerTree);
  expect(await tree.lowestCommon([moved.id, right.id, moved.id])).toBe(right.id);
  expect(await tree.lowestCommon([moved.id, left.id])).toBe(top.id);
  await app.admin.patch(`/resellers/${moved.id}`, { parent_id: null });
  expect((await lastEntry()).entity_scope).toBe(0);
  expect(await tree.lowestCommon([moved.id, left.id])).toBeNull();
  expect((await moved.api.get('/auth/me')).user_type).toBe('reseller');
});

it('makes no cycle, even from moves at the same moment', async () => {
  const ring = await Promise.all([1, 2, 3].map(() => app.admin.post('/resellers', minimal())));
  expect(
    await statusOf(app.admin, 'PATCH', `/resellers/${ring[0].id}`, { parent_id: ring[0].id }),
  ).toBe(400);
  const statuses = await Promise.all(
    ring.map((r, at) =>
      statusOf(app.admin, 'PATCH', `/resellers/${r.id}`, { parent_id: ring[(at + 1) % 3].id }),
    ),
  );
  expect(statuses.sort()).toEqual([200, 200, 400]);
});

it('changes a balance exactly, in turn, and within the credit limit', async () => {
  const r = await reseller([], { credit_limit: 10 });
  const path = `/resellers/${r.id}/balance`;
  const entries = await entriesOf(() =>
    Promise.all([1, 2, 3].map(() => app.admin.post(path, { amount: 0.1, note: 'cash' }))),
  );
  expect(entries.map(({ changes, reason }) => [changes[0].old, changes[0].new, reason])).toEqual([
    ['0.00', '0.10', 'cash'],
    ['0.10', '0.20', 'cash'],
    ['0.20', '0.30', 'cash'],
  ]);
  expect(await statusOf(app.admin, 'POST', path, { amount: '-10.31' })).toBe(409);
  expect(await statusOf(app.admin, 'POST', path, { amount: '9999999999.99' })).toBe(400);
  expect((await app.admin.post(path, { amount: '-10.30' })).balance).toBe('-10.00');
});

it('keeps both the note and the reason of a balance change, however long', async () => {
  const path = `/resellers/${(await reseller()).id}/balance`;
  const paid = async (reason: string, note?: string) => {
    await app.admin.with({ 'x-audit-reason': reason }).post(path, { amount: 1, note });
    return lastEntry();
  };
  expect((await paid('Ticket 7', 'cash')).reason).toBe('Ticket 7; cash');
  expect((await paid('cash', 'cash')).reason).toBe('cash');
  expect((await paid('Ticket 7')).reason).toBe('Ticket 7');
  const note = 'n'.repeat(997);
  expect((await paid('r', note)).reason).toBe(`r; ${note}`);
  expect(await paid('rr', note)).toMatchObject({
    reason: 'rr',
    description: expect.stringContaining(`$4.00 → $5.00. Note: ${note}`),
  });
});

it('puts what it does to its users in their own histories', async () => {
  const [top, r] = [await reseller(), await reseller()];
  const deputy = await user([], { reseller_id: r.id, user_type: 'reseller' });
  const clerk = await user([], { reseller_id: r.id });
  const historyOf = async (id: number) =>
    (await app.admin.get(`/audit/history?entity_type=user&entity_id=${id}`)).data.map(
      ({ entry }: any) => entry.description,
    );
  await app.admin.patch(`/resellers/${r.id}`, { username: 'renamed' });
  await app.admin.patch(`/resellers/${r.id}`, { parent_id: top.id, name: 'Moved' });
  expect((await historyOf(deputy.id))[0]).toContain('Type: Reseller → Sub-reseller');
  expect(await historyOf(clerk.id)).toHaveLength(1);
  for (const { id } of [deputy, clerk]) await app.admin.delete(`/users/${id}`);
  await app.admin.delete(`/resellers/${r.id}`);
  expect(await historyOf(r.user_id)).toEqual([
    'Deleted user "renamed"',
    'Updated user "renamed": Type: Reseller → Sub-reseller',
    `Updated user "renamed": Username: ${r.username} → renamed`,
    `Created user "${r.username}"`,
  ]);
});

it("has a new password in its own history and its login's, however it was set", async () => {
  const r = await reseller();
  await r.api.post('/auth/password', { current_password: PASSWORD, new_password: `${PASSWORD} 1` });
  await app.admin.patch(`/users/${r.user_id}`, { password: `${PASSWORD} 2` });
  await app.admin.patch(`/users/${r.user_id}`, { full_name: 'Only the login' });
  await app.admin.patch(`/resellers/${r.id}`, { password: `${PASSWORD} 3` });
  const updates = async (record: string) =>
    (await app.admin.get(`/audit?action=update&${record}`)).data.map(
      ({ changes }: any) => changes[0].field,
    );
  expect(await updates(`entity_type=reseller&entity_id=${r.id}`)).toEqual(
    Array(3).fill('password'),
  );
  expect(await updates(`entity_type=user&entity_id=${r.user_id}`)).toEqual([
    'password',
    'full_name',
    'password',
    'password',
  ]);
});

it('says what keeps a reseller from being deleted', async () => {
  const r = await reseller();
  await reseller([], { parent_id: r.id });
  await user([], { reseller_id: r.id });
  await app.admin.post('/nas', {
    name: 'edge',
    ip_address: '192.0.2.1',
    secret: 'shh',
    reseller_id: r.id,
  });
  expect((await app.admin.send('DELETE', `/resellers/${r.id}`)).body).toMatchObject({
    status: 409,
    detail: `"${r.name}" is still in use by 1 sub-reseller, 1 NAS device, 1 user.`,
  });
});

it('keeps the entries about deleted sub-resellers in sight of those above', async () => {
  const top = await reseller([...MANAGE, 'audit.view']);
  const other = await reseller(['audit.view']);
  const middle = await top.api.post('/resellers', minimal());
  const low = await top.api.post('/resellers', { ...minimal(), parent_id: middle.id });
  await top.api.delete(`/resellers/${low.id}`);
  const { id } = await lastEntry();
  await top.api.delete(`/resellers/${middle.id}`);
  expect((await top.api.get(`/audit/${id}`)).description).toBe(`Deleted reseller "${low.name}"`);
  expect(await statusOf(other.api, 'GET', `/audit/${id}`)).toBe(404);
  expect((await login(low.username)).status).toBe(401);
  expect(await statusOf(top.api, 'POST', '/resellers', { ...minimal(), parent_id: low.id })).toBe(
    400,
  );
});
