import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { leafText } from '@auditrail/core/internal';
import { checkEntryProof, treeHasher } from '@auditrail/core/proofs';
import { AuditDatabase } from '@auditrail/nest';
import { Checkpoints, LogState, SEALER_NAME } from '@auditrail/nest/internal';
import { writeEntries } from '../support/entries';
import {
  auditrail,
  exit,
  integrityAlerts,
  seal,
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

test('entries of any content are sealed as the canonical JSON of their record', async () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.constantFrom(...'"\\\n\t\b\0\x1f\x7f\u2028\ud800n'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });
  const time = fc
    .date({
      min: new Date('0001-01-01T00:00Z'),
      max: new Date('9999-12-31T23:59:59.999Z'),
      noInvalidDate: true,
    })
    .map((date) => date.toISOString());
  const json = fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' });
  const change = fc.record({
    field: text,
    label: text,
    old: json,
    new: json,
    old_text: text,
    new_text: text,
  });
  const entry = fc.record({
    created_at: time,
    recorded_at: time,
    user_id: fc.option(fc.integer()),
    username: fc.option(text),
    impersonator: fc.option(fc.record({ user_id: fc.nat(), username: text })),
    action: text,
    description: text,
    changes: fc.array(change, { maxLength: 3 }),
    ip_address: fc.option(
      fc.oneof(fc.ipV4(), fc.ipV6(), fc.constantFrom('::', '::1', '::1.2.3.4')),
    ),
    request: fc.option(
      fc.record({ id: text, method: text, path: text, params: fc.dictionary(text, text) }),
    ),
    reverts: fc.option(fc.bigInt(0n, 2n ** 63n - 1n).map(String)),
    actor_scope: fc.integer(),
  });
  const ids = await writeEntries(app, fc.sample(entry, { seed: 8785, numRuns: 600 }));
  await writeBulk(app, fc.sample(fc.option(text), { seed: 8785, numRuns: 200 }));
  await writeBulk(app, []);
  await writeSome(app, 1, {
    changes: Array(9).fill({ ...fc.sample(change, { seed: 1 })[0], old: '"'.repeat(30_000) }),
  });
  await seal(app);

  // The stamp was made from `leafText`, so an entry is sealed only if the fast path agrees.
  expect(await state()).toMatchObject({ rejected: 0, pending: 0, sealed_by: SEALER_NAME });
  const { verifier_key: key } = await app.admin.get('/audit/checkpoint');
  for (const id of ids.slice(0, 25)) {
    const proof = await app.admin.get(`/audit/${id}/proof`);
    const leaf = Buffer.from(leafText(JSON.parse(Buffer.from(proof.leaf, 'base64').toString())));
    const [{ hash }] = await app.sql('SELECT hash FROM audit_leaves WHERE entry_id = $1', [id]);
    expect(hash.equals(treeHasher().leaf(leaf))).toBe(true);
    expect(checkEntryProof(await app.admin.get(`/audit/${id}`), proof, key).holds).toBe(true);
  }
  expect(await verify()).toEqual(exit(0, 'intact'));
});

test('twenty writers, one of them slow, and two sealing nodes give one tree and no alarm', async () => {
  const nodes = [
    await app.addNode({ backgroundJobs: true }),
    await app.addNode({ backgroundJobs: true, dataDir: await scratch.dataDirLike(app) }),
  ];
  let [writing, slowId] = [true, ''];
  let release = () => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  const slow = app.nest.get(AuditDatabase).transaction(async () => {
    [slowId] = await writeSome(app, 1);
    await released;
  });
  const writers = Array.from({ length: 19 }, async (_, at) => {
    for (let round = 0; writing && round < 200; round++) {
      await writeSome(nodes[at % 2], 1);
      await nodes[at % 2].nest.get(Checkpoints).latest();
    }
  });
  try {
    const { size } = await state();
    await eventually(async () => expect((await state()).size).toBeGreaterThan(size + 50));
    for (let run = 0; run < 3; run++) expect(await verify()).toEqual(exit(0, 'intact'));
  } finally {
    writing = false;
    release();
    await Promise.all([slow, ...writers]);
  }
  await Promise.all(nodes.map((node) => node.close()));

  const [counts] = await app.sql(
    `SELECT count(*) AS entries, max(log_index) + 1 AS size, count(log_index) AS sealed,
       count(*) FILTER (WHERE id > $1 AND log_index < (SELECT log_index FROM audit_leaves WHERE entry_id = $1))::int AS overtook
     FROM audit_logs LEFT JOIN audit_leaves ON entry_id = id`,
    [slowId],
  );
  expect(counts).toMatchObject({ size: counts.entries, sealed: counts.entries });
  expect(counts.overtook).toBeGreaterThan(0);
  expect(await integrityAlerts(app)).toEqual([]);
  expect(await verify()).toEqual(exit(0, 'intact'));
});

test('a backlog of several batches is sealed, and its age is known until then', async () => {
  await writeSome(app, 4_200, { recorded_at: new Date(Date.now() - 90_000).toISOString() });
  expect((await state()).lag_seconds).toBeGreaterThanOrEqual(90);
  await seal(app);
  expect(await state()).toMatchObject({ pending: 0, lag_seconds: 0, rejected: 0 });
});

test('a clean shutdown seals what is pending', async () => {
  const node = await app.addNode({ backgroundJobs: true });
  await writeSome(node, 3);
  await node.close();
  const { pending, size } = await state();
  expect([pending, (await saved()).split('\n')[1]]).toEqual([0, String(size)]);
});

test.each([
  ['taking the batch', 'TRIGGER die AFTER DELETE ON audit_seal_queue'],
  ['adding leaves', 'TRIGGER die AFTER INSERT ON audit_leaves'],
  ['adding nodes', 'TRIGGER die AFTER INSERT ON audit_nodes'],
  [
    'committing',
    'CONSTRAINT TRIGGER die AFTER UPDATE ON audit_tree_head INITIALLY DEFERRED FOR EACH ROW',
  ],
])('a sealer that dies while %s signs nothing and loses nothing', async (_step, trigger) => {
  const before = await saved();
  await writeSome(app, 20);
  await app.sql(`
    CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS
      'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(5); RETURN NULL; END';
    CREATE ${trigger} EXECUTE FUNCTION die()`);
  await expect(seal(app)).rejects.toThrow();
  await app.sql('DROP FUNCTION die CASCADE');
  expect([await saved(), (await state()).pending]).toEqual([before, 20]);
  await seal(app);
  expect(await state()).toMatchObject({ pending: 0, rejected: 0 });
  const args = ['verify', '--checkpoint', await scratch.file(before)];
  expect(await auditrail(args, targetOf(app))).toEqual(exit(0, 'extends the checkpoint'));
});

test('a sealer that dies between its commit and saving the checkpoint goes on', async () => {
  const before = await saved();
  await writeSome(app, 5);
  await seal(app);
  const after = await saved();
  await writeFile(savedPath(), before);
  await app.restart();
  await seal(app);
  expect(await saved()).toBe(after);
});
