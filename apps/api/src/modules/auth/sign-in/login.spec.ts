import { freshIp, PASSWORD, people, statusOf } from '../../../../test/support/people';
import { ADMIN_PASSWORD, useApp } from '../../../../test/support/test-app';
import { FirstAdmin } from '../first-admin';

// Two connections: a login that held one while waiting for another would hang these tests.
const app = useApp({ backgroundJobs: false, poolSize: 2 });
const { user, reseller, entriesOf, lastEntry, login } = people(app);

it('makes the first admin once, with an entry', async () => {
  expect(await app.nest.get(FirstAdmin).ensure()).toBeNull();
  expect(
    await app.sql(`SELECT username, description FROM audit_logs WHERE action = 'create'`),
  ).toEqual([{ username: 'system', description: 'Created user "admin"' }]);
});

it('records a login in the scope of the user, with the address', async () => {
  const r = await reseller();
  const { body } = await login(` ${r.username.toUpperCase()} `, PASSWORD, '203.0.113.7');
  expect(body.user).toMatchObject({ username: r.username, reseller_name: r.name, is_admin: false });
  expect(await lastEntry()).toMatchObject({
    action: 'login',
    username: r.username,
    user_type: 'reseller',
    ip_address: '203.0.113.7',
    actor_scope: r.id,
    entity_scope: r.id,
  });
});

it('names each reason in the log, and gives the client one answer', async () => {
  const top = await reseller();
  const below = await reseller([], { parent_id: (await reseller([], { parent_id: top.id })).id });
  const [expired, inactive] = [await user(), await user()];
  await app.admin.patch(`/resellers/${top.id}`, { is_active: false });
  await app.admin.patch(`/users/${expired.id}`, { expires_at: '2020-01-01' });
  await app.admin.patch(`/users/${inactive.id}`, { is_active: false });
  const cases = [
    ['nobody', null, 'unknown user'],
    ['admin', 'admin', 'wrong password'],
    [expired.username, 'support', 'expired account', expired.api],
    [inactive.username, 'support', 'deactivated user', inactive.api],
    [top.username, 'reseller', 'deactivated reseller', top.api],
    [below.username, 'sub_reseller', 'deactivated reseller', below.api],
  ];
  const answers = new Set();
  for (const [username, user_type, reason, session] of cases) {
    const { status, text } = await login(username);
    answers.add(`${status} ${text}`);
    expect(await lastEntry()).toMatchObject({
      action: 'login_failed',
      outcome: 'failure',
      entity_type: 'user',
      username,
      user_type,
      description: `Failed login for "${username}": ${reason}`,
    });
    if (session) expect(await statusOf(session, 'GET', '/auth/me')).toBe(401);
  }
  expect([...answers]).toEqual([expect.stringMatching(/^401 /)]);
});

it.each([
  ['a NUL', { username: 'a\u0000b', password: 'x\u0000' }, 401, 'a\ufffdb'],
  ['half a pair', { username: '\ud800', password: '\ud800' }, 401, '\ufffd'],
  ['a formula', { username: '=1+1', password: '' }, 401, '=1+1'],
  ['100 kB', { username: 'x'.repeat(100_000), password: 'x' }, 401, '(withheld)'],
  ['no password', { username: 'admin' }, 400, 'admin'],
  ['objects', { username: { $ne: 1 }, password: [] }, 400, ''],
  [
    'an unknown field',
    { username: 'admin', password: ADMIN_PASSWORD, remember: true },
    400,
    'admin',
  ],
  ['an array', [], 400, ''],
  ['null', null, 400, ''],
  ['nothing', undefined, 400, ''],
])('records a login with %s', async (_what, body, status, username) => {
  const api = app.anonymous.with({ 'x-real-ip': freshIp() });
  const entries = await entriesOf(async () =>
    expect(await statusOf(api, 'POST', '/auth/login', body)).toBe(status),
  );
  const reason = status === 401 ? /: unknown user$/ : /: malformed request$/;
  expect(entries).toMatchObject([
    { action: 'login_failed', username, description: expect.stringMatching(reason) },
  ]);
  expect(JSON.stringify(entries)).not.toContain(ADMIN_PASSWORD);
});

it.each([
  ['application/json', '{"username":"admin","password":"canary'],
  ['application/json', '['.repeat(40) + ']'.repeat(40)],
  ['application/xml', '<password>canary</password>'],
])('records a login that cannot be parsed: %s %s', async (type, body) => {
  const ip = freshIp();
  const entries = await entriesOf(async () => {
    const headers = { 'content-type': type, 'x-real-ip': ip };
    const answer = await fetch(`${app.url}/api/auth/login`, { method: 'POST', headers, body });
    expect([400, 415]).toContain(answer.status);
    expect(await answer.text()).not.toContain('canary');
  });
  expect(entries).toMatchObject([
    { description: 'Failed login for "": malformed request', ip_address: ip },
  ]);
});

it('lets many right logins from one address through at once', async () => {
  const { username } = await user();
  const ip = freshIp();
  const answers = await Promise.all(
    Array.from({ length: 20 }, () => login(username, PASSWORD, ip)),
  );
  expect(answers.map(({ status }) => status)).toEqual(Array(20).fill(200));
});

it('gives no session when the entry cannot be written', async () => {
  await app.sql(`ALTER TABLE audit_logs ADD CONSTRAINT broken CHECK (action <> 'login') NOT VALID`);
  const { status, headers } = await login('admin', ADMIN_PASSWORD);
  await app.sql('ALTER TABLE audit_logs DROP CONSTRAINT broken');
  expect([status, headers.get('set-cookie')]).toEqual([500, null]);
});

it('makes up one password when two nodes start on an empty database', async () => {
  const nodes = [
    await app.addNode({ adminPassword: undefined }),
    await app.addNode({ adminPassword: undefined }),
  ];
  await app.sql('DELETE FROM users');
  const results = await Promise.all(nodes.map(({ nest }) => nest.get(FirstAdmin).ensure()));
  const passwords = results.filter(Boolean);
  expect(passwords).toHaveLength(1);
  expect((await login('admin', passwords[0])).status).toBe(200);
});
