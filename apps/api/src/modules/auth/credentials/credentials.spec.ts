import {
  enrol,
  freshIp,
  PASSWORD,
  people,
  statusOf,
  totpCode,
} from '../../../../test/support/people';
import { useApp } from '../../../../test/support/test-app';
import { AccountRecovery } from './account-recovery';

const app = useApp({ backgroundJobs: false });
const { user, entriesOf, lastEntry, login } = people(app);
const withCode = (username: string, code?: string, ip = freshIp()) =>
  login(username, PASSWORD, ip, code);

it("changes one's own password, and ends the other sessions", async () => {
  const { api, username } = await user();
  const other = await app.signIn(username, PASSWORD);
  await api.post('/auth/password', { current_password: PASSWORD, new_password: 'a better one' });
  expect((await lastEntry()).description).toBe(`Updated user "${username}": Password changed`);
  expect(await statusOf(api, 'GET', '/auth/me')).toBe(200);
  expect(await statusOf(other, 'GET', '/auth/me')).toBe(401);
  await app.nest.get(AccountRecovery).recover(username, 'a third one', {});
  expect(await statusOf(api, 'GET', '/auth/me')).toBe(401);
});

it('counts wrong passwords from inside a session towards the lockout', async () => {
  const api = (await user()).api.with({ 'x-real-ip': freshIp() });
  const change = (current_password: string) =>
    api.send('POST', '/auth/password', { current_password, new_password: 'taken over' });
  for (let n = 0; n < 5; n++) {
    expect((await change('wrong')).body).toMatchObject({
      status: 400,
      errors: [{ field: 'current_password' }],
    });
  }
  expect((await change(PASSWORD)).status).toBe(429);
});

it('turns two-factor on only with a right code, and keeps its secrets out of the database', async () => {
  const { api, username, id } = await user();
  expect(await statusOf(api, 'POST', '/auth/two-factor/enable', { code: '123456' })).toBe(409);
  const { secret, otpauth_uri } = await api.post('/auth/two-factor/setup', { password: PASSWORD });
  expect(new URL(otpauth_uri).searchParams.get('secret')).toBe(secret);
  expect(
    await statusOf(api, 'POST', '/auth/two-factor/enable', { code: totpCode(secret, 5) }),
  ).toBe(400);
  expect((await withCode(username)).status).toBe(200);

  const { recovery_codes: codes } = await api.post('/auth/two-factor/enable', {
    code: totpCode(secret),
  });
  expect((await lastEntry()).changes).toMatchObject([
    { field: 'totp_secret', new: '***' },
    { field: 'recovery_codes', new: '***' },
  ]);
  expect(await statusOf(api, 'POST', '/auth/two-factor/setup', { password: PASSWORD })).toBe(409);
  const stored = JSON.stringify([
    await app.sql('SELECT * FROM users WHERE id = $1', [id]),
    await app.sql('SELECT * FROM audit_logs'),
  ]);
  for (const text of [secret, codes[0], codes[0].replaceAll('-', '')])
    expect(stored).not.toContain(text);
});

it('asks for a code only after the right password, and takes each code once', async () => {
  const { api, username } = await user();
  const { secret, code } = await enrol(api);
  expect((await login(username, 'wrong')).body.errors).toBeUndefined();
  expect((await withCode(username)).body).toMatchObject({
    status: 401,
    errors: [{ field: 'totp' }],
  });
  expect((await withCode(username, code)).status).toBe(401);
  expect((await lastEntry()).description).toContain('wrong code');

  const next = totpCode(secret, 1);
  const entries = await entriesOf(() => Promise.all([1, 2, 3].map(() => withCode(username, next))));
  expect(entries.filter((entry) => entry.action === 'login')).toMatchObject([
    { description: `User "${username}" logged in with two-factor (TOTP)` },
  ]);
});

it('locks out wrong codes, but not being asked for one', async () => {
  const { api, username } = await user();
  const { recoveryCodes } = await enrol(api);
  const ip = freshIp();
  for (const code of ['', '', '1', '2', '3', '4', '5'])
    expect((await withCode(username, code, ip)).status).toBe(401);
  expect((await withCode(username, recoveryCodes[0], ip)).status).toBe(429);
});

it('takes each recovery code once, until they are replaced or two-factor is turned off', async () => {
  const { api, username } = await user();
  const [first = '', second] = (await enrol(api)).recoveryCodes;
  const { body } = await withCode(username, first.toUpperCase().replaceAll('-', ' '));
  expect(body.user).toMatchObject({ two_factor_enabled: true, recovery_codes_left: 9 });
  expect((await lastEntry()).description).toContain('recovery code');
  const history = await app.admin.get(`/audit/history?entity_type=user&entity_id=${body.user.id}`);
  expect(history.data[0]).toMatchObject({
    entry: { action: 'login' },
    changes: [{ field: 'recovery_codes', old: '***', new: '***' }],
  });
  expect((await withCode(username, first)).status).toBe(401);

  const { recovery_codes } = await api.post('/auth/two-factor/recovery-codes', {
    password: PASSWORD,
  });
  expect((await withCode(username, second)).status).toBe(401);
  expect((await withCode(username, recovery_codes[0])).status).toBe(200);
  expect(await statusOf(api, 'POST', '/auth/two-factor/disable', { password: 'wrong' })).toBe(400);
  await api.post('/auth/two-factor/disable', { password: PASSWORD });
  expect((await withCode(username)).status).toBe(200);
});

it('recovers an admin from a lockout, a lost device and an allow-list', async () => {
  const { api, username } = await user([], { user_type: 'admin' });
  await enrol(api);
  await app.admin.patch('/settings', { admin_ip_allowlist: ['127.0.0.1'] });
  const ip = '203.0.113.7';
  for (let n = 0; n < 5; n++) await login(username, 'wrong', ip);
  const recovery = app.nest.get(AccountRecovery);
  const entries = await entriesOf(async () => {
    expect(await recovery.recover(username, 'rescued now', {})).toEqual({
      unlocked: [ip],
      bar: null,
      twoFactor: true,
      addressLists: true,
    });
    await recovery.recover(username, 'rescued now', {
      disableTwoFactor: true,
      clearAddressRules: true,
    });
  });
  expect(entries.slice(0, 3)).toMatchObject([
    { user_type: 'system', description: `Updated user "${username}": Password changed` },
    { description: `Unlocked address ${ip}` },
    { description: expect.stringContaining('Two-factor secret: *** → (empty)') },
  ]);
  expect(entries.at(-1).description).toBe(
    'Updated settings: Admin IP allow-list: removed 127.0.0.1',
  );
  expect((await login(username, 'rescued now', ip)).status).toBe(200);
  await expect(recovery.recover('nobody', 'rescued now', {})).rejects.toThrow(
    'There is no user "nobody".',
  );
});
