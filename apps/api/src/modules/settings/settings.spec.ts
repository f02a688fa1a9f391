import { AuditDatabase } from '@auditrail/nest';
import { people, statusOf } from '../../../test/support/people';
import { ADMIN_PASSWORD, eventually, useApp } from '../../../test/support/test-app';
import { SettingsService } from './settings.service';

const app = useApp({ backgroundJobs: false });
const { user, reseller, entriesOf, lastEntry, login } = people(app);
const from = (ip: string) => ({ 'x-real-ip': ip });

afterEach(() => app.admin.patch('/settings', { admin_ip_allowlist: [], ip_denylist: [] }));

it('starts with the documented defaults, and is for admins', async () => {
  expect(await app.admin.get('/settings')).toEqual({
    timezone: 'UTC',
    currency: 'USD',
    lockout_attempts: 5,
    lockout_minutes: 15,
    admin_ip_allowlist: [],
    ip_denylist: [],
  });
  const { api } = await user(['audit.view']);
  expect(await statusOf(api, 'GET', '/settings/denylist.conf')).toBe(403);
  expect(await statusOf(api, 'PATCH', '/settings', { currency: 'EUR' })).toBe(403);
});

it('records a change with its diff, and applies it at once', async () => {
  const change = { timezone: 'asia/beirut', currency: 'eur' };
  await app.admin.patch('/settings', change);
  expect((await lastEntry()).description).toBe(
    'Updated settings: Time zone: UTC → Asia/Beirut, Currency: USD → EUR',
  );
  expect(await app.admin.get('/auth/me')).toMatchObject({
    timezone: 'Asia/Beirut',
    currency: 'EUR',
  });
  expect(await entriesOf(() => app.admin.patch('/settings', change))).toEqual([]);
});

it.each([
  ['timezone', 'Mars/Olympus'],
  ['timezone', '+02:00'],
  ['currency', 'EURO'],
  ['lockout_minutes', 0],
  ['ip_denylist', '192.0.2.1'],
  ['ip_denylist', ['192.0.2.1; allow all']],
  ['admin_ip_allowlist', ['192.0.2.0/24']],
  ['ip_denylist', ['127.0.0.0/8']],
])('refuses %s = %j', async (field, value) => {
  const { body } = await app.admin.send('PATCH', '/settings', { [field]: value });
  expect(body).toMatchObject({ status: 400, errors: [{ field }] });
});

it('never serves a value that was rolled back', async () => {
  const settings = app.nest.get(SettingsService);
  const abandoned = app.nest.get(AuditDatabase).transaction(async () => {
    await settings.update({ lockout_minutes: 99 });
    expect((await settings.current()).lockout_minutes).toBe(99);
    throw new Error('abandoned');
  });
  await expect(abandoned).rejects.toThrow('abandoned');
  expect((await settings.current()).lockout_minutes).toBe(15);
});

it('reaches another node', async () => {
  const other = await (await app.addNode()).signIn();
  await app.admin.patch('/settings', { currency: 'GBP' });
  await eventually(async () => expect((await other.get('/auth/me')).currency).toBe('GBP'));
});

it('keeps denied addresses from signing in and from using a session', async () => {
  const u = await user();
  await app.admin.patch('/settings', {
    ip_denylist: ['203.0.113.77/24', ' 2001:DB8:bad::/48', ''],
  });
  const entries = await entriesOf(async () => {
    expect((await login(u.username, undefined, '203.0.113.9')).status).toBe(403);
    expect(await statusOf(u.api.with(from('2001:db8:bad::5')), 'GET', '/auth/me')).toBe(403);
    expect(await statusOf(u.api.with(from('203.0.114.1')), 'GET', '/auth/me')).toBe(200);
  });
  const description = `Failed login for "${u.username}": address not allowed (deny-list)`;
  expect(entries).toMatchObject([{ description, ip_address: '203.0.113.9' }, { description }]);

  const { text, headers } = await app.admin.send('GET', '/settings/denylist.conf');
  expect(text.split('\n').slice(1)).toEqual([
    'deny 203.0.113.0/24;',
    'deny 2001:db8:bad::/48;',
    '',
  ]);
  expect(headers.get('content-disposition')).toContain('denylist.conf');
});

it('holds admins, also while impersonating, to the allow-list, and nobody else', async () => {
  const r = await reseller();
  const { token } = await app.admin.post('/auth/impersonate', { reseller_id: r.id });
  await app.admin.patch('/settings', { admin_ip_allowlist: ['127.0.0.1', '198.51.100.0/24'] });
  expect((await login('admin', ADMIN_PASSWORD, '198.51.100.4')).status).toBe(200);
  expect((await login('admin', ADMIN_PASSWORD, '192.0.2.4')).status).toBe(401);
  expect((await lastEntry()).description).toContain('address not allowed (admin allow-list)');
  const outside = app.admin.with(from('192.0.2.4'));
  expect(await statusOf(outside, 'GET', '/settings')).toBe(403);
  expect(
    await statusOf(outside.with({ authorization: `Bearer ${token}` }), 'GET', '/auth/me'),
  ).toBe(403);
  expect((await login(r.username, undefined, '192.0.2.4')).status).toBe(200);
});
