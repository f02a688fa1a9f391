import { AuditContext } from '@auditrail/nest';
import { people, statusOf } from '../../../../test/support/people';
import { eventually, useApp } from '../../../../test/support/test-app';
import { ENTRIES_PER_ADDRESS, FailureLog } from './failure-log';
import { SignInCleanup } from './sign-in-cleanup';

const app = useApp({ backgroundJobs: false });
const { user, entriesOf } = people(app);

/** Fails logins at a fixed time, so that no minute ends in the middle of a test. */
function fail(ip: string, now: Date, username = 'admin') {
  const actor = { userId: null, username, userType: null };
  return app.nest
    .get(AuditContext)
    .run({ ip, now }, () => app.nest.get(FailureLog).record({ actor, reason: 'lockout' }));
}
const summarise = () => app.nest.get(FailureLog).summarise(new Date());
const counted = (entries: any[]) =>
  entries.reduce((sum, entry) => sum + (entry.changes[0]?.new ?? 1), 0);

it('summarises a flood from one /64, losing no count to parallel summaries', async () => {
  const now = new Date('2020-01-01T10:00:30Z');
  const entries = await entriesOf(async () => {
    const flood = Array.from({ length: 150 }, (_, at) =>
      fail(`2001:db8::${at + 1}`, now, `name${at}`),
    );
    await Promise.all([...flood, flood[90]?.then(summarise), flood[110]?.then(summarise)]);
    await summarise();
  });
  const summaries = entries.filter((entry) => entry.username === 'system');
  expect(entries.filter((entry) => entry.changes.length === 0)).toHaveLength(ENTRIES_PER_ADDRESS);
  expect(counted(entries)).toBe(150);
  expect(summaries[0].description).toMatch(
    /^\d+ more failed logins? from 2001:db8::\/64 since .*: lockout ×\d+\. First names tried: "name/,
  );

  const later = await entriesOf(async () => {
    await fail('192.0.2.1', now);
    await fail('2001:db8::1', new Date('2020-01-01T10:01:00Z'));
    await summarise();
  });
  expect(later).toMatchObject([{ username: 'admin' }, { username: 'admin' }]);
});

it('pools a flood from many addresses once the minute is full', async () => {
  const now = new Date('2020-01-02T10:00:00Z');
  await app.sql(
    `INSERT INTO login_tallies (minute, address, written) VALUES ($1, '192.0.2.200', 998)`,
    [now],
  );
  const entries = await entriesOf(async () => {
    for (let host = 1; host <= 20; host++) await fail(`192.0.2.${host}`, now);
    await summarise();
  });
  expect(entries).toMatchObject([
    { ip_address: '192.0.2.1' },
    { ip_address: '192.0.2.2' },
    {
      ip_address: null,
      description: expect.stringMatching(/^18 more failed logins for "admin" from many addresses/),
    },
  ]);
});

it('summarises blacklist hits in the background, after a restart too', async () => {
  const { api } = await user();
  await api.post('/auth/logout');
  const hits = 2 * ENTRIES_PER_ADDRESS + 10;
  const stale = api.with({ 'x-real-ip': '203.0.113.50' });
  await Promise.all(Array.from({ length: hits }, () => statusOf(stale, 'GET', '/auth/me')));
  await app.restart({ backgroundJobs: true });
  await eventually(async () => {
    const entries = await app.sql(
      `SELECT changes FROM audit_logs WHERE action = 'login_failed' AND ip_address = '203.0.113.50'`,
    );
    expect(counted(entries)).toBe(hits);
    expect(entries.length).toBeLessThan(hits);
  });
});

it('prunes what has run out', async () => {
  await app.nest.get(SignInCleanup).prune();
  expect(await app.sql(`SELECT FROM login_tallies WHERE minute < '2021-01-01'`)).toEqual([]);
});
