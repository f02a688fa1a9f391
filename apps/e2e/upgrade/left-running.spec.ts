import { join } from 'node:path';
import { Client } from 'pg';
import { allSealed, expectIntact } from '../deploy/support/fixtures';
import { signInToApi } from '../support/api';
import { browserOptions, signIn } from '../support/fixtures';
import { scratchDir } from '../support/product';
import { expect, test as base } from './support/fixtures';
import { succeed } from './support/reading';

const test = base.extend(browserOptions);

test('a node of it that is left running takes no new entry for a forgery', async ({
  dir,
  postgres,
  serve,
  serveReleased,
}) => {
  const { env } = postgres;
  const old = await serveReleased([], { env });
  const viaOld = await signInToApi(old.url);
  await allSealed(postgres);

  // While this is held no node seals, so the old one is alone with the new entries afterwards.
  const today = await serve([], { env });
  const viaToday = await signInToApi(today.url);
  const sealing = new Client(postgres.url('postgres'));
  await sealing.connect();
  await sealing.query(`SELECT pg_advisory_lock(hashtextextended('auditrail:sealer', 0))`);
  await viaToday.post('/services', { name: 'Written today', price: 10 });
  const [entry] = (await viaToday.get('/audit?entity_type=service')).data;
  await today.stop('SIGKILL');
  await sealing.end();

  await viaOld.post('/services', { name: 'Written by the old node', price: 20 });
  // A bundle begins by sealing whatever waits.
  await expect(viaOld.get('/audit/export?format=bundle')).rejects.toThrow(': 500');
  await expect(viaOld.post('/audit/verify', {})).rejects.toThrow(': 500');
  await expect(viaOld.get(`/audit/${entry.id}/proof`)).rejects.toThrow(': 500');

  await serve([], { env });
  await allSealed(postgres);
  expect(await postgres.sql('SELECT * FROM audit_rejects')).toEqual([]);
  expect(await postgres.sql(`SELECT id FROM audit_logs WHERE action = 'alert'`)).toEqual([]);
  expect(
    await postgres.sql(`SELECT entity_name FROM audit_logs JOIN audit_leaves ON entry_id = id
      WHERE entity_type = 'service' ORDER BY id`),
  ).toEqual([{ entity_name: 'Written today' }, { entity_name: 'Written by the old node' }]);
  await expectIntact(dir, env);
});

test("a log of its entries and today's is backed up, restored and proved in the browser", async ({
  afterwards,
  dir,
  page,
  serve,
  serveReleased,
}) => {
  const old = await serveReleased();
  await (await signInToApi(old.url)).post('/services', { name: 'Before', price: 10 });
  await old.stop();
  const today = await serve();
  await (await signInToApi(today.url)).post('/services', { name: 'After', price: 20 });
  const backup = join(dir, 'mixed.backup.gz');
  await succeed(['backup', backup, '--data-dir', dir]);
  await today.stop();

  const restored = scratchDir();
  const there = ['--data-dir', restored.path];
  await succeed(['restore', backup, '--keys', join(dir, 'keys.json'), ...there]);
  const server = await serve(there);
  afterwards(() => server.stop().then(restored.remove));
  const { data } = await (await signInToApi(server.url)).get('/audit?entity_type=service');
  expect(data).toMatchObject([{ entity_name: 'After' }, { entity_name: 'Before' }]);
  await signIn(page, undefined, undefined, server.url);
  for (const { id } of data) {
    await page.goto(`${server.url}/audit?entry=${id}`);
    await expect(page.getByText('Proof holds.')).toBeVisible();
  }
  expect(await succeed(['verify', ...there])).toMatch(/^The log is intact/);
});
