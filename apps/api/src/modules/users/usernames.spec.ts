import { Client } from 'pg';
import { fresh, PASSWORD, people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';
import { checkUsernames } from '../../cli/doctor-checks/account-checks';

const app = useApp({ backgroundJobs: false });
const { user, reseller, login } = people(app);
const [NFC, NFD] = ['jos\u00e9', 'jose\u0301'];

/** The statuses of each way to give an account the name. */
async function statusesFor(username: string, ids: { user: number; reseller: number }) {
  const made = { username, password: PASSWORD };
  return [
    await statusOf(app.admin, 'POST', '/users', { ...made, user_type: 'support' }),
    await statusOf(app.admin, 'POST', '/resellers', { ...made, name: fresh('Reseller ') }),
    await statusOf(app.admin, 'PATCH', `/users/${ids.user}`, { username }),
    await statusOf(app.admin, 'PATCH', `/resellers/${ids.reseller}`, { username }),
  ];
}

it("refuses the log's own names and lookalikes, wherever a name is given", async () => {
  const ids = { user: (await user()).id, reseller: (await reseller()).id };
  for (const name of [
    'system',
    ' SYSTEM',
    'ｓｙｓｔｅｍ',
    'sys\u200btem',
    '(withheld)',
    '\u200b',
  ]) {
    expect([name, await statusesFor(name, ids)]).toEqual([name, [400, 400, 400, 400]]);
  }
  for (const username of [NFC, 'Zoe\u0308', 'straße']) await user([], { username });
  for (const name of [NFD, 'JOSE\u0301', 'zo\u00eb', 'STRASSE', 'ａｄｍｉｎ', 'ad\u00admin']) {
    expect([name, await statusesFor(name, ids)]).toEqual([name, [409, 409, 409, 409]]);
  }
  await user([], { username: 'jose' });
  await user([], { username: 'systems' });
  await app.admin.patch(`/users/${ids.user}`, { username: 'casey' });
  await app.admin.patch(`/users/${ids.user}`, { username: 'Casey' });
});

it('gives one of two spellings to parallel requests', async () => {
  const statuses = await Promise.all(
    ['ren\u00e9', 'rene\u0301'].map((username) =>
      statusOf(app.admin, 'POST', '/users', { username, password: PASSWORD, user_type: 'support' }),
    ),
  );
  expect(statuses.sort()).toEqual([201, 409]);
});

it('keeps such accounts that exist working, and names them for the doctor', async () => {
  const client = new Client(app.config.databaseUrl);
  await client.connect();
  expect(await checkUsernames(client)).toEqual([]);
  const [system, twin] = [await user(), await reseller()];
  await user([], { username: 'andr\u00e9' });
  const rename = 'UPDATE users SET username = $2 WHERE username = $1';
  await app.sql(rename, [system.username, 'System']);
  await app.sql(rename, [twin.username, 'andre\u0301']);
  const findings = await checkUsernames(client).finally(() => client.end());
  expect(findings).toMatchObject([
    { level: 'warn', text: expect.stringContaining(`"System" (user ${system.id})`) },
    { level: 'warn', text: expect.stringMatching(/"andre\u0301" .* and "andr\u00e9"/) },
  ]);

  await app.admin.patch(`/users/${system.id}`, { username: 'System', full_name: 'Sy Stem' });
  await app.admin.patch(`/resellers/${twin.id}`, { username: 'andre\u0301', name: 'André' });
  for (const name of ['system', 'andre\u0301']) expect((await login(name)).status).toBe(200);
  await app.admin.patch(`/users/${system.id}`, { username: 'sy' });
});
