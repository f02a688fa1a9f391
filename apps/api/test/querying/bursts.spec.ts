import { writeEntries } from '../support/entries';
import { freshIp, people } from '../support/people';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const { reseller } = people(app);
const DAY = 24 * 60;
const BURST = [0, 1, 2, 3, 4];

const at = (minute: number) => new Date(Date.UTC(2020, 0, 1, 0, minute)).toISOString();
const failure = (ip_address: string, minute: number, fields = {}) => ({
  action: 'login_failed',
  outcome: 'failure' as const,
  created_at: at(minute),
  ip_address,
  ...fields,
});
const login = (ip_address: string, minute: number, username = 'ann', fields = {}) => ({
  action: 'login',
  created_at: at(minute),
  ip_address,
  username,
  ...fields,
});
const summing = (count: number) => ({
  changes: [{ field: 'count', label: '', old: null, new: count, old_text: '', new_text: '' }],
});
const suspects = async (query: string, reader = app.admin) =>
  (await reader.get(`/audit/logins-after-bursts?from=2020-01-01&${query}`)).data.map(
    ({ key }) => key,
  );

it.each([
  ['five typos in a month', BURST.map((n) => n * 7 * DAY), 28 * DAY + 1, []],
  ['four quick failures', [0, 1, 2, 3], 5, []],
  ['five failures in 16 minutes', [0, 4, 8, 12, 16], 17, []],
  ['a burst, a week earlier', BURST, 7 * DAY, []],
  ['an old burst and a new typo', [...BURST, DAY], DAY + 1, []],
  ['a typo, with a burst to come', [0, ...BURST.map((n) => n + 30)], 1, []],
  ['a burst', BURST, 5, ['ann']],
  ['a burst and its lockout', BURST, 64, ['ann']],
  ['a burst among typos', [0, ...BURST.map((n) => n + DAY), 9 * DAY], DAY + 5, ['ann']],
])('judges a login after %s', async (_what, minutes, loginAt, expected) => {
  const ip = freshIp();
  await writeEntries(app, [...minutes.map((minute) => failure(ip, minute)), login(ip, loginAt)]);
  expect(await suspects(`ip=${ip}`)).toEqual(expected);
});

it('names only who came soon after, from that address, also past the end of the range', async () => {
  const ip = freshIp();
  await writeEntries(app, [
    ...BURST.map((minute) => failure(ip, minute)),
    login(ip, 20, 'intruded'),
    login(freshIp(), 20, 'elsewhere'),
    login(ip, DAY, 'later'),
  ]);
  expect(await suspects(`ip=${ip}&to=${at(10)}`)).toEqual(['intruded']);
});

it('weighs a summary by its count, and judges by what the reader may see', async () => {
  const { id, api } = await reseller(['audit.view']);
  const own = { actor_scope: id, entity_scope: id };
  const [summed, unseen] = [freshIp(), freshIp()];
  await writeEntries(app, [
    failure(summed, 0, { ...own, ...summing(20) }),
    login(summed, 1, 'ours', own),
    login(summed, 1, 'theirs'),
    ...BURST.map((minute) => failure(unseen, minute)),
    login(unseen, 5, 'quiet', own),
  ]);
  expect(await suspects(`ip=${summed},${unseen}`)).toEqual(['ours', 'quiet', 'theirs']);
  expect(await suspects(`ip=${summed},${unseen}`, api)).toEqual(['ours']);
});

it('counts the tries at each name, those in summaries too', async () => {
  const { id, api } = await reseller(['audit.view']);
  const victim = { username: 'victim', actor_scope: id, entity_scope: id };
  const ip = freshIp();
  await writeEntries(app, [
    ...BURST.map((minute) => failure(ip, minute, { username: 'root' })),
    failure(ip, 5, { username: 'system', user_type: null }),
    failure(ip, 5, victim),
    failure(ip, 6, { ...victim, ...summing(19) }),
    failure(ip, 6, { username: 'system', user_type: 'system', ...summing(9) }),
    login(ip, 7),
  ]);
  const tried = (reader = app.admin, limit = 9) =>
    reader.get(`/audit/names-tried?from=2020-01-01&ip=${ip}&limit=${limit}`);
  expect((await tried()).data).toMatchObject([
    { key: 'victim', count: 20, first_at: at(5), last_at: at(6) },
    { key: null, count: 9 },
    { key: 'root', count: 5 },
    { key: 'system', count: 1 },
  ]);
  expect(await tried(app.admin, 1)).toMatchObject({ data: [{}], meta: { truncated: true } });
  expect((await tried(api)).data).toMatchObject([{ key: 'victim', count: 20 }]);
});
