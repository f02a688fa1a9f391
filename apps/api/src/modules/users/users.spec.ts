import { enrol, fresh, PASSWORD, people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';

const app = useApp({ backgroundJobs: false });
const { reseller, user, group, entriesOf, lastEntry, login } = people(app);
const MANAGE = ['users.view', 'users.create', 'users.edit', 'users.delete'];
const minimal = (user_type = 'support') => ({
  username: fresh('u'),
  password: PASSWORD,
  user_type,
});

it('gives a user with no group no permissions, and returns no secret', async () => {
  const made = await app.admin.post('/users', minimal('collector'));
  expect(JSON.stringify(made)).not.toMatch(/password|argon|secret/);
  expect(await statusOf(await app.signIn(made.username, PASSWORD), 'GET', '/users')).toBe(403);
  expect(await lastEntry()).toMatchObject({ outcome: 'denied', user_type: 'collector' });
  expect((await app.admin.get('/users?user_type=collector')).data).toMatchObject([{ id: made.id }]);
});

it.each([
  ['password', { password: 'short' }],
  ['user_type', { user_type: 'system' }],
  ['reseller_id', { user_type: 'reseller' }],
  ['reseller_id', { reseller_id: 999 }],
  ['permission_group_id', { permission_group_id: 999 }],
  ['expires_at', { expires_at: '2026-02-30' }],
  ['is_admin', { is_admin: true }],
])('names a bad %s', async (field, bad) => {
  const { body } = await app.admin.send('POST', '/users', { ...minimal(), ...bad });
  expect(body).toMatchObject({ status: 400, errors: [{ field }] });
});

it('says "Password changed" only when it did, and then ends the sessions', async () => {
  const u = await user();
  expect(await entriesOf(() => app.admin.patch(`/users/${u.id}`, { password: PASSWORD }))).toEqual(
    [],
  );
  expect(await statusOf(u.api, 'GET', '/auth/me')).toBe(200);
  await app.admin.patch(`/users/${u.id}`, { password: 'another one' });
  expect((await lastEntry()).description).toBe(`Updated user "${u.username}": Password changed`);
  expect(await statusOf(u.api, 'GET', '/auth/me')).toBe(401);
  expect((await login(u.username, 'another one')).status).toBe(200);
});

it("reads an expiry date as the end of that day in the panel's zone", async () => {
  await app.admin.patch('/settings', { timezone: 'Asia/Tokyo' });
  const made = await app.admin.post('/users', { ...minimal(), expires_at: '2090-05-12' });
  expect(made.expires_at).toBe('2090-05-12T14:59:59.999Z');
  const same = { expires_at: '2090-05-12T16:59:59.999+02:00' };
  expect(await entriesOf(() => app.admin.patch(`/users/${made.id}`, same))).toEqual([]);
});

it('keeps the names that entries had, and tells namesakes apart by id', async () => {
  const [bob, ann] = [await user([], { username: 'bob' }), await user([], { username: 'ann' })];
  await app.admin.delete(`/users/${bob.id}`);
  await app.admin.patch(`/users/${ann.id}`, { username: 'anna' });
  const second = await user([], { username: 'ann' });
  expect(
    await app.sql(
      `SELECT username, user_id FROM audit_logs WHERE action = 'login' AND username IN ('ann', 'bob') ORDER BY id`,
    ),
  ).toEqual([
    { username: 'bob', user_id: bob.id },
    { username: 'ann', user_id: ann.id },
    { username: 'ann', user_id: second.id },
  ]);
  expect(await statusOf(bob.api, 'GET', '/auth/me')).toBe(401);
});

describe('a manager of users who is no admin', () => {
  it('makes no admin, and grants nothing that it lacks', async () => {
    const { api, id } = await user(MANAGE);
    const weaker = await api.post('/users', minimal());
    const permission_group_id = (await group(['audit.view'])).id;
    expect(await statusOf(api, 'POST', '/users', minimal('admin'))).toBe(403);
    expect(await statusOf(api, 'POST', '/users', { ...minimal(), permission_group_id })).toBe(403);
    for (const target of [id, weaker.id]) {
      expect(await statusOf(api, 'PATCH', `/users/${target}`, { user_type: 'admin' })).toBe(403);
      expect(await statusOf(api, 'PATCH', `/users/${target}`, { permission_group_id })).toBe(403);
    }
    const held = { permission_group_id: (await group(['users.view'])).id };
    expect(await statusOf(api, 'PATCH', `/users/${weaker.id}`, held)).toBe(200);
  });

  it('leaves alone whoever holds more', async () => {
    const { api } = await user(MANAGE);
    for (const id of [1, (await user(['audit.view'])).id]) {
      for (const body of [
        { password: 'taken over' },
        { permission_group_id: null },
        { is_active: false },
      ]) {
        expect(await statusOf(api, 'PATCH', `/users/${id}`, body)).toBe(403);
      }
      expect(await statusOf(api, 'DELETE', `/users/${id}/two-factor`)).toBe(403);
      expect(await statusOf(api, 'DELETE', `/users/${id}`)).toBe(403);
    }
  });

  it('cannot put off its own expiry', async () => {
    const { api, id } = await user(MANAGE, { expires_at: '2090-01-01' });
    expect(await statusOf(api, 'PATCH', `/users/${id}`, { expires_at: null })).toBe(403);
    expect(await statusOf(api, 'PATCH', `/users/${id}`, { full_name: 'Me' })).toBe(200);
  });

  it('stays inside its reseller', async () => {
    const [mine, other] = [await reseller(MANAGE), await reseller()];
    const staff = await mine.api.post('/users', minimal());
    expect(staff.reseller_id).toBe(mine.id);
    expect((await mine.api.get('/users')).meta.total).toBe(2);
    expect(await statusOf(mine.api, 'GET', `/users/${other.user_id}`)).toBe(404);
    for (const reseller_id of [null, other.id]) {
      expect(await statusOf(mine.api, 'POST', '/users', { ...minimal(), reseller_id })).toBe(403);
      expect(await statusOf(mine.api, 'PATCH', `/users/${staff.id}`, { reseller_id })).toBe(403);
    }
    await app.admin.patch(`/users/${staff.id}`, { reseller_id: other.id });
    expect(await lastEntry()).toMatchObject({
      entity_scope: 0,
      changes: [{ old_text: mine.name, new_text: other.name }],
    });
  });
});

it("changes and deletes a reseller's login only with the reseller", async () => {
  const path = `/users/${(await reseller()).user_id}`;
  expect(await statusOf(app.admin, 'PATCH', path, { permission_group_id: null })).toBe(409);
  expect(await statusOf(app.admin, 'DELETE', path)).toBe(409);
  expect(await statusOf(app.admin, 'PATCH', path, { email: 'r@example.com' })).toBe(200);
});

it('says what keeps a user from being deleted', async () => {
  const u = await user(['api-keys.create']);
  const key = await u.api.post('/api-keys', { name: 'k', permissions: [] });
  const ticket = await app.admin.post('/tickets', { subject: 'Slow', assignee_id: u.id });
  expect((await app.admin.send('DELETE', `/users/${u.id}`)).body.detail).toBe(
    `"${u.username}" is still in use by 1 assigned ticket, 1 API key.`,
  );
  await app.admin.delete(`/api-keys/${key.id}`);
  await app.admin.delete(`/tickets/${ticket.id}`);
  expect(await statusOf(app.admin, 'DELETE', `/users/${u.id}`)).toBe(204);
});

it('resets the two-factor of someone else', async () => {
  const u = await user();
  await enrol(u.api);
  await app.admin.delete(`/users/${u.id}/two-factor`);
  expect((await lastEntry()).description).toBe(`Reset two-factor for user "${u.username}"`);
  expect((await login(u.username)).status).toBe(200);
  expect(await statusOf(app.admin, 'DELETE', '/users/1/two-factor')).toBe(403);
});

describe('the last admin', () => {
  it('cannot be deleted, demoted, deactivated or set to expire', async () => {
    await app.admin.post('/users', { ...minimal('admin'), expires_at: '2090-01-01' });
    const entries = await entriesOf(async () => {
      for (const body of [
        { user_type: 'support' },
        { is_active: false },
        { expires_at: '2090-01-01' },
      ]) {
        expect(await statusOf(app.admin, 'PATCH', '/users/1', body)).toBe(409);
      }
      expect(await statusOf(app.admin, 'DELETE', '/users/1')).toBe(409);
    });
    expect(entries).toEqual([]);
  });

  it('survives every admin being removed at once', async () => {
    const remover = await user([], { user_type: 'admin', expires_at: '2090-01-01' });
    const others = await Promise.all(
      [1, 2, 3].map(() => app.admin.post('/users', minimal('admin'))),
    );
    const statuses = await Promise.all(
      [{ id: 1 }, ...others].map(({ id }) =>
        statusOf(remover.api, 'PATCH', `/users/${id}`, { is_active: false }),
      ),
    );
    expect(statuses.sort()).toEqual([200, 200, 200, 409]);
  });
});
