import { AuditContext } from '@auditrail/nest';
import { people } from '../../../../test/support/people';
import { useApp } from '../../../../test/support/test-app';
import { ENTRIES_PER_ADDRESS, FailureLog } from './failure-log';
import { LoginService } from './login.service';

const app = useApp({ backgroundJobs: false });
const { user, reseller, entriesOf } = people(app);

/** At a fixed time, so that no minute ends in the middle of a test. */
async function guess(names: string[], now: Date, ip = '203.0.113.7') {
  for (const username of names) {
    const login = () => app.nest.get(LoginService).login({ username, password: 'wrong' });
    await expect(app.nest.get(AuditContext).run({ ip, now }, login)).rejects.toThrow();
  }
}
const others = (count: number) => Array.from({ length: count }, (_, at) => `n${at}`);
const summarise = (before = new Date()) => app.nest.get(FailureLog).summarise(before);
const counted = (entries: any[]) =>
  entries.reduce((sum, entry) => sum + (entry.changes[0]?.new ?? 1), 0);
const failuresOf = async (name: string, reader = app.admin) =>
  (await reader.get(`/audit?action=login_failed&from=2000-01-01&user=${name}`)).data;

it('accounts for the tries at a name behind a flood at others, in its scope', async () => {
  const [victim, stranger] = [await reseller(['audit.view']), await reseller(['audit.view'])];
  const aimed = [victim.username.toUpperCase(), 'ghost'].flatMap((name) => Array(20).fill(name));
  const entries = await entriesOf(async () => {
    await guess([...others(200), ...aimed], new Date('2020-01-01T10:00:00Z'));
    await summarise();
  });
  expect(counted(entries)).toBe(240);
  // The first 20 names held back, the two that were aimed at, and the rest together.
  expect(entries).toHaveLength(ENTRIES_PER_ADDRESS + 20 + 2 + 1);
  expect(counted(await failuresOf('ghost'))).toBe(20);
  expect(await failuresOf(victim.username, victim.api)).toMatchObject([
    {
      ip_address: '203.0.113.7',
      entity_name: victim.username,
      changes: [{ field: 'count', new: 20 }],
    },
  ]);
  expect(await failuresOf(victim.username, stranger.api)).toEqual([]);
});

it('always has room for an account, and none for more unknown names', async () => {
  const now = new Date('2020-01-02T10:00:00Z');
  const { username } = await user();
  await app.sql(`INSERT INTO login_tallies (minute, address, written) VALUES ($1, 'x', 1000)`, [
    now,
  ]);
  await app.sql(
    `INSERT INTO login_name_tallies (minute, address, actor, place, held_reasons)
     SELECT $1, 'x', to_jsonb(n), n, '{}' FROM generate_series(1, 2000) n`,
    [now],
  );
  const entries = await entriesOf(async () => {
    for (const host of [1, 2, 3]) await guess([username, 'spook'], now, `192.0.2.${host}`);
    await summarise();
  });
  expect(entries).toMatchObject([
    { username, ip_address: null, changes: [{ new: 3 }] },
    { username: 'system', ip_address: null, changes: [{ new: 3 }] },
  ]);
});

it('gives a name four summaries in a minute at most', async () => {
  const at = (second: number) => new Date(Date.UTC(2020, 0, 3, 10, 0, second));
  await guess(others(ENTRIES_PER_ADDRESS), at(0));
  const entries = await entriesOf(async () => {
    for (let second = 1; second <= 10; second++) {
      await guess(['root'], at(second));
      await summarise(at(second));
    }
    await summarise(at(60));
  });
  expect(entries.map((entry) => entry.changes[0].new)).toEqual([1, 1, 1, 7]);
});
