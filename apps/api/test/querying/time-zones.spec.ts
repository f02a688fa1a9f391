import { IANAZone } from 'luxon';
import { Importer } from '@auditrail/nest/internal';
import { useApp } from '../support/test-app';

const app = useApp({ logLevel: 'silent' });

async function exportedOffset() {
  const csv = await (await app.admin.fetch('GET', '/audit/export?action=login')).text();
  return /\.\d{3}([+-]\d\d:\d\d)/.exec(csv)?.[1];
}
const offsetOf = (zone: string) => IANAZone.create(zone).formatOffset(Date.now(), 'short');

it.each([
  ['US/Pacific-New', 'America/Los_Angeles'],
  [' asia/kolkata', 'Asia/Kolkata'],
  ['utc', 'UTC'],
  ['Etc/GMT+5', 'Etc/GMT+5'],
])('stores "%s" as %s', async (timezone, stored) => {
  expect(await app.admin.patch('/settings', { timezone })).toMatchObject({ timezone: stored });
  expect(await exportedOffset()).toBe(offsetOf(stored));
});

it.each(['IST', 'PST', 'bst', 'SystemV/EST5EDT', '+05:30', 'Mars/Olympus'])(
  'refuses %s',
  async (timezone) => {
    expect((await app.admin.send('PATCH', '/settings', { timezone })).status).toBe(400);
  },
);

it('refuses an abbreviation for an import too', async () => {
  const importing = app.nest.get(Importer).import('unread.csv', { timezone: 'BST' });
  await expect(importing).rejects.toThrow('is not a zone');
});

it.each([
  ['IST', 'Asia/Kolkata'],
  ['PST', 'America/Los_Angeles'],
  ['US/Pacific-New', 'America/Los_Angeles'],
  ['SystemV/EST5EDT', 'UTC'],
  ['Mars/Olympus', 'UTC'],
])('with %s already stored, exports in %s', async (stored, meant) => {
  await app.sql('UPDATE settings SET timezone = $1', [stored]);
  await app.restart();
  expect(await exportedOffset()).toBe(offsetOf(meant));
  await app.admin.get('/audit/histogram?from=2020-01-01&to=2020-01-31&interval=day');
  await app.admin.get('/subscribers');
  await app.admin.patch('/settings', { lockout_attempts: stored.length });
});
