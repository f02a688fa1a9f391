import { signInToApi } from '../support/api';
import { allSealed, expect, expectIntact, test } from './support/fixtures';
import { freePort, send, startRelay } from './support/network';
import { type Postgres, startPostgres } from './support/postgres';

/** The statuses of a change and of the health check after it. */
async function prober(url: string) {
  const { token } = await signInToApi(url);
  const headers = { authorization: `Bearer ${token}` };
  let plans = 0;
  return async () => {
    const body = { name: `Plan ${++plans}`, price: 1 };
    const change = await send(`${url}/api/services`, { method: 'POST', headers, body });
    expect(change.status).not.toBe(500);
    return [change.status, (await send(`${url}/api/health`)).status];
  };
}

async function setReadOnly(server: Postgres) {
  await server.sql('ALTER SYSTEM SET default_transaction_read_only = on');
  await server.sql('SELECT pg_reload_conf()');
}

async function promoteWhenCaughtUp(standby: Postgres, primary: Postgres) {
  const [{ lsn }] = await primary.sql('SELECT pg_current_wal_flush_lsn() AS lsn');
  const caughtUp = `SELECT WHERE pg_last_wal_replay_lsn() >= '${lsn}'`;
  await expect.poll(() => standby.sql(caughtUp)).toHaveLength(1);
  await standby.sql('SELECT pg_promote()');
}

test('changes resume when the name moves off a read-only server', async ({
  postgres,
  serve,
  dir,
  afterwards,
}) => {
  const standby = await startPostgres(postgres.url('postgres'));
  afterwards(standby.remove);
  const name = await startRelay(postgres.port);
  afterwards(name.stop);
  const DATABASE_URL = postgres
    .url('auditrail_app')
    .replace(`:${postgres.port}/`, `:${name.port}/`);
  const server = await serve([], { env: { ...postgres.env, DATABASE_URL } });
  const [probe, admin] = [await prober(server.url), await signInToApi(server.url)];
  expect(await probe()).toEqual([201, 200]);
  await admin.get('/audit');
  await allSealed(postgres);

  await setReadOnly(postgres);
  await expect.poll(async () => (await send(`${server.url}/api/health`)).status).toBe(503);
  expect(await probe()).toEqual([503, 503]);
  await promoteWhenCaughtUp(standby, postgres);
  expect(await probe()).toEqual([503, 503]);

  name.moveTo(standby.port);
  await expect.poll(async () => (await send(`${server.url}/api/health`)).status).toBe(200);
  await admin.post('/services', { name: 'Afterwards', price: 1 });
  expect((await admin.get('/audit?q=Afterwards')).data).toHaveLength(1);
  const left = `SELECT FROM pg_stat_activity WHERE usename = 'auditrail_app'`;
  await expect.poll(() => postgres.sql(left)).toEqual([]);
  await expectIntact(dir, standby.env);
});

test('a URL with several hosts follows the primary', async ({
  postgres,
  serve,
  dir,
  afterwards,
}) => {
  const standby = await startPostgres(postgres.url('postgres'));
  afterwards(standby.remove);
  const hosts = [await freePort(), standby.port, postgres.port].map((port) => `127.0.0.1:${port}`);
  const listed = (url: string, target: string) =>
    `${url.replace(/@[^/]+/, `@${hosts.join(',')}`)}?target_session_attrs=${target}`;
  const env = {
    DATABASE_URL: listed(postgres.env.DATABASE_URL, 'read-write'),
    DATABASE_OWNER_URL: listed(postgres.env.DATABASE_OWNER_URL, 'primary'),
    DATABASE_REPLICA_URLS: listed(postgres.env.DATABASE_URL, 'standby'),
  };
  const server = await serve([], { env });
  const [probe, admin] = [await prober(server.url), await signInToApi(server.url)];
  expect(await probe()).toEqual([201, 200]);
  await expect
    .poll(() => admin.get('/audit').then(() => admin.get('/metrics')))
    .toContain('{server="replica"}');
  await allSealed(postgres);

  await setReadOnly(postgres);
  await expect.poll(probe).toEqual([503, 503]);
  await promoteWhenCaughtUp(standby, postgres);
  await postgres.crash();
  await expect.poll(probe).toEqual([201, 200]);
  await expectIntact(dir, env);
});
