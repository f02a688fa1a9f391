import { freshIp, people } from '../../../../test/support/people';
import { useApp } from '../../../../test/support/test-app';
import { ENTRIES_PER_ADDRESS, FailureLog } from './failure-log';
import { nameShape } from './name-shape';

const app = useApp({ backgroundJobs: false });
const { user, lastEntry, login } = people(app);
const SECRET = 'Tr4il!mix#Quay92';

beforeAll(async () => {
  for (const username of ['dana', 'lee@example.com', 'R2-D2 (Ops)']) await user([], { username });
});

it.each([
  SECRET,
  `dana${SECRET}`,
  'dana\thunter22',
  'correct horse battery staple',
  'correct-horse-battery',
  'correcthorsebatterystaple',
  'BlueElephant',
  'Sunshine7',
  'summer2024',
  'tr0ub4dor',
  'password',
  'P@ssw0rd.com',
  'P@ss1!',
  '84629175',
  'k7mq-x2ab-9fgh-pq34-zz8c',
  'Пароль№2024',
])('takes %j for a password', (text) => expect(nameShape(text)).toBe('other'));

it.each([
  ...['root', 'admin1', 'Administrator', 'ADMINISTRATOR', 'ubnt', 'john.smith', 'John.Smith'],
  ...['svc-backup-01', 'info1633', 'CORP\\jsmith', "o'connell", 'александр', 'Dana2@example.com'],
  ...['dana.whitfield+noc@mail.example.co.uk', 'dana.lee'],
])('keeps %j readable', async (name) => {
  await login(name, 'wrong');
  expect((await lastEntry()).username).toBe(name);
});

it.each([
  ['swapped fields', 'sunshine7', 'DANA', '(withheld)'],
  ['both in one field', 'danasunshine', '', '(withheld)'],
  ['both in one field, after an address', 'lee@example.comsunshine', 'x', '(withheld)'],
  ['one in both fields', 'sunshine7', 'sunshine7', '(withheld)'],
  ['a stock name', 'administrator', 'admin', 'administrator'],
  ['a short name', 'root', 'dana', 'root'],
  ['an address', 'someone@example.com', 'dana', 'someone@example.com'],
  ["an account's odd name", 'r2-d2 (ops)', 'dana', 'R2-D2 (Ops)'],
])('tells %s', async (_what, name, password, logged) => {
  expect((await login(name, password)).status).toBe(401);
  expect(await lastEntry()).toMatchObject({ action: 'login_failed', username: logged });
});

it('stores the password nowhere, through a lockout, a queue and a flood', async () => {
  const ip = freshIp();
  for (let n = 0; n < 11; n++) await login(SECRET, 'dana', n < 5 ? ip : freshIp());
  await login(SECRET, 42);
  await Promise.all(
    Array.from({ length: 2 * ENTRIES_PER_ADDRESS + 1 }, () => login(SECRET, 'dana', ip)),
  );
  const stored = async () =>
    (await app.sql(`SELECT schema_to_xml('public', true, false, '')::text AS text`))[0].text;
  expect(await stored()).not.toMatch(/tr4il|quay92/i);
  await app.nest.get(FailureLog).summarise(new Date());
  expect((await lastEntry()).description).toMatch(/more failed logins? for "\(withheld\)"/);
  expect(await app.sql('SELECT FROM login_turns')).toHaveLength(1);

  const { data } = await app.admin.get('/lockouts');
  expect(data).toMatchObject([{ failures: 5, usernames: ['(withheld)'] }]);
  await app.admin.delete(`/lockouts/${data[0].id}`);
  expect(await stored()).not.toMatch(/tr4il|quay92/i);
});
