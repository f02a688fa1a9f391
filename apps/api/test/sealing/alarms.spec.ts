import { readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LogState, Verifier } from '@auditrail/nest/internal';
import {
  auditrail,
  exit,
  FORGED_ROW,
  integrityAlerts,
  PAST_TRIGGERS,
  seal,
  snapshotLog,
  targetOf,
  useScratch,
  writeBulk,
  writeSome,
} from '../support/log-tools';
import { eventually, useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const savedPath = () => join(app.config.dataDir, 'checkpoint');
const saved = () => readFile(savedPath(), 'utf8');
const verify = () => auditrail(['verify'], targetOf(app));
const state = () => app.nest.get(LogState).read();

// Enough for a stored node of level 8.
beforeAll(() => writeSome(app, 300));

let putBack;
beforeEach(async () => {
  await seal(app);
  const [restoreTables, checkpoint] = [await snapshotLog(app), await saved()];
  putBack = async () => {
    await restoreTables();
    await writeFile(savedPath(), checkpoint);
  };
});
afterEach(async () => {
  await app.close();
  await putBack();
  await app.restart();
});

test('bad rows are refused and reported, and the others are sealed', async () => {
  const [edited, deleted, good] = await writeSome(app, 3);
  const bulk = await writeBulk(app, ['a', 'b']);
  const [{ id: forged }] = await app.sql(`
      INSERT INTO audit_logs (created_at, recorded_at, action, entity_type, description, changes, request, ip_address)
      VALUES ('-infinity', 'infinity', '', '', '', ' "\\u0000\\ud800" ', 'null', '10.0.0.0/8') RETURNING id`);
  await app.sql(`${PAST_TRIGGERS}
      UPDATE audit_logs SET username = 'ann' WHERE id = ${edited};
      DELETE FROM audit_logs WHERE id = ${deleted};
      DELETE FROM audit_items WHERE entry_id = ${bulk} AND position = 0;
      INSERT INTO audit_seal_queue VALUES (1)`);
  await seal(app);

  expect(await app.sql('SELECT entry_id AS id, reason FROM audit_rejects ORDER BY 1')).toEqual([
    { id: edited, reason: 'stamp' },
    { id: deleted, reason: 'missing' },
    { id: bulk, reason: 'items' },
    { id: forged, reason: 'stamp' },
  ]);
  expect(await integrityAlerts(app)).toMatchObject([
    {
      action: 'alert',
      outcome: 'failure',
      entity_type: 'audit_log',
      user_type: 'system',
      description: expect.stringContaining(`Entries ${edited}, ${forged}: forged or edited`),
    },
  ]);
  expect((await app.admin.send('GET', `/audit/${good}/proof`)).status).toBe(200);
  const refused = await app.admin.send('GET', `/audit/${edited}/proof`);
  expect([refused.status, refused.headers.get('retry-after')]).toEqual([409, null]);
  expect((await app.admin.get('/audit/status')).problem).toMatch(/refused 4 entries/);
  expect(await verify()).toEqual(exit(1, `Entry ${deleted}: deleted before sealing`));
});

test('a row that PostgreSQL cannot send does not hold up the others', async () => {
  const ids = await writeSome(app, 6);
  await app.sql(`${PAST_TRIGGERS} ALTER TABLE audit_logs ALTER reverts TYPE text;
      UPDATE audit_logs SET reverts = 'junk' WHERE id = ${ids[4]}`);
  try {
    await seal(app);
    expect(await state()).toMatchObject({ rejected: 1 });
    expect(await verify()).toEqual(exit(1, `Entry ${ids[4]}: not readable`));
    expect((await app.admin.send('GET', `/audit/${ids[5]}/proof`)).status).toBe(200);
  } finally {
    await app.sql(
      "ALTER TABLE audit_logs ALTER reverts TYPE bigint USING nullif(reverts, 'junk')::bigint",
    );
  }
});

test.each([
  [
    'a cut-off tail',
    'DELETE FROM audit_leaves WHERE log_index = (SELECT size - 1 FROM audit_tree_head)',
  ],
  ['an edited node', 'UPDATE audit_nodes SET hash = sha256(hash) WHERE level = 8'],
  ['a missing node', 'DELETE FROM audit_nodes WHERE level = 8'],
  [
    'a node from the future',
    `INSERT INTO audit_nodes SELECT 4, size / 16, root FROM audit_tree_head`,
  ],
  ['an edited head', 'UPDATE audit_tree_head SET root = sha256(root)'],
])('a tree with %s is not extended', async (_name, statement) => {
  const before = await saved();
  await app.sql(PAST_TRIGGERS + statement);
  await writeSome(app, 16);
  await expect(seal(app)).rejects.toThrow();
  expect((await app.admin.get('/audit/status')).problem).toMatch(/^Sealing has stopped/);
  expect((await app.admin.get('/audit/checkpoint')).checkpoint).toBe(before);
  expect(await saved()).toBe(before);
});

test('a server behind its saved checkpoint says so once, and keeps that checkpoint', async () => {
  await rm(join(app.config.dataDir, 'evidence'), { recursive: true, force: true });
  const rollBack = await snapshotLog(app);
  await writeSome(app, 3);
  await seal(app);
  const signed = await saved();
  await app.close();
  await rollBack();
  for (const entries of [0, 10]) {
    await app.restart({ backgroundJobs: true });
    await writeSome(app, entries);
    await eventually(async () =>
      expect((await app.admin.get('/audit/status')).problem).toMatch(/behind its saved checkpoint/),
    );
  }
  await app.close();
  const [evidence] = await readdir(join(app.config.dataDir, 'evidence'));
  expect(await readFile(join(app.config.dataDir, 'evidence', evidence), 'utf8')).toBe(signed);
  expect(await saved()).toBe(signed);
  const alerts = (await integrityAlerts(app)).map(({ description }) => description);
  expect(alerts.filter((text) => text.includes('Sealing has stopped'))).toHaveLength(1);

  // The documented way on, once the loss is accepted.
  await rm(savedPath());
  await app.restart();
  await seal(app);
  expect(await state()).toMatchObject({ pending: 0 });
});

test('a tree that another holder of the keys forked is not signed', async () => {
  const rollBack = await snapshotLog(app);
  await writeSome(app, 2);
  await seal(app);
  const signed = await saved();
  await rollBack();
  const other = await app.addNode({ dataDir: await scratch.dataDirLike(app) });
  await writeSome(other, 5, { username: 'rewritten' });
  await seal(other);
  await other.close();
  await expect(seal(app)).rejects.toThrow(/It was rewritten/);
  expect((await app.admin.get('/audit/checkpoint')).checkpoint).toBe(signed);
  expect(await verify()).toEqual(exit(1, 'does not match the checkpoint in the data directory'));
});

test('a failed verification is one alert and a banner, until the log is whole again', async () => {
  const verifier = app.nest.get(Verifier);
  const rename = (from, to) =>
    app.sql(
      `${PAST_TRIGGERS} UPDATE audit_logs SET reason = ${to} WHERE id = 1 AND reason IS ${from}`,
    );
  await rename('NULL', `'x'`);
  await verifier.verifyIfDue();
  expect(await app.admin.post('/audit/verify')).toMatchObject({
    last_verified: { intact: false, summary: 'Entry 1: changed after sealing.' },
    problem: expect.stringContaining('Entry 1: changed after sealing.'),
  });
  expect(await integrityAlerts(app)).toHaveLength(1);

  await rename('NOT NULL', 'NULL');
  await verifier.verifyIfDue();
  expect(await state()).toMatchObject({ intact: false });
  await app.sql(`UPDATE audit_verification SET started_at = now() - interval '6 minutes'`);
  await verifier.verifyIfDue();
  expect(await app.admin.get('/audit/status')).toMatchObject({
    last_verified: { intact: true },
    problem: null,
  });

  await app.sql(FORGED_ROW);
  await app.sql(`UPDATE audit_verification SET started_at = 'infinity'`);
  await verifier.verifyIfDue();
  expect(await integrityAlerts(app)).toHaveLength(2);
});
