import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { AuditKeys, Cipher } from '@auditrail/nest/internal';
import { ApiClient } from '../../../test/support/api-client';
import { createDatabase, runSql } from '../../../test/support/database';
import {
  auditrail,
  exit,
  seal,
  targetOf,
  useScratch,
  writeSome,
} from '../../../test/support/log-tools';
import { PASSWORD, people, statusOf } from '../../../test/support/people';
import { useApp } from '../../../test/support/test-app';

const copies = [];
// Before the application stops: a copy refers to its roles.
afterAll(async () => {
  for (const { node, database } of copies) await Promise.resolve(node?.close()).then(database.drop);
});

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const { user, reseller } = people(app);
const endOfFeed = async () => {
  await seal(app);
  return (await app.admin.get('/audit/feed?after=latest')).meta.next_cursor;
};
const unanchored = (position: number) =>
  Cipher.forPurpose(app.nest.get(AuditKeys).encryption, 'feed cursor')
    .encrypt(String(position).padStart(16, '0'))
    .toString('base64url');

/** Gives out one of everything on either side of `save`, and starts a node on what `load` gives. */
async function loseHistory(save: () => Promise<unknown>, load: (copy) => Promise<string>) {
  const [leaver, target] = [await user(), await reseller()];
  const open = await app.admin.post('/auth/impersonate', { reseller_id: target.id });
  const earlyCursor = await endOfFeed();
  const [{ size }] = await app.sql('SELECT count(*)::int AS size FROM audit_leaves');
  await save();

  await leaver.api.post('/auth/logout');
  const collector = await user(['api-keys.create'], { user_type: 'collector' });
  const { key } = await collector.api.post('/api-keys', { name: 'k', permissions: [] });
  const inside = await app.admin.post('/auth/impersonate', { reseller_id: (await reseller()).id });
  const entry = (await app.admin.get('/audit?limit=1')).data[0];
  const lateCursor = await endOfFeed();

  const copy = {
    database: await createDatabase(),
    dataDir: await scratch.dataDirLike(app),
    node: null,
  };
  copies.push(copy);
  const node = await app.addNode({ databaseUrl: await load(copy), dataDir: copy.dataDir });
  copy.node = node;
  const admin = await node.signIn();
  const newcomer = await admin.post('/users', {
    username: collector.username,
    password: PASSWORD,
    user_type: 'admin',
  });
  await admin.post('/resellers', { name: 'New', username: 'new', password: PASSWORD });
  await node.signIn(newcomer.username, PASSWORD);
  await writeSome(node, 30);
  await seal(node);
  const status = (token: string) => statusOf(new ApiClient(node.url, token), 'GET', '/auth/me');
  const feedStatus = (cursor: string) => statusOf(admin, 'GET', `/audit/feed?after=${cursor}`);

  for (const token of [collector.api.token, key, inside.token])
    expect(await status(token)).toBe(401);
  expect((await admin.get(`/audit?action=login_failed&user_id=${newcomer.id}`)).data).toEqual([]);
  expect([await feedStatus(earlyCursor), await feedStatus(lateCursor)]).toEqual([200, 409]);
  return { admin, status, feedStatus, size, leaver, open, target, collector, newcomer, entry };
}

test('nothing given out after a backup names something else after its restore', async () => {
  const file = join(await scratch.folder(), 'db.backup.gz');
  const keys = join(app.config.dataDir, 'keys.json');
  const restore = async ({ database: { appUrl: url, ownerUrl }, dataDir }) => {
    const result = await auditrail(['restore', file, '--keys', keys], { url, ownerUrl, dataDir });
    expect(result).toEqual(exit(0, 'Everyone must sign in again'));
    return url;
  };
  const lost = await loseHistory(() => auditrail(['backup', file], targetOf(app)), restore);
  const { admin, status, feedStatus, size } = lost;
  expect([await status(lost.leaver.api.token), await status(lost.open.token)]).toEqual([401, 401]);
  expect(await statusOf(admin, 'GET', `/users/${lost.collector.id}`)).toBe(404);
  expect(await statusOf(admin, 'GET', `/audit/${lost.entry.id}`)).toBe(404);
  expect([await feedStatus(unanchored(size)), await feedStatus(unanchored(size + 1))]).toEqual([
    200, 409,
  ]);
  expect((await admin.get('/audit?action=impersonate')).data).toMatchObject([
    { description: expect.stringMatching(/^Ended.*restored/), entity_id: `${lost.target.id}` },
    { description: expect.stringMatching(/^Started/) },
  ]);

  const again = { database: await createDatabase(), dataDir: await scratch.folder(), node: null };
  copies.push(again);
  again.node = await app.addNode({ databaseUrl: await restore(again), dataDir: again.dataDir });
  const second = { username: 'second', password: PASSWORD, user_type: 'support' };
  const { id } = await (await again.node.signIn()).post('/users', second);
  expect(id).toBeGreaterThan(lost.newcomer.id);
});

test('nor does a token or a feed cursor after a copy of the files is put back', async () => {
  const name = `files_${process.pid}`;
  const url = (database: string, from = app.superuserUrl) =>
    Object.assign(new URL(from), { pathname: database }).href;
  const copyFiles = async () => {
    await app.close();
    await runSql(
      url('postgres'),
      `CREATE DATABASE ${name} TEMPLATE "${new URL(app.superuserUrl).pathname.slice(1)}"`,
    );
    await app.restart();
  };
  const lost = await loseHistory(copyFiles, async (copy) => {
    await copy.database.drop();
    copy.database = { drop: () => runSql(url('postgres'), `DROP DATABASE ${name} WITH (FORCE)`) };
    return url(name, app.config.databaseUrl);
  });
  expect(lost.newcomer.id).toBe(lost.collector.id);
  expect(await lost.status(lost.open.token)).toBe(200);
});

// pg_dump may be missing, and refuses a server that is newer than itself, as the embedded one may be.
const canDump = spawnSync('pg_dump', ['--schema-only', process.env.TEST_DATABASE_URL]).status === 0;

(canDump ? test : test.skip)('nor after pg_restore, which revives no session', async () => {
  const dump = join(await scratch.folder(), 'dump');
  const lost = await loseHistory(
    async () => execFileSync('pg_dump', ['-Fc', '-f', dump, app.superuserUrl]),
    async ({ database }) => {
      execFileSync('pg_restore', ['--exit-on-error', '-d', database.url, dump]);
      return database.url;
    },
  );
  expect(lost.newcomer.id).toBe(lost.collector.id);
  expect(await lost.status(lost.leaver.api.token)).toBe(401);
});
