import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiWithToken, signInToApi } from '../support/api';
import { auditrail } from '../support/product';
import { expect, test } from './support/fixtures';
import { readFeed, succeed, waitForSealing } from './support/reading';
import { EVENT, type ReleasedData } from './support/released-data';

/** Entries from each way of writing one. */
async function writeEntries(url: string, dir: string, { key, files, nas }: ReleasedData) {
  const admin = await signInToApi(url);
  await expect(signInToApi(url, 'admin', 'not the password')).rejects.toThrow(': 401');
  await admin.patch(`/nas/${nas.id}`, { name: 'Ядро "1" 🛰', secret: 'another-secret' });
  const { data } = await admin.get('/subscribers?limit=3');
  const ids = data.map(({ id }: any) => id);
  await admin.post('/subscribers/bulk', { operation: 'set_price', ids, value: '77.70' });
  const [bulk] = (await admin.get(`/audit?entity_type=subscriber&limit=1`)).data;
  await admin.post(`/audit/${bulk.id}/revert`, {});

  const billing = apiWithToken(url, key);
  await billing.post('/audit/events', { events: [{ ...EVENT, external_id: 'refund-982' }] });
  await expect(billing.post('/services', { name: 'Denied', price: 1 })).rejects.toThrow(': 403');
  await succeed(['import', files.history, '--source', 'another-panel', '--data-dir', dir]);

  const [reseller] = (await admin.get('/resellers?q=northnet')).data;
  const { token } = await admin.post('/auth/impersonate', { reseller_id: reseller.id });
  await apiWithToken(url, token).post('/auth/impersonate/stop', {});
}

test('its verify-bundle and checkEntryProof accept entries written today', async ({
  copyReleasedData,
  dir,
  release,
  released,
  serve,
}) => {
  copyReleasedData();
  const { url } = await serve();
  await writeEntries(url, dir, released);
  const admin = await signInToApi(url);
  await waitForSealing(admin);

  const { checkEntryProof } = release.load('@auditrail/core/proofs');
  const key = released.checkpoint.verifier_key;
  const { entries } = await readFeed(admin, released.feed.cursor);
  for (const field of ['bulk', 'reverts', 'impersonator', 'api_key', 'external_id'])
    expect(
      entries.some((entry) => entry[field]),
      field,
    ).toBe(true);
  for (const entry of [...released.feed.entries.slice(-5), ...entries]) {
    const [shown, proof] = [
      await admin.get(`/audit/${entry.id}`),
      await admin.get(`/audit/${entry.id}/proof`),
    ];
    expect(checkEntryProof(shown, proof, key), entry.description).toMatchObject({ holds: true });
    expect(checkEntryProof({ ...shown, username: 'edited' }, proof, key).holds).toBe(false);
  }

  const bundle: string = await admin.get('/audit/export?format=bundle&from=2000-01-01');
  const check = (text: string) => {
    const file = join(dir, 'today.bundle.ndjson');
    writeFileSync(file, text);
    return auditrail(['verify-bundle', file, '--key', key], { bin: release.bin });
  };
  expect(await check(bundle)).toMatchObject({ code: 0 });
  expect(await check(bundle.replace('Ядро', 'Край'))).toMatchObject({ code: 1 });
});
