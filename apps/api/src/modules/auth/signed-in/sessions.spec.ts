import { AuditContext } from '@auditrail/nest';
import { ApiClient } from '../../../../test/support/api-client';
import { PASSWORD, people, statusOf } from '../../../../test/support/people';
import { useApp } from '../../../../test/support/test-app';
import { LoginService } from '../sign-in/login.service';

const app = useApp({ backgroundJobs: false });
const { user, reseller, entriesOf, lastEntry, login } = people(app);
const bearer = (token: string) => new ApiClient(app.url, token);
const impersonate = async (reseller_id: number, admin = app.admin) =>
  bearer((await admin.post('/auth/impersonate', { reseller_id })).token);

it('blacklists the token at logout, on every node, and no other token', async () => {
  const { api, username } = await user();
  const second = await app.signIn(username, PASSWORD);
  const elsewhere = new ApiClient((await app.addNode()).url, api.token);
  await elsewhere.get('/auth/me');
  const entries = await entriesOf(async () => {
    await api.post('/auth/logout');
    expect(await statusOf(elsewhere, 'GET', '/auth/me')).toBe(401);
  });
  expect(entries).toMatchObject([
    { action: 'logout', username },
    { action: 'login_failed', username, description: expect.stringContaining('blacklisted token') },
  ]);
  expect(await statusOf(second, 'GET', '/auth/me')).toBe(200);
});

it('keeps the session in a strict cookie, which is Secure over https', async () => {
  const { username } = await user();
  const { headers, body } = await login(username);
  expect(headers.get('set-cookie')).toBe(
    `auditrail_session=${body.token}; Path=/; HttpOnly; SameSite=Strict`,
  );
  const browser = app.anonymous.with({
    cookie: `a=b; auditrail_session=${body.token}`,
    origin: app.url,
  });
  expect((await browser.get('/auth/me')).username).toBe(username);
  expect((await browser.send('POST', '/auth/logout')).headers.get('set-cookie')).toMatch(
    /^auditrail_session=;.*Max-Age=0/,
  );
  const proxied = await app.anonymous
    .with({ 'x-forwarded-proto': 'https' })
    .send('POST', '/auth/login', { username, password: PASSWORD });
  expect(proxied.headers.get('set-cookie')).toMatch(/; Secure$/);
});

it('takes no token that is altered, unsigned or expired', async () => {
  const { api, username } = await user();
  const [header, , signature] = api.token.split('.');
  const claims = app.admin.token?.split('.')[1];
  const unsigned = Buffer.from('{"alg":"none"}').toString('base64url');
  const { token: old } = await app.nest
    .get(AuditContext)
    .run({ now: new Date(Date.now() - 12 * 3_600_000) }, () =>
      app.nest.get(LoginService).login({ username, password: PASSWORD }),
    );
  for (const token of [
    `${header}.${claims}.${signature}`,
    `${unsigned}.${claims}.`,
    old,
    'junk',
    'atk_junk',
  ]) {
    expect(await statusOf(bearer(token), 'GET', '/auth/me')).toBe(401);
  }
});

it('says on every 401 that it takes a bearer token', async () => {
  const answers = [await login('admin', 'not the password')];
  for (const path of ['/auth/me', '/subscribers', '/audit', '/audit/feed']) {
    answers.push(await app.anonymous.send('GET', path), await bearer('junk').send('GET', path));
  }
  for (const { status, headers } of answers) {
    expect([status, headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  }
  expect((await app.admin.send('GET', '/users/999')).headers.has('www-authenticate')).toBe(false);
});

it('gives all the entries of a sign-in one name, which is no credential', async () => {
  const { username } = await user([], { user_type: 'admin' });
  const [first, second] = [await reseller(), await reseller()];
  const password = 'a new password';
  let key = '';
  const entries = await entriesOf(async () => {
    const admin = await app.signIn(username, PASSWORD);
    await (await impersonate(first.id, admin)).post('/auth/impersonate/stop');
    const inside = await impersonate(second.id, admin);
    await inside.send('GET', '/settings');
    await admin.post('/auth/password', { current_password: PASSWORD, new_password: password });
    ({ key } = await admin.post('/api-keys', { name: 'k', permissions: ['audit.view'] }));
    await admin.post('/auth/logout');
    await admin.send('GET', '/auth/me');
    await inside.send('GET', '/auth/me');
  });
  expect(entries.map(({ action }) => action).join(' ')).toBe(
    'login impersonate impersonate impersonate view update create logout impersonate login_failed login_failed',
  );
  const names = [...new Set(entries.map(({ context }) => context.session))];
  expect(names).toEqual([expect.stringMatching(/^[0-9a-f]{24}$/)]);
  expect(await statusOf(bearer(names[0]), 'GET', '/auth/me')).toBe(401);

  const [byKey, nextLogin] = await entriesOf(async () => {
    await bearer(key).get('/audit');
    await app.signIn(username, password);
  });
  expect(byKey.context).toEqual({});
  expect(nextLogin.context.session).not.toBe(names[0]);
});

describe('impersonation', () => {
  it('names both people from start to end, and returns the admin to their session', async () => {
    const r = await reseller(['subscribers.delete']);
    const service = await app.admin.post('/services', { name: 'Basic', price: 1 });
    const subscriber = await app.admin.post('/subscribers', {
      username: 's',
      password: PASSWORD,
      service_id: service.id,
      reseller_id: r.id,
    });
    const impersonator = { user_id: 1, username: 'admin' };
    const entries = await entriesOf(async () => {
      const inside = await impersonate(r.id);
      expect(await inside.get('/auth/me')).toMatchObject({
        username: r.username,
        is_admin: false,
        impersonator,
      });
      await inside.delete(`/subscribers/${subscriber.id}`);
      expect(await statusOf(inside, 'GET', '/settings')).toBe(403);
      const back = await inside.post('/auth/impersonate/stop');
      expect(back.token).toBe(app.admin.token);
      expect(back.user).toMatchObject({ username: 'admin', impersonator: null });
      expect(await statusOf(inside, 'POST', '/auth/impersonate/stop')).toBe(401);
    });
    const both = { username: r.username, impersonator };
    expect(entries).toMatchObject([
      { action: 'impersonate', username: 'admin', entity_type: 'reseller', entity_id: `${r.id}` },
      { action: 'delete', ...both },
      { outcome: 'denied', ...both },
      { action: 'impersonate', description: expect.stringMatching(/^Ended/), ...both },
      { action: 'login_failed', ...both },
    ]);
  });

  it('is for admins, of resellers who could sign in, and does not nest', async () => {
    const r = await reseller(['resellers.edit']);
    const { id } = await reseller([], { parent_id: r.id });
    for (const api of [r.api, await impersonate(r.id)]) {
      expect(await statusOf(api, 'POST', '/auth/impersonate', { reseller_id: id })).toBe(403);
    }
    expect(await statusOf(r.api, 'POST', '/auth/impersonate/stop')).toBe(409);
    expect(await statusOf(app.admin, 'POST', '/auth/impersonate', { reseller_id: 999 })).toBe(404);
    await app.admin.patch(`/resellers/${r.id}`, { is_active: false });
    expect(await statusOf(app.admin, 'POST', '/auth/impersonate', { reseller_id: id })).toBe(409);
  });

  it("cannot touch the reseller's credentials", async () => {
    const r = await reseller(['resellers.edit', 'users.edit', 'api-keys.create']);
    const inside = await impersonate(r.id);
    const attempts: [string, string, object?][] = [
      ['PATCH', `/resellers/${r.id}`, { password: 'taken over' }],
      ['PATCH', `/resellers/${r.id}`, { username: 'mine' }],
      ['PATCH', `/users/${r.user_id}`, { password: 'taken over' }],
      ['DELETE', `/users/${r.user_id}/two-factor`],
      ['POST', '/auth/password', { current_password: PASSWORD, new_password: 'taken over' }],
      ['POST', '/auth/two-factor/setup', { password: PASSWORD }],
      ['POST', '/auth/two-factor/enable', { code: '000000' }],
      ['POST', '/api-keys', { name: 'for later', permissions: [] }],
    ];
    for (const attempt of attempts) expect(await statusOf(inside, ...attempt)).toBe(403);
    await inside.post('/auth/logout');
    expect(await lastEntry()).toMatchObject({
      action: 'impersonate',
      description: expect.stringMatching(/^Ended/),
    });
  });
});
