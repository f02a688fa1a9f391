import type { ServerResponse } from 'node:http';
import { Webhook } from 'standardwebhooks';
import { openCheckpoint, parseVerifierKey } from '@auditrail/core/proofs';
import { Webhooks } from '@auditrail/nest/internal';
import { allSealed, newReseller, recordEntry } from '../support/following';
import { eventually, useApp } from '../support/test-app';
import { type Received, startReceiver } from './receiver';

const app = useApp({ webhookAllowedTargets: ['127.0.0.1'], poolSize: 2 });
let receiver: Awaited<ReturnType<typeof startReceiver>>;

beforeEach(async () => {
  receiver = await startReceiver();
  await allSealed(app);
});
afterEach(async () => {
  for (const { id } of (await app.admin.get('/audit/webhooks')).data) {
    await app.admin.delete(`/audit/webhooks/${id}`);
  }
  receiver.stop();
});

const create = (fields = {}) =>
  app.admin.post('/audit/webhooks', {
    url: receiver.url,
    filter: { entity_type: ['sample'] },
    ...fields,
  });
const status = (hook: { id: number }) => app.admin.get(`/audit/webhooks/${hook.id}`);
const received = (ids: string[]) => eventually(() => expect(receiver.entryIds()).toEqual(ids));
const verified = (secret: string, request?: Received) =>
  new Webhook(secret).verify(request?.body ?? '', request?.headers ?? {});

async function recordSamples(count: number, entityType = 'sample') {
  const ids = [];
  while (ids.length < count) ids.push(await recordEntry(app, { entityType, description: 'é → ب' }));
  return ids;
}

test('matching entries arrive in order, signed as the Standard Webhooks library expects', async () => {
  await recordSamples(1);
  await allSealed(app);
  const hook = await create();
  await recordSamples(1, 'other');
  const ids = await recordSamples(3);
  await received(ids);
  const entry = await app.admin.get(`/audit/${ids[0]}`);
  expect(verified(hook.secret, receiver.requests[0])).toEqual({
    type: 'audit.entry',
    timestamp: entry.created_at,
    data: entry,
  });
  await eventually(async () =>
    expect(await status(hook)).toMatchObject({ lag: 0, last_delivered_at: expect.any(String) }),
  );
});

test('a failing receiver shows its error and lag, and loses nothing over a restart', async () => {
  receiver.answer = (response) => void response.writeHead(503).end();
  const hook = await create();
  const ids = await recordSamples(3);
  await eventually(async () => expect((await status(hook)).failures).toBeGreaterThan(1));
  expect(await status(hook)).toMatchObject({ last_error: 'The receiver answered 503.' });
  expect(await app.nest.get(Webhooks).largestLag()).toBeGreaterThanOrEqual(3);
  const attempts = receiver.requests.map(({ headers }) => headers['webhook-id']);
  expect([...new Set(attempts)]).toEqual([expect.stringMatching(`^entry_${ids[0]}_`)]);

  await app.close();
  receiver.requests.length = 0;
  receiver.answer = (response) => void response.end();
  await app.restart();
  await received(ids);
  expect(receiver.requests[0]?.headers['webhook-id']).toBe(attempts[0]);
  await eventually(async () =>
    expect(await status(hook)).toMatchObject({ failures: 0, last_error: null }),
  );
});

test('receivers that hang hold no connection, and hold up neither writes nor others', async () => {
  const hanging = await startReceiver();
  const waiting: ServerResponse[] = [];
  hanging.answer = (response) => void waiting.push(response);
  try {
    for (let count = 0; count < 3; count++) await create({ url: hanging.url });
    await create();
    const first = await recordSamples(1);
    await eventually(() => expect(waiting.length).toBeGreaterThanOrEqual(3));
    await received([...first, ...(await recordSamples(2))]);
    expect(waiting.filter((response) => response.destroyed)).toEqual([]);
  } finally {
    hanging.stop();
  }
});

test('two nodes deliver history from the beginning once, in order', async () => {
  const ids = await recordSamples(120, 'history');
  const other = await app.addNode();
  await create({ start: 'beginning', filter: { entity_type: 'history' } });
  await received(ids);
  await other.close();
  expect(receiver.entryIds()).toEqual(ids);
});

test('a checkpoint can be delivered alone', async () => {
  const hook = await create({ send_entries: false, send_checkpoints: true });
  await eventually(() => expect(receiver.requests).toHaveLength(1));
  const { type, data } = verified(hook.secret, receiver.requests[0]) as {
    type: string;
    data: { checkpoint: string; size: number };
  };
  const { verifier_key } = await app.admin.get('/audit/checkpoint');
  expect(type).toBe('audit.checkpoint');
  expect(openCheckpoint(data.checkpoint, parseVerifierKey(verifier_key)).size).toBe(data.size);
});

test('the test button reports a redirect without following it, and a dropped connection', async () => {
  const { id } = await create();
  receiver.answer = (response) => void response.writeHead(307, { location: '/moved' }).end();
  expect(await app.admin.post(`/audit/webhooks/${id}/test`)).toEqual({
    ok: false,
    status: 307,
    error: 'The receiver answered 307. Redirects are not followed.',
  });
  expect(receiver.requests.map(({ path }) => path)).toEqual(['/']);
  receiver.answer = (response) => void response.destroy();
  expect((await app.admin.post(`/audit/webhooks/${id}/test`)).error).toContain('ECONNRESET');
});

test('secrets and URL credentials reach the receiver, but no entry, table or later answer', async () => {
  const url = `${receiver.url.replace('//', '//siem:canary%401@')}/in?token=canary2`;
  const hook = await create({ url });
  const path = `/audit/webhooks/${hook.id}`;
  expect(hook.url).toBe(`${receiver.url.replace('//', '//***@')}/in?token=***`);
  await app.admin.patch(path, { url: hook.url, name: hook.name });
  await app.admin.patch(path, { url: url.replace('canary2', 'canary3') });
  const { secret } = await app.admin.post(`${path}/rotate-secret`);
  expect((await app.admin.post(`${path}/test`)).ok).toBe(true);

  const [request] = receiver.requests;
  expect(request?.path).toBe('/in?token=canary3');
  expect(request?.headers.authorization).toBe(`Basic ${btoa('siem:canary@1')}`);
  expect(verified(secret, request)).toMatchObject({ type: 'audit.test' });
  expect(() => verified(hook.secret, request)).toThrow();

  const { data } = await app.admin.get(`/audit?entity_type=webhook&entity_id=${hook.id}`);
  expect(data.map(({ description }: { description: string }) => description)).toEqual([
    `Updated webhook "${hook.name}": Secret: *** → ***`,
    `Updated webhook "${hook.name}": URL credentials: *** → ***`,
    `Created webhook "${hook.name}"`,
  ]);
  const stored = await app.sql(`SELECT encode(url || secret, 'escape') FROM audit_webhooks`);
  expect(JSON.stringify([data, stored, await status(hook)])).not.toMatch(/canary|whsec_/);
});

test('bad settings are a 400, and only admins may see webhooks', async () => {
  for (const [fields, field] of [
    [{ url: 'not a URL' }, 'url'],
    [{ url: receiver.url.replace('http', 'ftp') }, 'url'],
    [{ url: receiver.url, filter: { colour: 'red' } }, 'filter.colour'],
  ] as const) {
    const { status: code, body } = await app.admin.send('POST', '/audit/webhooks', fields);
    expect([code, body.errors[0].field]).toEqual([400, field]);
  }
  const { client } = await newReseller(app, 'north');
  expect((await client.send('GET', '/audit/webhooks')).status).toBe(403);
});

describe('what a receiver asks for', () => {
  const answerWith = (code: number, headers = {}) => {
    receiver.answer = (response) => void response.writeHead(code, headers).end();
  };
  const alertsOn = async ({ id }: { id: number }) =>
    (await app.admin.get('/audit/alerts')).data.filter(
      ({ evidence }) => evidence.entity_id === String(id),
    );
  const failed = (hook: { id: number }, times = 1) =>
    eventually(async () => expect((await status(hook)).failures).toBeGreaterThanOrEqual(times));

  test('410 pauses the webhook with an alert, and resuming loses nothing', async () => {
    answerWith(410);
    const hook = await create({ name: 'siem' });
    const ids = await recordSamples(2);
    await failed(hook);
    expect(await status(hook)).toMatchObject({ is_active: false, next_attempt_at: null });
    const alerts = await alertsOn(hook);
    expect(alerts).toMatchObject([{ rule_name: 'Webhook paused' }]);
    const { data } = await app.admin.get(`/audit?${new URLSearchParams(alerts[0].evidence)}`);
    expect(data[0]).toMatchObject({
      username: 'system',
      description: 'Paused webhook "siem": its receiver answered 410 Gone',
      changes: [{ field: 'is_active', old: true, new: false }],
    });

    answerWith(200);
    await app.admin.patch(`/audit/webhooks/${hook.id}`, { is_active: true });
    await received([ids[0] as string, ...ids]);
  });

  test("a 410 from the URL that a webhook has just left doesn't pause it", async () => {
    const waiting: ServerResponse[] = [];
    receiver.answer = (response) => void waiting.push(response);
    const hook = await create();
    const ids = await recordSamples(1);
    await received(ids);
    await app.admin.patch(`/audit/webhooks/${hook.id}`, { url: `${receiver.url}/new` });
    answerWith(200);
    waiting[0]?.writeHead(410).end();
    await received([...ids, ...ids]);
    expect(await alertsOn(hook)).toEqual([]);
  });

  test.each([
    [429, '600', 600],
    [503, '86400', 3_600],
  ])('%i with Retry-After: %s is waited for', async (code, asked, seconds) => {
    answerWith(code, { 'retry-after': asked });
    const hook = await create();
    await recordSamples(1);
    await failed(hook);
    const wait = Date.parse((await status(hook)).next_attempt_at) - Date.now();
    expect(wait / 1_000).toBeCloseTo(seconds, -2);
    expect(receiver.requests).toHaveLength(1);
  });

  test('413 gets the short form under the same id, and the queue moves on', async () => {
    receiver.answer = (response) =>
      void response
        .writeHead((receiver.requests.at(-1)?.body.length ?? 0) > 4_000 ? 413 : 200)
        .end();
    const hook = await create();
    const text = 'x'.repeat(30_000);
    const change = { label: 'Note', old: text, new: `${text}!`, old_text: text, new_text: text };
    const changes = ['one', 'two'].map((field) => ({ ...change, field }));
    const large = await recordEntry(app, { description: text, changes, entityName: 'Big' });
    await received([large, large, ...(await recordSamples(1))]);
    const [full, short, next] = receiver.requests;
    expect(short?.headers['webhook-id']).toBe(full?.headers['webhook-id']);
    expect(verified(hook.secret, short)).toMatchObject({
      truncated: true,
      data: { id: large, entity_name: 'Big', changes: [] },
    });
    expect(verified(hook.secret, next)).not.toHaveProperty('truncated');
    await eventually(async () =>
      expect(await status(hook)).toMatchObject({ shortened: 1, failures: 0, last_error: null }),
    );
  });

  test('413 to the short form too raises one alert, and skips nothing', async () => {
    answerWith(413);
    const hook = await create();
    const ids = await recordSamples(2);
    await failed(hook, 2);
    expect((await status(hook)).last_error).toContain('413 even to a short message');
    expect(await alertsOn(hook)).toMatchObject([{ rule_name: 'Webhook blocked' }]);
    expect(new Set(receiver.entryIds())).toEqual(new Set([ids[0]]));
  });
});

test.each(['next_attempt_at', 'leased_until', 'checkpoint_due_at'])(
  'a %s that was set while the clock was a year ahead holds nothing up',
  async (column) => {
    const hook = await create({ is_active: false, send_entries: false, send_checkpoints: true });
    await app.sql(
      `UPDATE audit_webhooks SET is_active = true, ${column} = now() + '1 year' WHERE id = $1`,
      [hook.id],
    );
    await eventually(() => expect(receiver.requests).toHaveLength(1));
  },
);
