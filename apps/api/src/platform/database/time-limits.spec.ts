import { setTimeout as sleep } from 'node:timers/promises';
import { DataSource, type QueryRunner } from 'typeorm';
import { AuditDatabase, auditMigrations } from '@auditrail/nest';
import { createDatabase, runSql } from '../../../test/support/database';

const LIMIT_MS = 1_000;
const LIMITS = ['statement_timeout', 'lock_timeout', 'idle_in_transaction_session_timeout'];

let database: Awaited<ReturnType<typeof createDatabase>>;
let host: DataSource;

/** A library host's own data source, whose role has time limits. */
beforeEach(async () => {
  database = await createDatabase();
  const role = new URL(database.ownerUrl).username;
  await runSql(
    database.url,
    LIMITS.map((name) => `ALTER ROLE ${role} SET ${name} = ${LIMIT_MS}`).join(';'),
  );
  host = await new DataSource({ type: 'postgres', url: database.ownerUrl }).initialize();
});

afterEach(async () => {
  await host.destroy();
  await database.drop();
});

it.each(['all', 'each', 'none'] as const)(
  "frees the library's migrations and not the host's, with the transaction mode %s",
  async (transaction) => {
    // Stands in for a log so large that indexing it takes a while.
    await runSql(
      database.url,
      `CREATE FUNCTION dawdle() RETURNS event_trigger LANGUAGE plpgsql AS $$ BEGIN
         PERFORM pg_sleep(${LIMIT_MS * 1.2} / 1000.0) FROM pg_event_trigger_ddl_commands()
         WHERE object_identity = 'public.audit_logs_bulk';
       END $$;
       CREATE EVENT TRIGGER dawdle ON ddl_command_end EXECUTE FUNCTION dawdle()`,
    );
    let seen: unknown;
    class Hosts1800000000000 {
      async up(runner: QueryRunner) {
        seen = await runner.query(
          'SELECT DISTINCT setting FROM pg_settings WHERE name = ANY ($1)',
          [LIMITS],
        );
      }
      async down() {}
    }
    host.migrations.push(
      ...[...auditMigrations, Hosts1800000000000].map((Migration) => new Migration()),
    );
    expect(await host.runMigrations({ transaction })).toHaveLength(auditMigrations.length + 1);
    expect(seen).toEqual([{ setting: String(LIMIT_MS) }]);
  },
);

it('does locked work once, though the process stalls as the transaction begins', async () => {
  const stalls = [LIMIT_MS * 1.2];
  host.subscribers.push({ afterTransactionStart: async () => sleep(stalls.pop() ?? 0) });
  let runs = 0;
  await new AuditDatabase(host).withLock('start', async () => runs++);
  expect(runs).toBe(1);
});

it('does not repeat locked work that has begun', async () => {
  const db = new AuditDatabase(host);
  let runs = 0;
  const work = async () => {
    runs++;
    await db.rows('SET LOCAL idle_in_transaction_session_timeout = 1');
    await sleep(200);
    await db.rows('SELECT');
  };
  await expect(db.withLock('start', work)).rejects.toThrow();
  expect(runs).toBe(1);
});

it("lets a job's batch outlast the limits", async () => {
  const db = new AuditDatabase(host);
  const batch = () => db.rows(`SELECT true AS done FROM pg_sleep(${LIMIT_MS * 1.2} / 1000.0)`);
  expect(await db.unlessLocked('job', batch)).toEqual([{ done: true }]);
});
