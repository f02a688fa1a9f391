import { expect, test } from '@playwright/test';
import { URI } from 'otpauth';
import { Webhook } from 'standardwebhooks';
import { type Api, apiWithToken, signInToApi } from '../../support/api';
import { ADMIN_PASSWORD } from '../../support/product';
import { readAnswers, readFeed, succeed, waitForSealing } from './reading';
import type { Receiver } from './receiver';
import { EVENT, NAS_SECRETS, type ReleasedData } from './released-data';

interface Upgraded {
  url: string;
  dir: string;
  env?: Record<string, string>;
}

/** Uses everything that the release stored, on a server of today's code. */
export async function expectWhole(server: Upgraded, released: ReleasedData, receiver: Receiver) {
  const admin = await signInToApi(server.url);
  const command = (...args: string[]) =>
    succeed([...args, '--data-dir', server.dir], { env: server.env });

  await test.step('entries, records and the feed cursor', () => expectSameLog(admin, released));
  await test.step('credentials', () => useCredentials(server.url, admin, released));
  await test.step('the search, rule and webhook', () => useWatchers(admin, released, receiver));
  await test.step('undoing an old change', async () => {
    const { id } = released.queuedService;
    const { data } = await admin.get(`/audit/history?entity_type=service&entity_id=${id}`);
    await admin.post(`/audit/${data[0].entry.id}/revert`, {});
    expect(await admin.get(`/services/${id}`)).toMatchObject(released.queuedService);
  });
  await test.step('the same import again', async () => {
    await command(...released.importHistory);
    expect((await admin.get('/audit?source=old-panel&from=2000-01-01')).meta.total).toBe(3);
  });
  await test.step('verifying against the kept checkpoint', async () => {
    const said = await command('verify', '--checkpoint', released.files.checkpoint);
    expect(said).toMatch(/^The log is intact.*\nIt extends the checkpoint/);
    const status = await admin.post('/audit/verify', {});
    expect(status).toMatchObject({
      last_verified: { intact: true, complete: true },
      problem: null,
    });
  });
}

async function expectSameLog(admin: Api, { feed, answers }: ReleasedData) {
  await waitForSealing(admin);
  const { entries } = await readFeed(admin);
  // Fields may be added. Those that were there must hold what they held.
  expect(entries.slice(0, feed.entries.length)).toMatchObject(feed.entries);
  expect(await readAnswers(admin, feed.entries)).toMatchObject(answers);

  const later = entries.slice(feed.entries.length);
  expect(later).not.toEqual([]);
  expect((await readFeed(admin, feed.cursor)).entries.slice(0, later.length)).toEqual(later);
}

async function useCredentials(url: string, admin: Api, released: ReleasedData) {
  const { twoFactor, nas } = released;
  const signIn = (totp?: string) => signInToApi(url, 'careful', ADMIN_PASSWORD, totp);
  await expect(signIn()).rejects.toThrow(/401.*totp/);
  // The next step's code, since the current one may be the one that was used up.
  await signIn(URI.parse(twoFactor.otpauth_uri).generate({ timestamp: Date.now() + 30_000 }));
  await signIn(twoFactor.recovery_codes[0]);
  await expect(apiWithToken(url, released.endedToken).get('/auth/me')).rejects.toThrow(': 401');

  const events = [EVENT, { ...EVENT, external_id: 'refund-982' }];
  const answer = await apiWithToken(url, released.key).post('/audit/events', { events });
  expect(answer).toMatchObject({ accepted: 1, duplicates: 1 });

  // No route shows a secret. But sending the same one is no change only if it can be decrypted.
  await admin.patch(`/nas/${nas.id}`, NAS_SECRETS);
  await admin.patch(`/nas/${nas.id}`, { secret: 'another-secret' });
  const { data } = await admin.get(`/audit?entity_type=nas_device&entity_id=${nas.id}`);
  expect(data).toMatchObject([{ changes: [{ field: 'secret' }] }, { action: 'create' }]);
}

async function useWatchers(admin: Api, released: ReleasedData, receiver: Receiver) {
  const { search, rule, webhook } = released;
  const list = async (path: string) => (await admin.get(`/audit/${path}`)).data as any[];
  expect((await list('searches')).find(({ id }) => id === search.id)).toMatchObject(search);
  expect((await list('alert-rules')).find(({ id }) => id === rule.id)).toMatchObject(rule);

  await receiver.open(async (messages) => {
    // An edit ends the pause that the failed deliveries have built up.
    await admin.patch(`/audit/webhooks/${webhook.id}`, { name: 'Renamed' });
    await admin.post('/services', { name: 'Upgraded', price: 40 });
    const verifier = new Webhook(webhook.secret);
    const names = () =>
      messages.map(({ body, headers }) => (verifier.verify(body, headers) as any).data.entity_name);
    await expect.poll(names).toEqual(['Queued', 'Upgraded']);
  });
  // Two of the rule's three entries were counted by the release.
  await expect.poll(async () => JSON.stringify(await list('alerts'))).toContain(`${rule.name}: 3 `);
}
