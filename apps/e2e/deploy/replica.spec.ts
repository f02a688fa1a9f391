import { Client } from 'pg';
import { signInToApi } from '../support/api';
import { auditrail } from '../support/product';
import { expect, test } from './support/fixtures';
import { send } from './support/network';
import { type Postgres, startPostgres } from './support/postgres';

test('searches and exports on a streaming replica', async ({ postgres, serve, afterwards }) => {
  const replica = await startPostgres(postgres.url('postgres'));
  afterwards(replica.remove);
  const env = { ...postgres.env, DATABASE_REPLICA_URLS: replica.url('auditrail_app') };
  const server = await serve([], { env });
  const admin = await signInToApi(server.url);
  await replica.sql(`ALTER SYSTEM SET log_statement = 'all'`);
  await replica.sql('SELECT pg_reload_conf()');

  let plans = 0;
  /** Makes a change, requires it in the very next read, and tells which server was asked. */
  async function readOwnChange(route: string) {
    const name = `plan${++plans}x`;
    await admin.post('/services', { name, price: 1 });
    expect(JSON.stringify(await admin.get(`${route}?q=${name}`))).toContain(`Created service`);
    return replica.log().includes(name) ? 'replica' : 'primary';
  }
  const ROUTES = ['/audit', '/audit/export'];
  async function expectReplicaInUse() {
    for (const route of ROUTES) await expect.poll(() => readOwnChange(route)).toBe('replica');
  }
  async function expectPrimaryInUse() {
    for (const route of ROUTES) expect(await readOwnChange(route)).toBe('primary');
  }

  await test.step('they go to the replica', async () => {
    await expectReplicaInUse();
    expect(await admin.get('/metrics')).toContain('query_duration_seconds_count{server="replica"}');
  });

  await test.step('while it lags they go to the primary, as access checks always do', async () => {
    const leaving = await signInToApi(server.url);
    await expectReplicaInUse();
    await replica.sql('SELECT pg_wal_replay_pause()');
    await leaving.post('/auth/logout');
    const headers = { authorization: `Bearer ${leaving.token}` };
    expect((await send(`${server.url}/api/audit`, { headers })).status).toBe(401);
    await expectPrimaryInUse();
    await replica.sql('SELECT pg_wal_replay_resume()');
    await expectReplicaInUse();
    expect(replica.log()).not.toMatch(/token_blacklist|permission_groups|api_keys/);
  });

  await test.step('a search that is running when it crashes is repeated on the primary', async () => {
    // A lock on the primary reaches the replica, and holds the search there.
    const holder = new Client(postgres.url('postgres'));
    await holder.connect();
    afterwards(() => holder.end());
    const waiting = `SELECT FROM pg_stat_activity WHERE wait_event = 'relation' AND usename = 'auditrail_app'`;
    let search!: Promise<{ data: unknown[] }>;
    await expect(async () => {
      await holder.query('ROLLBACK');
      await readOwnChange('/audit');
      await holder.query('BEGIN; LOCK audit_items');
      await postgres.sql('CHECKPOINT');
      search = admin.get('/audit?entity_type=service&entity_id=1');
      await expect.poll(() => replica.sql(waiting), { timeout: 3_000 }).not.toEqual([]);
    }).toPass();
    await replica.crash();
    await holder.query('ROLLBACK');
    expect((await search).data).toHaveLength(1);
  });

  await test.step('while it is down they go to the primary, and return when it does', async () => {
    await expectPrimaryInUse();
    await replica.start();
    await expectReplicaInUse();
  });

  await test.step('once promoted, it is no copy of this log any more', async () => {
    await replica.sql('SELECT pg_promote()');
    await expectPrimaryInUse();
  });
});

test('a replica that is no copy of the primary is not used', async ({
  postgres,
  serve,
  dir,
  afterwards,
}) => {
  await (await serve([], { env: postgres.env })).stop();
  const strayed = await startPostgres(postgres.url('postgres'));
  afterwards(strayed.remove);
  const other = await startPostgres();
  afterwards(other.remove);
  // Both end up far ahead of the primary, by their position in the write-ahead log.
  async function runAhead(server: Postgres) {
    for (let segment = 0; segment < 3; segment++) {
      await server.sql(`CREATE TABLE filler${segment} (); SELECT pg_switch_wal()`);
    }
  }
  await strayed.sql('SELECT pg_promote()');
  await runAhead(strayed);
  await strayed.follow(postgres.url('postgres'));
  await runAhead(other);
  const foreign = await startPostgres(other.url('postgres'));
  afterwards(foreign.remove);

  const DATABASE_REPLICA_URLS = [strayed, foreign].map(({ url }) => url('auditrail_app')).join();
  const env = { ...postgres.env, DATABASE_REPLICA_URLS };
  const admin = await signInToApi((await serve([], { env })).url);
  for (const name of ['plan1x', 'plan2x', 'plan3x']) {
    await admin.post('/services', { name, price: 1 });
    expect((await admin.get(`/audit?q=${name}`)).data).toHaveLength(1);
    expect(await admin.get(`/audit/export?q=${name}`)).toContain('Created service');
  }
  const { stdout } = await auditrail(['doctor', '--data-dir', dir], { env });
  expect(stdout).toMatch(/warn +replicas .*entry 1 .*pg_rewind/);
  expect(stdout).toMatch(/warn +replicas .*entry 2 .*another database/);
});

test('a replica that followed a promotion is used', async ({ postgres, serve, afterwards }) => {
  const promoted = await startPostgres(postgres.url('postgres'));
  afterwards(promoted.remove);
  const replica = await startPostgres(promoted.url('postgres'));
  afterwards(replica.remove);
  await promoted.sql('SELECT pg_promote()');
  const env = { ...promoted.env, DATABASE_REPLICA_URLS: replica.url('auditrail_app') };
  const admin = await signInToApi((await serve([], { env })).url);
  await expect
    .poll(() => admin.get('/audit').then(() => admin.get('/metrics')))
    .toContain('{server="replica"}');
});
