import { AuditContext } from '@auditrail/nest';
import { enrol, freshIp, PASSWORD, people } from '../../../../test/support/people';
import { eventually, useApp } from '../../../../test/support/test-app';
import { CodePrompts } from './code-prompts';

const app = useApp({ backgroundJobs: false });
const { user, reseller, entriesOf, login } = people(app);

const lapseIn = (minutes: number, { nest }: Pick<typeof app, 'nest'> = app) =>
  nest
    .get(AuditContext)
    .run({ now: new Date(Date.now() + minutes * 60_000) }, () =>
      nest.get(CodePrompts).recordLapsed(),
    );

it('takes ten two-factor logins for no failure, and no step towards a lockout', async () => {
  const { api, username } = await user();
  const { recoveryCodes } = await enrol(api);
  const ip = freshIp();
  const entries = await entriesOf(async () => {
    for (const code of recoveryCodes) {
      expect((await login(username, PASSWORD, ip)).body.errors).toMatchObject([{ field: 'totp' }]);
      expect(await app.sql('SELECT FROM login_failures')).toEqual([]);
      expect((await login(username, PASSWORD, ip, code)).status).toBe(200);
    }
    await lapseIn(6);
  });
  expect(entries.map(({ action, outcome }) => `${action} ${outcome}`)).toEqual(
    recoveryCodes.flatMap(() => ['login_prompt success', 'login success']),
  );
});

it("records an unanswered prompt once, whatever the user's own logins and the nodes do", async () => {
  const { api, username, id } = await reseller();
  const { recoveryCodes } = await enrol(api);
  const [prompt] = await entriesOf(() => login(username, PASSWORD, '203.0.113.9'));
  expect((await login(username, PASSWORD, freshIp(), recoveryCodes[0])).status).toBe(200);
  expect(await entriesOf(() => lapseIn(4))).toEqual([]);

  const other = await app.addNode();
  const entries = await entriesOf(() => Promise.all([lapseIn(6), lapseIn(6, other)]));
  expect(entries).toMatchObject([
    {
      action: 'login_failed',
      description: `Failed login for "${username}": missing code`,
      ip_address: '203.0.113.9',
      actor_scope: id,
      entity_scope: id,
      request: prompt.request,
    },
  ]);
  expect(Math.abs(entries[0].created_at - prompt.created_at)).toBeLessThan(60_000);
});

it('counts a wrong code as one failure', async () => {
  const { api, username } = await user();
  await enrol(api);
  const ip = freshIp();
  await login(username, PASSWORD, ip);
  const entries = await entriesOf(async () => {
    await login(username, PASSWORD, ip, 'wrong');
    await lapseIn(6);
  });
  expect(entries).toMatchObject([{ description: expect.stringContaining('wrong code') }]);
});

it('bounds the entries of open prompts, and records them all after a restart', async () => {
  const { api, username } = await user();
  await enrol(api);
  const ip = freshIp();
  const prompts = await entriesOf(async () => {
    for (let n = 0; n < 22; n++) await login(username, PASSWORD, ip);
  });
  expect(prompts).toHaveLength(20);
  await app.sql(`UPDATE login_prompts SET asked_at = asked_at - interval '6 minutes'`);
  await app.restart({ backgroundJobs: true });
  await eventually(async () =>
    expect((await app.admin.get(`/audit?action=login_failed&user=${username}`)).data).toHaveLength(
      22,
    ),
  );
});
