import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { RollUpUpdater } from '@auditrail/nest/internal';
import { createDatabase } from '../support/database';
import {
  auditrail,
  exit,
  PAST_TRIGGERS,
  savedForms,
  seal,
  snapshotLog,
  targetOf,
  useScratch,
  writeSome,
} from '../support/log-tools';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const verify = (args = [], changes = {}) =>
  auditrail(['verify', ...args], { ...targetOf(app), ...changes });
const withCheckpoint = async (content, changes = {}) =>
  verify(['--checkpoint', await scratch.file(content)], changes);

let answer, earlier, latest;
beforeAll(async () => {
  await writeSome(app, 20);
  await seal(app);
  earlier = await snapshotLog(app);
  await writeSome(app, 20);
  await seal(app);
  await app.nest.get(RollUpUpdater).countBatch();
  answer = await app.admin.get('/audit/checkpoint');
  latest = await snapshotLog(app);
});
afterEach(() => latest());

test('an intact log exits with 0, and entries that wait to be sealed are no fault', async () => {
  await writeSome(app, 2);
  expect(await verify()).toEqual({
    code: 0,
    output: `The log is intact: ${answer.size} sealed entries, and 2 waiting to be sealed.`,
  });
});

test('tampering exits with 1 and names the entries', async () => {
  await app.sql(`${PAST_TRIGGERS} UPDATE audit_logs SET description = 'x' WHERE id = 7`);
  expect(await verify()).toEqual({
    code: 1,
    output: 'The log has been tampered with:\n  Entry 7: changed after sealing.',
  });
});

test('an edit of the derived counts is found', async () => {
  await app.sql('UPDATE audit_counts_users SET count = count + 1');
  expect(await verify()).toEqual(exit(1, 'audit_counts_users differ'));
});

test("a roll-back shows against the data directory's checkpoint, or else a given one", async () => {
  await earlier();
  expect(await verify()).toEqual(exit(1, 'behind the checkpoint in the data directory'));
  const dataDir = await scratch.dataDirLike(app);
  expect(await verify([], { dataDir })).toEqual(exit(0, 'intact'));
  expect(await withCheckpoint(answer.checkpoint, { dataDir })).toEqual(exit(1, 'rolled back'));
});

test('an altered checkpoint in the data directory is a finding', async () => {
  const dataDir = await scratch.dataDirLike(app);
  await writeFile(join(dataDir, 'checkpoint'), answer.checkpoint.replace(/\n\d+\n/, '\n1\n'));
  expect(await verify([], { dataDir })).toEqual(exit(1, 'saved checkpoint .* does not match'));
});

test("a checkpoint is read however it was saved, and from the route's JSON", async () => {
  const forms = [
    ...savedForms(answer.checkpoint),
    ...savedForms(JSON.stringify(answer, null, 2)),
    Buffer.from(answer.checkpoint.replace('—', '\x97'), 'latin1'),
  ];
  for (const form of forms) expect(await withCheckpoint(form)).toEqual(exit(0, 'extends'));
});

test('what keeps it from checking exits with 2 and says why', async () => {
  const edited = answer.checkpoint.replace(/\n\d+\n/, '\n1\n');
  expect(await withCheckpoint(edited)).toEqual(exit(2, 'signature that does not match'));
  expect(await withCheckpoint('hello')).toEqual(exit(2, 'is not a signed note'));
  expect(await withCheckpoint('{"status":401}')).toEqual(exit(2, '"checkpoint" member'));
  expect(await withCheckpoint('x\n'.repeat(50_000))).toEqual(exit(2, 'too large'));
  expect(await verify(['--checkpoint', 'no-such-file'])).toEqual(exit(2, 'There is no file'));
  const empty = await createDatabase();
  const result = await verify([], { url: empty.ownerUrl, ownerUrl: empty.ownerUrl });
  await empty.drop();
  expect(result).toEqual(exit(2, 'has no audit log'));
});

describe('keys', () => {
  const keysFile = (dataDir = app.config.dataDir) => join(dataDir, 'keys.json');

  test('are private to their owner', async () => {
    expect((await stat(keysFile())).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['as it is', ''],
    ['with its record of them erased', `${PAST_TRIGGERS} DELETE FROM audit_identity`],
  ])('are not made anew for an existing database, %s', async (_name, statement) => {
    await app.sql(statement);
    const dataDir = await scratch.folder();
    await expect(app.addNode({ dataDir })).rejects.toThrow(/keys.json is missing/);
    expect(await verify([], { dataDir })).toEqual(exit(2, 'keys.json is missing'));
    expect(await readdir(dataDir)).toEqual([]);
  });

  test('of another installation, or damaged, are refused', async () => {
    const dataDir = await scratch.folder();
    const keys = JSON.parse(await readFile(keysFile(), 'utf8'));
    await writeFile(keysFile(dataDir), JSON.stringify({ ...keys, signing: keys.hmac }));
    await expect(app.addNode({ dataDir })).rejects.toThrow(/keys of another installation/);
    await writeFile(keysFile(dataDir), JSON.stringify(keys).slice(0, -9));
    expect(await verify([], { dataDir })).toEqual(exit(2, 'keys.json is damaged, or is not'));
  });

  test('are read however they were saved', async () => {
    const dataDir = await scratch.folder();
    for (const form of savedForms(await readFile(keysFile(), 'utf8'))) {
      await writeFile(keysFile(dataDir), form);
      expect(await verify([], { dataDir })).toEqual(exit(0, 'intact'));
    }
  });
});
