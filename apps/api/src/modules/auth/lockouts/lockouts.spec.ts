import { fresh, freshIp, PASSWORD, people, statusOf } from '../../../../test/support/people';
import { useApp } from '../../../../test/support/test-app';
import { AccountRecovery } from '../credentials/account-recovery';

const app = useApp({ backgroundJobs: false });
const { user, entriesOf, lastEntry, login } = people(app);

async function guess(times: number, username: string, ip: string) {
  const statuses = [];
  for (let n = 0; n < times; n++) statuses.push((await login(username, 'wrong', ip)).status);
  return statuses;
}

it('commits five failures, and then answers 429 until an admin unlocks', async () => {
  const { username, api } = await user();
  const ip = '203.0.113.7';
  const entries = await entriesOf(async () =>
    expect(await guess(5, username, ip)).toEqual([401, 401, 401, 401, 401]),
  );
  expect(entries.map((entry) => entry.action)).toEqual(Array(5).fill('login_failed'));

  const refused = await login(username, PASSWORD, ip);
  expect(refused.status).toBe(429);
  expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(600);
  expect((await lastEntry()).description).toBe(`Failed login for "${username}": lockout`);
  expect(await statusOf(api.with({ 'x-real-ip': ip }), 'GET', '/auth/me')).toBe(200);
  expect((await login(username, PASSWORD, '203.0.113.8')).status).toBe(200);

  const { data } = await app.admin.get(`/lockouts?q=${ip}`);
  expect(data).toMatchObject([{ address: ip, failures: 5, usernames: [username] }]);
  expect(await statusOf(api, 'DELETE', `/lockouts/${data[0].id}`)).toBe(403);
  await app.admin.delete(`/lockouts/${data[0].id}`);
  expect(await lastEntry()).toMatchObject({
    entity_type: 'lockout',
    description: `Unlocked address ${ip}`,
  });
  expect(await guess(2, username, ip)).toEqual([401, 401]);
  expect((await login(username, PASSWORD, ip)).status).toBe(200);
});

it('gives five verdicts to parallel guesses from one /64 over two nodes', async () => {
  const nodes = [app, await app.addNode()];
  const statuses = await Promise.all(
    Array.from({ length: 24 }, (_, at) =>
      statusOf(
        nodes[at % 2]!.anonymous.with({ 'x-real-ip': `2001:db8:ffff::${at + 1}` }),
        'POST',
        '/auth/login',
        { username: fresh('name'), password: 'wrong' },
      ),
    ),
  );
  expect(statuses.sort()).toEqual([...Array(5).fill(401), ...Array(19).fill(429)]);
});

it("forgives a user's own slips on success, but not guesses at others", async () => {
  const { username } = await user();
  const ip = freshIp();
  await guess(4, username, ip);
  await login(username, PASSWORD, ip);
  await guess(4, 'victim', ip);
  expect((await login(username, PASSWORD, ip)).status).toBe(200);
  expect(await guess(2, 'victim', ip)).toEqual([401, 429]);
});

it('lets failures and lockouts run out', async () => {
  const [name, ip] = [fresh('name'), freshIp()];
  await guess(4, name, ip);
  await app.sql(`UPDATE login_failures SET failed_at = failed_at - interval '15 minutes'`);
  expect(await guess(6, name, ip)).toEqual([401, 401, 401, 401, 401, 429]);
  await app.sql(`UPDATE lockouts SET locked_until = locked_until - interval '15 minutes'`);
  expect((await app.admin.get('/lockouts')).data).toEqual([]);
  expect(await guess(6, name, ip)).toEqual([401, 401, 401, 401, 401, 429]);
});

it('queues guesses at one account from many addresses, and still lets its owner in', async () => {
  const { username } = await user();
  const [home, guesser] = [freshIp(), freshIp()];
  await login(username, PASSWORD, home);
  await guess(1, username, home);
  for (const ip of [guesser, freshIp(), freshIp()]) await guess(3, username, ip);
  const turns = () => app.sql('SELECT FROM login_turns WHERE account = $1', [username]);
  expect(await turns()).toHaveLength(0);
  expect(await guess(1, username, freshIp())).toEqual([401]);
  expect(await turns()).toHaveLength(1);

  // A queue that strangers keep full.
  await app.sql(`UPDATE login_turns SET last_turn_at = now() + interval '2 minutes'`);
  expect(await guess(1, username, guesser)).toEqual([429]);
  expect((await lastEntry()).description).toContain('many addresses');
  expect((await login(username, PASSWORD, home)).status).toBe(200);
  expect((await login(username, PASSWORD, freshIp())).status).toBe(200);
});

it('lifts a lockout with a reset, also for a name past the ten that it lists', async () => {
  const { username } = await user();
  const ip = freshIp();
  await app.admin.patch('/settings', { lockout_attempts: 11 });
  for (const name of [...'abcdefghij', username]) await guess(1, name, ip);
  expect((await login(username, PASSWORD, ip)).status).toBe(429);
  await app.nest.get(AccountRecovery).recover(username, PASSWORD, {});
  expect((await login(username, PASSWORD, ip)).status).toBe(200);
});

it('follows the settings, where 0 turns it off', async () => {
  const ip = freshIp();
  await app.admin.patch('/settings', { lockout_attempts: 2, lockout_minutes: 1 });
  expect((await app.admin.get('/auth/me')).lockout).toEqual({ attempts: 2, minutes: 1 });
  expect((await (await user()).api.get('/auth/me')).lockout).toBeNull();
  await guess(2, 'nobody', ip);
  const { status, headers } = await login('nobody', 'wrong', ip);
  expect(status).toBe(429);
  expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(60);
  await app.admin.patch('/settings', { lockout_attempts: 0 });
  expect(await guess(3, 'nobody', ip)).toEqual([401, 401, 401]);
});
