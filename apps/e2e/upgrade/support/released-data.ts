import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { URI } from 'otpauth';
import { type Api, apiWithToken, signInToApi } from '../../support/api';
import { ADMIN_PASSWORD, startServer } from '../../support/product';
import { readAnswers, readFeed, succeed, waitForSealing } from './reading';
import { LOCAL_WEBHOOKS, type Receiver } from './receiver';
import type { Release } from './release';

export const NAS_SECRETS = { secret: 'radius-Ω-secret', api_password: 'router-password' };
export const EVENT = {
  external_id: 'refund-981',
  created_at: '2024-05-12T09:14:03Z',
  username: 'ann',
  action: 'refund',
  entity_type: 'payment',
  description: 'Refunded payment 981',
  changes: [{ field: 'status', old: 'paid', new: 'refunded' }],
};
const NEW_SERVICES = { action: ['create'], entity_type: ['service'] };
// With a row twice, and with columns that a later release may come to read in another way.
const HISTORY = `Time,User,Action,Object,Details,IP,Status,Branch
2024-05-13 14:44:03,ann,Update,Subscriber: info1633,Price: 0.00 to 25.00,203.0.113.7,OK,North
2024-05-13 14:44:03,ann,Update,Subscriber: info1633,Price: 0.00 to 25.00,203.0.113.7,OK,North
2024-05-14 09:00:00,Борис,Deleted,Fibre Gold,Removed the plan,2001:db8::7,Failed,South
`;

export type ReleasedData = Awaited<ReturnType<typeof makeReleasedData>>;

/** Has a release fill a data directory, and notes all that its users would keep. */
export async function makeReleasedData({ bin }: Release, dataDir: string, receiver: Receiver) {
  const files = {
    keys: join(dataDir, 'keys.json'),
    history: join(dataDir, 'history.csv'),
    backup: join(dataDir, 'kept.backup.gz'),
    bundle: join(dataDir, 'kept.bundle.ndjson'),
    checkpoint: join(dataDir, 'kept-checkpoint.json'),
  };
  const importHistory = ['import', files.history, '--source', 'old-panel', '--timezone', 'UTC'];
  const server = await startServer(['--demo', '--data-dir', dataDir], { bin, env: LOCAL_WEBHOOKS });
  try {
    const admin = await signInToApi(server.url);
    const made = {
      ...(await makeCredentials(admin, server.url)),
      ...(await makeWatchers(admin, receiver)),
    };
    writeFileSync(files.history, HISTORY);
    await succeed([...importHistory, '--data-dir', dataDir], { bin });
    await admin.patch(`/services/${made.queuedService.id}`, { price: 30 });
    await waitForSealing(admin);
    writeFileSync(files.bundle, await admin.get('/audit/export?format=bundle&from=2000-01-01'));
    await waitForSealing(admin);
    const checkpoint = await admin.get('/audit/checkpoint');
    writeFileSync(files.checkpoint, JSON.stringify(checkpoint));
    const feed = await readFeed(admin);
    const answers = await readAnswers(admin, feed.entries);
    await succeed(['backup', files.backup, '--data-dir', dataDir], { bin });
    return {
      ...made,
      dataDir,
      files,
      importHistory,
      checkpoint,
      feed,
      answers,
      token: admin.token,
    };
  } finally {
    await server.stop();
  }
}

async function makeCredentials(admin: Api, url: string) {
  const password = ADMIN_PASSWORD;
  await admin.post('/users', { username: 'careful', password, user_type: 'admin' });
  const careful = await signInToApi(url, 'careful');
  const { otpauth_uri } = await careful.post('/auth/two-factor/setup', { password });
  const code = URI.parse(otpauth_uri).generate();
  const { recovery_codes } = await careful.post('/auth/two-factor/enable', { code });
  await careful.post('/auth/logout', {});

  const permissions = ['audit.view', 'audit.ingest'];
  const { key } = await admin.post('/api-keys', { name: 'billing', permissions });
  await apiWithToken(url, key).post('/audit/events', { events: [EVENT] });
  const nas = await admin.post('/nas', { name: 'edge', ip_address: '192.0.2.99', ...NAS_SECRETS });
  return { twoFactor: { otpauth_uri, recovery_codes }, endedToken: careful.token, key, nas };
}

/** Leaves the rule one entry short of an alert, and the webhook with one entry still to send. */
async function makeWatchers(admin: Api, receiver: Receiver) {
  const filter = NEW_SERVICES;
  const search = await admin.post('/audit/searches', { name: 'Plans', filter, group_by: 'user' });
  const rule = await admin.post('/audit/alert-rules', {
    name: 'Many plans',
    filter,
    threshold: 3,
    window_minutes: 600,
  });
  const webhook = await admin.post('/audit/webhooks', { url: receiver.url, filter });
  await receiver.open(async () => {
    await admin.post('/services', { name: 'Delivered', price: 10 });
    const state = () => admin.get(`/audit/webhooks/${webhook.id}`);
    await expect.poll(state).toMatchObject({ lag: 0, last_delivered_at: expect.any(String) });
  });
  const queuedService = await admin.post('/services', { name: 'Queued', price: 20 });
  return { search, rule, webhook, queuedService };
}
