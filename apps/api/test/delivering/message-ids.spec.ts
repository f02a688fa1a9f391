import { cp, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { auditMigrations } from '@auditrail/nest';
import { createDatabase } from '../support/database';
import { writeEntries } from '../support/entries';
import { eventually, startApp, type TestApp } from '../support/test-app';
import { startReceiver } from './receiver';

const apps: TestApp[] = [];
let receiver: Awaited<ReturnType<typeof startReceiver>>;

beforeEach(async () => (receiver = await startReceiver()));
afterEach(async () => {
  for (const app of apps.splice(0)) await app.stop();
  receiver.stop();
});

const webhookIds = () => receiver.requests.map(({ headers }) => headers['webhook-id']);

/** An installation that sends its samples to the receiver. The first of them is entry 100. */
async function install(dataDir?: string) {
  const app = await startApp({ webhookAllowedTargets: ['127.0.0.1'], ...(dataDir && { dataDir }) });
  apps.push(app);
  const settings = { url: receiver.url, filter: { entity_type: ['sample'] } };
  await (await app.signIn()).post('/audit/webhooks', settings);
  await app.sql(`SELECT setval(pg_get_serial_sequence('audit_logs', 'id'), 99)`);
  return app;
}

test('entries of one number have different ids, in another installation and under the same keys', async () => {
  const first = await install();
  const dataDir = await mkdtemp(join(tmpdir(), 'auditrail-test-'));
  await cp(join(first.config.dataDir, 'keys.json'), join(dataDir, 'keys.json'));
  const [copy, other] = [await install(dataDir), await install()];
  const time = new Date().toISOString();
  const entry = { created_at: time, recorded_at: time };
  await writeEntries(first, [entry]);
  await writeEntries(other, [entry]);
  await writeEntries(copy, [{ ...entry, description: 'Something else happened' }]);
  await eventually(() => expect(receiver.entryIds()).toEqual(['100', '100', '100']));
  expect(new Set(webhookIds()).size).toBe(3);
});

test('an entry that may have been tried before the upgrade keeps its plain id', async () => {
  const app = await install();
  await app.restart({ backgroundJobs: false });
  const [tried, later] = await writeEntries(app, [{}, {}]);
  await app.sql(`UPDATE audit_webhooks SET plain_ids_before =
    (SELECT count(*) FROM audit_logs WHERE id <= ${tried})`);
  await app.restart();
  await eventually(() =>
    expect(webhookIds()).toEqual([`entry_${tried}`, expect.stringMatching(`^entry_${later}_`)]),
  );
});

test('the upgrade notes which entries may have been tried, and what an alert has counted', async () => {
  const database = await createDatabase();
  const source = await new DataSource({ type: 'postgres', url: database.url }).initialize();
  const runner = source.createQueryRunner();
  try {
    const migrations = auditMigrations.map((Migration) => new Migration());
    for (const migration of migrations.slice(0, 5)) await migration.up(runner);
    await runner.query(`
      INSERT INTO audit_leaves SELECT n, n + 1, '' FROM generate_series(0, 8) n;
      INSERT INTO audit_webhooks
        (name, url, secret, filter, send_entries, send_checkpoints, is_active, position, lease)
      SELECT '', '', '', '{}', true, false, true, *
      FROM (VALUES (3, NULL), (3, gen_random_uuid()), (9, NULL)) AS states;
      INSERT INTO audit_alerts (entry_id, rule_id, rule_name, group_key, hit_ms, description, evidence)
      VALUES (1, 1, 'Top 5', '', 9000, 'Top 5: after 1,200 entries within 10 min',
        '{"from":"1970-01-01T00:00:01.500Z"}')`);
    await migrations.find(({ name }) => name?.includes('BurstsAndDeliveries'))?.up(runner);
    const webhooks = await runner.query('SELECT * FROM audit_webhooks ORDER BY id');
    expect(webhooks.map((row) => Number(row.plain_ids_before))).toEqual([4, 9, 9]);
    expect(await runner.query('SELECT * FROM audit_alerts')).toMatchObject([
      { since_ms: '1500', until_ms: '9000', count: '1200' },
    ]);
  } finally {
    await source.destroy();
    await database.drop();
  }
});
