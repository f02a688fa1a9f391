import { ApiClient } from '../../../test/support/api-client';
import { PASSWORD, people, statusOf } from '../../../test/support/people';
import { eventually, useApp } from '../../../test/support/test-app';
import { HOUR_MS, whileAhead, YEAR_MS } from '../../../test/support/wrong-clock';
import { AccountRecovery } from '../auth/credentials/account-recovery';
import { Impersonations } from './impersonations';

const app = useApp({ backgroundJobs: false });
const { user, reseller } = people(app);
const sweep = (node: Pick<typeof app, 'nest'> = app) => node.nest.get(Impersonations).closeEnded();

async function begin() {
  const admin = await user([], { user_type: 'admin' });
  const parent = await reseller();
  const target = await reseller([], { parent_id: parent.id });
  const { token } = await admin.api.post('/auth/impersonate', { reseller_id: target.id });
  const closings = () =>
    app.sql(`SELECT * FROM audit_logs WHERE description LIKE 'Ended%' AND entity_id = $1`, [
      target.id,
    ]);
  return { admin, parent, target, inside: new ApiClient(app.url, token), closings };
}

type Scene = Awaited<ReturnType<typeof begin>>;
const editAdmin = (body: object) => (scene: Scene) =>
  app.admin.patch(`/users/${scene.admin.id}`, body);

it.each<[string, RegExp, (scene: Scene) => Promise<unknown>]>([
  ['it is stopped', /\)$/, ({ inside }) => inside.post('/auth/impersonate/stop')],
  ['it is logged out of', /\)$/, ({ inside }) => inside.post('/auth/logout')],
  ['it expires', /token expired at/, () => whileAhead(app, 12 * HOUR_MS, sweep)],
  ['the admin logs out', /admin logged out/, ({ admin }) => admin.api.post('/auth/logout')],
  ["the admin's password is reset", /password was/, editAdmin({ password: 'a new one' })],
  [
    'the admin changes it in another session',
    /password was/,
    async ({ admin }) =>
      (await app.signIn(admin.username, PASSWORD)).post('/auth/password', {
        current_password: PASSWORD,
        new_password: 'a new one',
      }),
  ],
  [
    'it is reset on the server',
    /password was/,
    ({ admin }) => app.nest.get(AccountRecovery).recover(admin.username, 'a new one', {}),
  ],
  [
    'the admin is demoted, and promoted again',
    /demoted/,
    (scene) =>
      editAdmin({ user_type: 'support' })(scene).then(() =>
        editAdmin({ user_type: 'admin' })(scene),
      ),
  ],
  ['the admin is deactivated', /deactivated user/, editAdmin({ is_active: false })],
  ["the admin's account expires", /expired account/, editAdmin({ expires_at: '2020-01-01' })],
  [
    'the admin is deleted',
    /admin was deleted/,
    ({ admin }) => app.admin.delete(`/users/${admin.id}`),
  ],
  [
    "the reseller's login is deactivated",
    /deactivated user/,
    ({ target }) => app.admin.patch(`/users/${target.user_id}`, { is_active: false }),
  ],
  [
    'a reseller above is deactivated',
    /deactivated reseller/,
    ({ parent }) => app.admin.patch(`/resellers/${parent.id}`, { is_active: false }),
  ],
  [
    'the reseller is deleted',
    /reseller was deleted/,
    ({ target }) => app.admin.delete(`/resellers/${target.id}`),
  ],
])('has one closing entry when %s', async (_how, cause, end) => {
  const scene = await begin();
  const { admin, target, inside, closings } = scene;
  await sweep();
  expect(await closings()).toEqual([]);
  await end(scene);
  const closed = await closings();
  expect(closed).toMatchObject([
    {
      action: 'impersonate',
      entity_name: target.name,
      username: target.username,
      impersonator: { user_id: admin.id, username: admin.username },
      description: expect.stringMatching(cause),
    },
  ]);
  expect(await statusOf(inside, 'POST', '/auth/impersonate/stop')).toBe(401);
  await whileAhead(app, 12 * HOUR_MS, sweep);
  expect(await closings()).toEqual(closed);
});

it("doesn't give the closing entry the address or the reason of whoever caused it", async () => {
  const { admin, closings } = await begin();
  await app.admin.with({ 'x-audit-reason': 'Left' }).delete(`/users/${admin.id}`);
  expect(await closings()).toMatchObject([{ ip_address: null, reason: null }]);
});

it('closes one that was begun while the clock was ahead', async () => {
  const { id } = await reseller();
  await whileAhead(app, YEAR_MS, async () =>
    (await app.signIn()).post('/auth/impersonate', { reseller_id: id }),
  );
  await sweep();
  expect(
    await app.sql(`SELECT entity_id FROM audit_logs WHERE description ~ 'clock went back'`),
  ).toEqual([{ entity_id: `${id}` }]);
});

it('has one closing entry when two nodes, a stop and a logout race', async () => {
  const other = await app.addNode();
  for (let round = 0; round < 3; round++) {
    const { admin, inside, closings } = await begin();
    const [logout] = await Promise.all([
      statusOf(admin.api, 'POST', '/auth/logout'),
      statusOf(new ApiClient(other.url, inside.token), 'POST', '/auth/impersonate/stop'),
      sweep(),
      sweep(other),
    ]);
    expect([logout, (await closings()).length]).toEqual([200, 1]);
  }
});

it('is closed by the next node to run, if a node fails halfway through closing it', async () => {
  const { admin, closings } = await begin();
  await app.sql('UPDATE users SET is_active = false WHERE id = $1', [admin.id]);
  await app.sql(`
    CREATE FUNCTION cut_off() RETURNS trigger LANGUAGE plpgsql AS
      'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()); RETURN NULL; END';
    CREATE TRIGGER cut_off AFTER INSERT ON audit_logs EXECUTE FUNCTION cut_off()`);
  await expect(sweep()).rejects.toThrow();
  await app.sql('DROP FUNCTION cut_off CASCADE');
  expect(await closings()).toEqual([]);
  await app.addNode({ backgroundJobs: true });
  await eventually(async () => expect(await closings()).toHaveLength(1));
});
