import { ApiClient } from '../../../test/support/api-client';
import { PASSWORD, people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';

const app = useApp({ backgroundJobs: false });
const { reseller, user, lastEntry } = people(app);
const MANAGE = ['api-keys.view', 'api-keys.create', 'api-keys.edit', 'api-keys.delete'];

async function mint(owner: ApiClient, permissions: string[]) {
  const made = await owner.post('/api-keys', { name: 'billing', permissions });
  return { ...made, api: new ApiClient(app.url, made.key) };
}

it('is shown once, stored hashed, masked in its entry and named in those it causes', async () => {
  const { id, key, api } = await mint(app.admin, ['services.create']);
  expect((await lastEntry()).changes).toContainEqual(
    expect.objectContaining({ field: 'key', new: '***' }),
  );
  await api.post('/services', { name: 'Fibre', price: 1 });
  expect(await lastEntry()).toMatchObject({ username: 'admin', api_key: { id, name: 'billing' } });
  const [row] = await app.sql('SELECT * FROM api_keys WHERE id = $1', [id]);
  const shown = JSON.stringify([
    await app.admin.get('/api-keys'),
    await app.sql('SELECT * FROM audit_logs'),
  ]);
  expect(JSON.stringify(row) + shown).not.toContain(key);
  expect(shown).not.toContain(row.key_hash);
  expect(row.last_used_at).not.toBeNull();
});

it("is no admin, even an admin's", async () => {
  const { api } = await mint(app.admin, ['users.create', 'users.edit']);
  expect(await api.get('/auth/me')).toMatchObject({
    is_admin: false,
    permissions: ['users.create', 'users.edit'],
  });
  expect(await statusOf(api, 'GET', '/settings')).toBe(403);
  expect(await statusOf(api, 'GET', '/services')).toBe(403);
  expect(
    await statusOf(api, 'POST', '/users', {
      username: 'x',
      password: PASSWORD,
      user_type: 'admin',
    }),
  ).toBe(403);
  expect(await statusOf(api, 'PATCH', '/users/1', { is_active: true })).toBe(403);
});

it("has at most its owner's present permissions and scope", async () => {
  const owner = await reseller([...MANAGE, 'resellers.view']);
  await reseller();
  const wider = { name: 'wide', permissions: ['audit.view'] };
  expect(await statusOf(owner.api, 'POST', '/api-keys', wider)).toBe(403);
  const { id, api } = await mint(owner.api, ['resellers.view']);
  expect(await statusOf(owner.api, 'PATCH', `/api-keys/${id}`, wider)).toBe(403);
  expect((await api.get('/resellers')).data).toMatchObject([{ id: owner.id }]);
  expect((await owner.api.get('/api-keys')).data).toMatchObject([{ id }]);
  await app.admin.patch(`/permission-groups/${owner.permission_group_id}`, { permissions: [] });
  expect(await statusOf(api, 'GET', '/resellers')).toBe(403);
  await app.admin.patch(`/resellers/${owner.id}`, { is_active: false });
  expect(await statusOf(api, 'GET', '/auth/me')).toBe(401);
});

it('manages no credentials', async () => {
  const { id, api } = await mint(app.admin, [...MANAGE, 'users.edit']);
  const other = await user();
  const attempts: [string, string, object?][] = [
    ['POST', '/api-keys', { name: 'child', permissions: [] }],
    ['PATCH', `/api-keys/${id}`, { expires_at: null }],
    ['PATCH', `/users/${other.id}`, { password: 'taken over' }],
    ['DELETE', `/users/${other.id}/two-factor`],
    ['POST', '/auth/password', { current_password: 'x', new_password: PASSWORD }],
    ['POST', '/auth/two-factor/setup', { password: 'x' }],
  ];
  for (const attempt of attempts) expect(await statusOf(api, ...attempt)).toBe(403);
  expect(await statusOf(api, 'POST', '/auth/logout')).toBe(400);
});

it('stops when it expires or is revoked, and its use is then recorded', async () => {
  const { id, api } = await mint(app.admin, []);
  await app.admin.patch(`/api-keys/${id}`, { expires_at: '2020-01-01' });
  expect(await statusOf(api, 'GET', '/auth/me')).toBe(401);
  expect((await lastEntry()).description).toContain('expired API key');

  const { api: weaker } = await user(MANAGE);
  expect(await statusOf(weaker, 'PATCH', `/api-keys/${id}`, { expires_at: null })).toBe(403);
  expect(await statusOf(weaker, 'DELETE', `/api-keys/${id}`)).toBe(403);
  await app.admin.delete(`/api-keys/${id}`);
  expect(await lastEntry()).toMatchObject({
    action: 'delete',
    description: 'Revoked API key "billing"',
  });
  expect(await statusOf(api, 'GET', '/auth/me')).toBe(401);
  expect(await lastEntry()).toMatchObject({
    action: 'login_failed',
    api_key: { id },
    description: expect.stringContaining('revoked API key'),
  });
  expect(await statusOf(app.admin, 'GET', `/api-keys/${id}`)).toBe(404);
});
