import { AuditContext } from '@auditrail/nest';
import { enrol, freshIp, PASSWORD, people } from '../../../../test/support/people';
import { useApp } from '../../../../test/support/test-app';
import { CodePrompts } from '../sign-in/code-prompts';
import { ENTRIES_PER_ADDRESS, FailureLog } from '../sign-in/failure-log';
import { LoginService } from '../sign-in/login.service';
import { SignInCleanup } from '../sign-in/sign-in-cleanup';

const app = useApp({ backgroundJobs: false });
const { user, entriesOf, login } = people(app);
const NEXT_YEAR = new Date(Date.now() + 365 * 86_400_000);

const at = <T>(now: Date, work: () => Promise<T>, ip?: string) =>
  app.nest.get(AuditContext).run({ now, ip }, work);
const prune = () => app.nest.get(SignInCleanup).prune();

async function tryAt(now: Date, times: number, username: string, ip: string, password = 'wrong') {
  const statuses = [];
  for (let n = 0; n < times; n++) {
    const attempt = at(now, () => app.nest.get(LoginService).login({ username, password }), ip);
    statuses.push(await attempt.then(() => 200).catch((error) => error.getStatus()));
  }
  return statuses;
}

async function attack(now: Date, username: string) {
  const addresses = [freshIp(), freshIp(), freshIp()] as const;
  for (const ip of addresses) await tryAt(now, 4, username, ip);
  return addresses[0];
}

it('keeps no lockout and no failure from a clock that was a year ahead', async () => {
  const { username } = await user();
  const [locked, nearly] = [freshIp(), freshIp()];
  expect((await tryAt(NEXT_YEAR, 6, username, locked)).pop()).toBe(429);
  await tryAt(NEXT_YEAR, 4, username, nearly);
  expect((await app.admin.get('/lockouts')).data).toEqual([]);
  expect((await login(username, PASSWORD, locked)).status).toBe(200);
  expect(await tryAt(new Date(), 6, username, nearly)).toEqual([401, 401, 401, 401, 401, 429]);
});

it('honours the lockout of a node whose clock is a little ahead', async () => {
  const ip = freshIp();
  await tryAt(new Date(Date.now() + 120_000), 5, 'root', ip);
  expect((await login('root', 'wrong', ip)).status).toBe(429);
});

it('starts the queue at an account afresh', async () => {
  const { username } = await user();
  await attack(NEXT_YEAR, username);
  const now = new Date();
  const guesser = await attack(now, username);
  expect(await tryAt(now, 1, username, guesser)).toEqual([401]);
});

it('remembers known addresses, each for 90 days of the true clock', async () => {
  const { username, id } = await user();
  const [home, away] = [freshIp(), freshIp()];
  await login(username, PASSWORD, home);
  await tryAt(NEXT_YEAR, 1, username, away, PASSWORD);
  await at(NEXT_YEAR, prune);
  await prune();

  const underAttackIn = async (days: number) => {
    const now = new Date(Date.now() + days * 86_400_000);
    for (const ip of [home, away]) await tryAt(now, 1, username, ip);
    await attack(now, username);
    const full = new Date(now.getTime() + 60_000);
    await app.sql('UPDATE login_turns SET last_turn_at = $1', [full]);
    return [...(await tryAt(now, 1, username, home)), ...(await tryAt(now, 1, username, away))];
  };
  expect(await underAttackIn(89)).toEqual([401, 401]);
  expect(await underAttackIn(91)).toEqual([429, 429]);

  await app.sql(
    `INSERT INTO login_addresses SELECT $1, n, '2020-01-01' FROM generate_series(1, 200) n`,
    [id],
  );
  await prune();
  expect(await app.sql('SELECT FROM login_addresses WHERE user_id = $1', [id])).toHaveLength(100);
});

it('writes what was held back at once, and leaves nothing to come due next year', async () => {
  const { api, username } = await user();
  await enrol(api);
  await tryAt(NEXT_YEAR, 1, username, freshIp(), PASSWORD);
  await tryAt(NEXT_YEAR, ENTRIES_PER_ADDRESS + 7, 'root', freshIp());
  await prune();
  const entries = await entriesOf(async () => {
    await app.nest.get(FailureLog).summarise(new Date());
    await app.nest.get(CodePrompts).recordLapsed();
  });
  expect(entries).toMatchObject([{ username: 'root', changes: [{ new: 7 }] }, { username }]);
  expect(entries.filter((entry) => entry.created_at > new Date())).toEqual([]);

  await prune();
  const [{ ahead }] = await app.sql(`
    SELECT count(*)::integer AS ahead FROM (
      SELECT locked_at FROM lockouts UNION ALL SELECT failed_at FROM login_failures
      UNION ALL SELECT last_turn_at FROM login_turns UNION ALL SELECT minute FROM login_tallies
      UNION ALL SELECT minute FROM login_name_tallies) state (time)
    WHERE time > now() + interval '1 day'`);
  expect(ahead).toBe(0);
});
