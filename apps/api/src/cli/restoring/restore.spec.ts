import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { AuditKeys, ForwardMigration } from '@auditrail/nest/internal';
import { createDatabase, runSql } from '../../../test/support/database';
import {
  auditrail,
  exit,
  PAST_TRIGGERS,
  seal,
  targetOf,
  useScratch,
  writeBulk,
  writeSome,
} from '../../../test/support/log-tools';
import { useApp } from '../../../test/support/test-app';
import { migrations } from '../../migrations';
import { openBackup } from './open-backup';
import { restoreBackup } from './restore-backup';

const databases = [];
// Before the application stops: a copy made by pg_dump refers to its roles.
afterAll(() => Promise.all(databases.map((database) => database.drop())));

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const keysFile = () => join(app.config.dataDir, 'keys.json');
let file, contents, checkpoint;

async function emptyTarget() {
  const database = await createDatabase();
  databases.push(database);
  const { appUrl: url, ownerUrl } = database;
  const sql = (text) => runSql(database.url, text);
  return { url, ownerUrl, superuserUrl: database.url, dataDir: await scratch.folder(), sql };
}

async function backUp() {
  const path = join(await scratch.folder(), 'db.backup.gz');
  expect(await auditrail(['backup', path], targetOf(app))).toEqual(exit(0, 'keys.json separately'));
  return path;
}

const restore = (path, target, ...more) =>
  auditrail(['restore', path, '--keys', keysFile(), ...more], target);

/** Every row, but for what the restore and the entries about it change. */
async function contentsOf({ sql }) {
  const tables = await sql(`SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public'
    AND tablename !~ '^audit_(leaves|nodes|tree_head|seal_queue|cursors)$' AND tablename <> 'sessions' ORDER BY 1`);
  const rows = {};
  for (const { name } of tables) {
    const kept = name === 'audit_logs' ? `entity_type <> 'backup'` : 'true';
    rows[name] = await sql(`SELECT t::text FROM ${name} t WHERE ${kept} ORDER BY 1`);
  }
  return rows;
}

const schemaOf = ({ sql }) =>
  sql(`SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'
    UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f'
    UNION ALL SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
    ORDER BY 1`);

async function expectUntouched(target) {
  expect(await target.sql(`SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
  expect(await readdir(target.dataDir)).toEqual([]);
}

beforeAll(async () => {
  const password = 'a long enough password';
  const reseller = (name) => app.admin.post('/resellers', { name, username: name, password });
  // The child comes first, so that its row refers to one that is loaded after it.
  const [child, parent] = [await reseller('child'), await reseller('parent')];
  await app.admin.patch(`/resellers/${child.id}`, { parent_id: parent.id });
  await app.admin.patch(`/resellers/${parent.id}`, { credit_limit: 5 });
  await app.admin.patch('/settings', { timezone: 'Asia/Beirut' });
  const service = await app.admin.post('/services', { name: 'Fibre', price: '25.00' });
  const note = 'tab\t, line\n\\.\nbackslash \\N, محمد';
  await app.admin.post('/subscribers', { username: 's1', password, service_id: service.id, note });
  await writeSome(app, 400, { impersonator: { user_id: 1, username: 'admin' } });
  await writeBulk(app, ['a', null, note]);
  await seal(app);
  checkpoint = await scratch.file((await app.admin.get('/audit/checkpoint')).checkpoint);
  await writeSome(app, 3);
  contents = await contentsOf(app);
  file = await backUp();
});

test('backup, restore, verify, and keep writing', async () => {
  const target = await emptyTarget();
  expect(await restore(file, target)).toEqual(exit(0, 'intact.*3 waiting'));
  expect(await contentsOf(target)).toEqual(contents);
  expect(await schemaOf(target)).toEqual(await schemaOf(app));

  const node = await app.addNode({ databaseUrl: target.url, dataDir: target.dataDir });
  const admin = await node.signIn();
  expect((await admin.post('/services', { name: 'Next', price: 1 })).id).toBeGreaterThan(1);
  expect((await admin.get('/audit?entity_type=backup')).data).toMatchObject([
    { action: 'restore', entity_name: 'db.backup.gz', user_type: 'system' },
  ]);
  await seal(node);
  await node.close();
  expect(await auditrail(['verify', '--checkpoint', checkpoint], target)).toEqual(
    exit(0, 'extends'),
  );
  await expect(runSql(target.url, 'DELETE FROM audit_logs')).rejects.toThrow(/permission denied/);
  expect(await restore(file, target)).toEqual(exit(1, 'The database is not empty'));
});

test('a backup is private, is audited, and holds no keys', async () => {
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  const { data } = await app.admin.get('/audit?entity_type=backup');
  expect(data).toMatchObject([{ action: 'create', entity_name: 'db.backup.gz' }]);
  const [plain, keys] = [gunzipSync(await readFile(file)), app.nest.get(AuditKeys)];
  for (const key of [keys.signing, keys.hmac, keys.token, keys.encryption]) {
    for (const form of [key, key.toString('base64'), key.toString('hex')]) {
      expect(plain.includes(form)).toBe(false);
    }
  }
});

test('a backup taken during writes and sealing is one consistent snapshot', async () => {
  let writing = true;
  const writers = [1, 2, 3].map(async (writer) => {
    for (let round = 0; writing; round++) {
      await app.admin.post('/services', { name: `Plan ${writer}-${round}`, price: 1 });
      await seal(app);
    }
  });
  const path = await backUp().finally(() => (writing = false));
  await Promise.all(writers);
  const target = await emptyTarget();
  expect(await restore(path, target)).toEqual(exit(0, 'intact'));
  const [{ services, entries }] =
    await target.sql(`SELECT (SELECT count(*) FROM services) AS services,
    (SELECT count(*) FROM audit_logs WHERE entity_type = 'service') AS entries`);
  expect(Number(services)).toBeGreaterThan(1);
  expect(entries).toBe(services);
});

test('the backup command replaces only an earlier backup', async () => {
  const run = (path) => auditrail(['backup', path], targetOf(app));
  expect(await run(await scratch.file(await readFile(file)))).toEqual(exit(0, 'Wrote'));
  expect(await run(await scratch.file('notes'))).toEqual(exit(1, 'exists and is not a backup'));
  expect(await run(join(await scratch.folder(), 'no/file'))).toEqual(exit(1, 'There is no folder'));
});

test('a bad file gets a clear error and leaves nothing behind', async () => {
  const packed = await readFile(file);
  const plain = gunzipSync(packed).toString('latin1');
  const pack = (text) => gzipSync(Buffer.from(text, 'latin1'));
  const flipped = (at) => Buffer.from(packed).fill(packed.at(at) ^ 1, at, at + 1);
  const edited = plain.replace('Fibre\t25.00', 'Fibre\t99.00');
  const end = edited.lastIndexOf('end ');
  const digest = createHash('sha256').update(edited.slice(0, end), 'latin1').digest('hex');
  const cases = [
    ...[20, packed.length >> 1, packed.length - 1].map((at) => [
      packed.subarray(0, at),
      'cut short',
    ]),
    [pack(plain.slice(0, end)), 'cut short'],
    [flipped(packed.length >> 1), 'is damaged|cut short'],
    [flipped(packed.length - 6), 'is damaged'],
    [pack(edited), 'is damaged'],
    [pack(`${plain}more`), 'is damaged'],
    [pack(edited.replace(/(?<="sha256":")\w+/, digest)), 'was altered after it was made'],
    [pack(plain.replace('backup 1', 'backup 2')), 'newer backup format'],
    ['', 'not an Auditrail backup'],
    [pack('-- PostgreSQL database dump'), 'not an Auditrail backup'],
  ];
  const target = await emptyTarget();
  for (const [content, message] of cases) {
    expect(await restore(await scratch.file(content), target)).toEqual(exit(1, message));
  }
  await expectUntouched(target);
  const unpacked = await scratch.file(gunzipSync(packed));
  expect(await restore(unpacked, target)).toEqual(exit(0, 'intact'));
});

test('wrong or missing keys get a clear error and leave nothing behind', async () => {
  const target = await emptyTarget();
  const keys = JSON.parse(await readFile(keysFile(), 'utf8'));
  const other = JSON.stringify({ ...keys, token: keys.hmac });
  const withKeys = (path) => restore(file, target, '--keys', path);
  expect(await withKeys(await scratch.file(other))).toEqual(exit(1, 'was made with other keys'));
  expect(await withKeys(await scratch.file('{}'))).toEqual(exit(1, 'not an Auditrail key file'));
  expect(await withKeys('no-such-file')).toEqual(exit(1, 'There is no key file'));
  await expectUntouched(target);
  await writeFile(join(target.dataDir, 'keys.json'), other);
  expect(await restore(file, target)).toEqual(exit(1, 'keys of another installation'));
});

test("today's backup restores after a future migration, but not before a past one", async () => {
  class Future extends ForwardMigration {
    name = 'Future1897700000000';
    up(runner) {
      return runner.query(`ALTER TABLE services RENAME name TO title; ALTER TABLE services ADD code text;
        UPDATE services SET code = upper(title); ALTER TABLE services ALTER code SET NOT NULL`);
    }
  }
  const target = await emptyTarget();
  const backup = await openBackup(file, keysFile(), target.dataDir);
  const earlier = restoreBackup(backup, { ...target, migrations: migrations.slice(0, -1) });
  await expect(earlier).rejects.toThrow(/from a newer release/);
  await expectUntouched(target);
  await restoreBackup(backup, { ...target, migrations: [...migrations, Future] });
  expect(await target.sql('SELECT title, code FROM services')).toEqual([
    { title: 'Fibre', code: 'FIBRE' },
  ]);
});

test('restoring behind the checkpoint in the data directory keeps it as evidence', async () => {
  const target = { ...(await emptyTarget()), dataDir: await scratch.dataDirLike(app) };
  const later = (await app.admin.get('/audit/checkpoint')).checkpoint;
  await writeFile(join(target.dataDir, 'checkpoint'), later);
  const { code, output } = await restore(file, target);
  const [, evidence] = /kept as evidence in (.*)\.$/m.exec(output);
  expect([code, await readFile(evidence, 'utf8')]).toEqual([0, later]);
  expect(await target.sql(`SELECT description FROM audit_logs WHERE action = 'restore'`)).toEqual([
    { description: expect.stringContaining('are lost') },
  ]);
  expect(await auditrail(['verify'], target)).toEqual(exit(0, 'intact'));
  expect((await auditrail(['verify', '--checkpoint', evidence], target)).code).toBe(1);
});

// pg_dump may be missing, and refuses a server that is newer than itself, as the embedded one may be.
const canDump = spawnSync('pg_dump', ['--schema-only', process.env.TEST_DATABASE_URL]).status === 0;

(canDump ? test : test.skip)('pg_dump and pg_restore keep the log intact', async () => {
  await writeSome(app, 2);
  const target = { ...(await emptyTarget()), dataDir: app.config.dataDir };
  const dump = join(await scratch.folder(), 'dump');
  execFileSync('pg_dump', ['-Fc', '-f', dump, app.superuserUrl]);
  execFileSync('pg_restore', ['--exit-on-error', '-d', target.superuserUrl, dump]);
  const verified = await auditrail(['verify'], { ...target, url: target.superuserUrl });
  expect(verified).toEqual(exit(0, 'intact.*2 waiting'));
});

test('a backup of a tampered log is refused, unless its findings are accepted', async () => {
  await app.sql(`${PAST_TRIGGERS} UPDATE audit_logs SET reason = 'x' WHERE id = 5;
    CREATE TABLE visitor AS SELECT 1 AS id; GRANT SELECT ON visitor TO PUBLIC`);
  const [path, target] = [await backUp(), await emptyTarget()];
  expect(await restore(path, target)).toEqual(exit(1, 'nothing was restored. Entry 5: changed'));
  await expectUntouched(target);
  expect(await restore(path, target, '--accept-findings')).toEqual(
    exit(0, /Warning: Entry 5: changed[^]*"visitor" is not Auditrail's/),
  );
  expect(await auditrail(['verify'], target)).toEqual(exit(1, 'Entry 5: changed'));
});
