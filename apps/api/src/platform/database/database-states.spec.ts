import { ReadPool } from '@auditrail/nest/internal';
import { eventually, useApp } from '../../../test/support/test-app';

const app = useApp({ logLevel: 'silent' });

let plans = 0;
const change = async () =>
  (await app.admin.send('POST', '/services', { name: `Plan ${++plans}`, price: 1 })).status;
const health = async () => (await app.anonymous.send('GET', '/health')).status;

it.each(['53100', '58030'])('is unready for as long as writes fail with %s', async (code) => {
  await app.sql(`
    CREATE SEQUENCE refusals; GRANT USAGE ON refusals TO PUBLIC;
    CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      PERFORM nextval('refusals'); RAISE 'could not extend file' USING ERRCODE = '${code}';
    END $$;
    CREATE TRIGGER refuse BEFORE INSERT ON audit_logs EXECUTE FUNCTION refuse()`);
  expect([await change(), await health()]).toEqual([503, 503]);
  // The server keeps trying by itself.
  await eventually(async () =>
    expect(await app.sql('SELECT FROM refusals WHERE last_value > 2')).toHaveLength(1),
  );
  expect(await health()).toBe(503);

  await app.sql('DROP FUNCTION refuse CASCADE; DROP SEQUENCE refusals');
  await eventually(async () => expect(await health()).toBe(200));
  expect(await change()).toBe(201);
  expect(await app.sql(`SELECT FROM audit_logs WHERE description = 'Trial write'`)).toEqual([]);
});

it('notices a database that is read-only for new sessions alone', async () => {
  const [{ name }] = await app.sql('SELECT current_database() AS name');
  const role = new URL(app.config.databaseUrl).username;
  await app.sql(`ALTER ROLE ${role} SET default_transaction_read_only = on`);
  await app.sql(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = '${name}' AND usename = '${role}' AND query NOT LIKE '%transaction_read_only%'`);
  await eventually(async () => expect([await change(), await health()]).toEqual([503, 503]));
  await app.sql(`ALTER ROLE ${role} RESET default_transaction_read_only`);
  await eventually(async () => expect(await health()).toBe(200));
  expect(await change()).toBe(201);
});

it.each([
  ['-c geqo=off', { geqo: 'off', limit: '30s', memory: '32MB' }],
  ['-c statement_timeout=0 -c work_mem=8MB', { geqo: 'on', limit: '30s', memory: '8MB' }],
  ['-c statement_timeout=10min', { geqo: 'on', limit: '30s', memory: '32MB' }],
  ['-c statement_timeout=20s', { geqo: 'on', limit: '20s', memory: '32MB' }],
])('searches under the limit and the options "%s"', async (options, expected) => {
  const url = new URL(app.config.databaseUrl);
  url.searchParams.set('options', options);
  const node = await app.addNode({ databaseUrl: url.href });
  const settings = await node.nest.get(ReadPool).read((select) =>
    select(`SELECT current_setting('geqo') AS geqo, current_setting('work_mem') AS memory,
      current_setting('statement_timeout') AS "limit"`),
  );
  expect(settings).toEqual([expected]);
  await node.close();
});

it('frees an export from every time limit, however slow its reader', async () => {
  const limits = ['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'];
  const url = new URL(app.config.databaseUrl);
  url.searchParams.set('options', limits.map((name) => `-c ${name}=1min`).join(' '));
  const node = await app.addNode({ databaseUrl: url.href });
  const { client, close } = await node.nest.get(ReadPool).openLongRead();
  const sql = 'SELECT DISTINCT setting FROM pg_settings WHERE name = ANY ($1)';
  const { rows } = await client.query(sql, [limits]).finally(close);
  expect(rows).toEqual([{ setting: '0' }]);
  await node.close();
});
