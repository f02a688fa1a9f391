import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { signInToApi } from '../support/api';
import { auditrail } from '../support/product';
import { allSealed, expect, test } from './support/fixtures';
import { startPgBouncer } from './support/pgbouncer';

const LIMIT_MS = 2_000;
const ROLE_SETTINGS = [
  `statement_timeout = ${LIMIT_MS}`,
  `lock_timeout = ${LIMIT_MS}`,
  `idle_in_transaction_session_timeout = ${LIMIT_MS}`,
  `DateStyle = 'SQL, DMY'`,
  `TimeZone = 'Asia/Kathmandu'`,
  `standard_conforming_strings = off`,
  `default_transaction_isolation = serializable`,
];
const WAITING = `SELECT FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND usename <> 'postgres'`;

for (const mode of ['direct', 'session', 'transaction'] as const) {
  const way = mode === 'direct' ? 'directly' : `through PgBouncer in ${mode} mode`;

  test(`roles with settings of their own, ${way}`, async ({ postgres, serve, dir, afterwards }) => {
    for (const role of ['auditrail_owner', 'auditrail_app']) {
      await postgres.sql(ROLE_SETTINGS.map((text) => `ALTER ROLE ${role} SET ${text}`).join(';'));
    }
    const pooler = mode === 'direct' ? undefined : await startPgBouncer(postgres, mode);
    if (pooler) afterwards(pooler.stop);
    const { url } = pooler ?? postgres;
    const envOf = (database: string) => ({
      DATABASE_URL: url('auditrail_app', database),
      DATABASE_OWNER_URL: url('auditrail_owner', database),
    });
    const env = envOf('auditrail');
    async function command(args: string[], given = env, dataDir = dir) {
      const result = await auditrail([...args, '--data-dir', dataDir], { env: given });
      expect(result.code, result.stdout + result.stderr).toBe(0);
      return result.stdout;
    }

    async function hold(lock: string, database = 'auditrail') {
      const holder = new Client(postgres.url('postgres', database));
      await holder.connect();
      afterwards(() => holder.end());
      await holder.query(`BEGIN; ${lock}`);
      return () => holder.query('ROLLBACK');
    }
    /** Makes `count` statements of `work` wait for longer than the roles allow. */
    async function heldUp<T>(
      lock: string,
      count: number,
      work: () => Promise<T>,
      database?: string,
    ) {
      const release = await hold(lock, database);
      const overdue = `${WAITING} AND query_start < now() - interval '${LIMIT_MS + 300} ms'`;
      const watch = async () => {
        await expect
          .poll(async () => (await postgres.sql(overdue)).length)
          .toBeGreaterThanOrEqual(count);
        await release();
      };
      return (await Promise.all([work(), watch()]))[0];
    }
    const MIGRATING = `SELECT pg_advisory_xact_lock(hashtextextended('auditrail:migrate', 0))`;

    const nodes = await test.step('two nodes migrate together, and leave no lock', async () => {
      const started = await heldUp(MIGRATING, 2, () =>
        Promise.all([serve([], { env }), serve([], { env })]),
      );
      const locks = `SELECT FROM pg_locks JOIN pg_stat_activity USING (pid) WHERE locktype = 'advisory' AND state = 'idle'`;
      expect(await postgres.sql(locks)).toEqual([]);
      return started;
    });
    const admins = await Promise.all(nodes.map((node) => signInToApi(node.url)));
    const [admin] = admins;

    await test.step('both take changes at once, and find them', async () => {
      const names = Array.from({ length: 20 }, (_, at) => `Plan \\ ${at}`);
      await Promise.all(
        names.map((name, at) => admins[at % 2].post('/services', { name, price: 1 })),
      );
      const { data } = await admin.get('/audit?entity_type=service');
      expect(data.map((entry: { entity_name: string }) => entry.entity_name).sort()).toEqual(
        names.sort(),
      );
      const expires_at = '2099-02-03T04:05:06.000Z';
      await postgres.sql(`UPDATE users SET expires_at = '${expires_at}'`);
      expect(await admin.get('/users/1')).toMatchObject({ expires_at });
      await admin.patch('/settings', { timezone: 'Asia/Tokyo' });
      await allSealed(postgres);
    });

    await test.step('a search or an export stops when its client leaves', async () => {
      const release = await hold('LOCK audit_items');
      for (const route of ['/audit', '/audit/export']) {
        const leave = new AbortController();
        const headers = { authorization: `Bearer ${admin.token}` };
        const request = fetch(`${nodes[0].url}/api${route}?q=plan`, {
          headers,
          signal: leave.signal,
        });
        // The sealer waits for this table too, and is told apart by its advisory lock.
        const search = `${WAITING} AND query_start < now() - interval '${LIMIT_MS + 300} ms'
          AND pid NOT IN (SELECT pid FROM pg_locks WHERE locktype = 'advisory')`;
        await expect.poll(() => postgres.sql(search)).toHaveLength(1);
        leave.abort();
        await request.then((response) => response.text()).catch(() => undefined);
        await expect.poll(() => postgres.sql(search), { timeout: 20_000 }).toEqual([]);
      }
      await release();
    });

    await test.step('exports, bundles, verify and backup outlast the limits', async () => {
      const [csv, bundle, verdict] = await heldUp('LOCK audit_items', 4, () =>
        Promise.all([
          admin.get('/audit/export?q=plan'),
          admin.get('/audit/export?q=plan&format=bundle'),
          command(['verify']),
          command(['backup', join(dir, 'saved')]),
        ]),
      );
      expect(csv.match(/\+09:00.*Created service/g)).toHaveLength(20);
      expect(bundle).toContain('"manifest"');
      expect(verdict).toContain('intact');
    });

    await test.step('so does an import, twice over', async () => {
      const file = join(dir, 'history.csv');
      writeFileSync(
        file,
        'Time,User,Action,Description\n2020-01-02 03:04:05,old,update,From before\n',
      );
      await heldUp('LOCK audit_logs IN SHARE MODE', 1, () => command(['import', file]));
      await command(['import', file]);
      expect((await admin.get('/audit?user=old&from=2020-01-01')).data).toHaveLength(1);
    });

    await test.step('and a restore', async () => {
      await postgres.sql('CREATE DATABASE copy OWNER auditrail_owner');
      const [copyEnv, copyDir] = [envOf('copy'), join(dir, 'copy')];
      const args = ['restore', join(dir, 'saved'), '--keys', join(dir, 'keys.json')];
      await heldUp(MIGRATING, 1, () => command(args, copyEnv, copyDir), 'copy');
      const restored = await serve(['--data-dir', copyDir], { env: copyEnv });
      expect((await (await signInToApi(restored.url)).get('/services')).data).toHaveLength(20);
      await restored.stop();
    });

    await test.step('the other commands work, and no session is left changed', async () => {
      expect((await command(['doctor'])).includes('through a pooler')).toBe(mode !== 'direct');
      await command(['reset-password', 'admin']);
      const client = new Client(env.DATABASE_URL);
      await client.connect();
      afterwards(() => client.end());
      for (let session = 0; session < 20; session++) {
        const { rows } = await client.query(`SELECT current_setting('statement_timeout') AS "limit",
          current_setting('work_mem') AS memory, (SELECT count(*)::int FROM pg_prepared_statements) AS prepared`);
        expect(rows).toEqual([{ limit: '2s', memory: '4MB', prepared: 0 }]);
      }
    });
  });
}
