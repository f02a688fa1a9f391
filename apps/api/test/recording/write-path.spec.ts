import { Client } from 'pg';
import { AuditRecorder } from '@auditrail/nest';
import { eventually, useApp } from '../support/test-app';

const app = useApp({ poolSize: 2 });
let count = 0;
const newService = () => app.admin.post('/services', { name: `plan ${++count}`, price: '10.00' });
const entriesOf = async (service, action) =>
  (await app.admin.get(`/audit?entity_type=service&entity_id=${service.id}&action=${action}`)).data;

it('records who changed what, from where, why and in which request', async () => {
  const service = await newService();
  const headers = {
    'x-real-ip': '203.0.113.7:51008',
    'user-agent': 'agent/1.0',
    'x-audit-reason': encodeURIComponent('Тариф: 100%'),
  };
  const answer = await app.admin
    .with(headers)
    .send('PATCH', `/services/${service.id}`, { price: 25 });
  const [entry] = await entriesOf(service, 'update');
  expect(entry).toEqual({
    nonce: expect.stringMatching(/^[0-9a-f]{32}$/),
    actor_id: '1',
    context: { session: expect.any(String) },
    id: expect.stringMatching(/^\d+$/),
    created_at: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/),
    recorded_at: entry.created_at,
    user_id: 1,
    username: 'admin',
    user_type: 'admin',
    impersonator: null,
    api_key: null,
    action: 'update',
    outcome: 'success',
    entity_type: 'service',
    entity_id: String(service.id),
    entity_name: service.name,
    description: `Updated service "${service.name}": Price: $10.00 → $25.00`,
    changes: [
      {
        field: 'price',
        label: 'Price',
        old: '10.00',
        new: '25.00',
        old_text: '$10.00',
        new_text: '$25.00',
      },
    ],
    reason: 'Тариф: 100%',
    bulk: null,
    ip_address: '203.0.113.7',
    user_agent: 'agent/1.0',
    request: {
      id: answer.headers.get('x-request-id'),
      method: 'PATCH',
      path: `/api/services/${service.id}`,
      params: { id: String(service.id) },
    },
    source: 'panel',
    external_id: null,
    reverts: null,
  });
  expect(await app.admin.get(`/audit/${entry.id}`)).toEqual(entry);
  expect((await app.admin.get(`/audit?request_id=${entry.request.id}`)).data).toEqual([entry]);
});

it('keeps the entry whatever the headers hold', async () => {
  const service = await newService();
  const headers = {
    'x-real-ip': 'unknown',
    'user-agent': 'x'.repeat(5_000),
    'x-audit-reason': '50% a%00b%ED%A0',
  };
  await app.admin.with(headers).delete(`/services/${service.id}`);
  const [entry] = await entriesOf(service, 'delete');
  expect(entry.ip_address).toBe('127.0.0.1');
  expect(entry.user_agent).toMatch(/^x{506}…\[cut\]$/);
  expect(entry.reason).toMatch(/^50% a\ufffdb\ufffd+$/);
});

it('undoes the change when its entry cannot be written', async () => {
  const service = await newService();
  await app.sql(
    `ALTER TABLE audit_logs ADD CONSTRAINT broken CHECK (entity_type <> 'service') NOT VALID`,
  );
  const answer = await app.admin.send('DELETE', `/services/${service.id}`);
  await app.sql('ALTER TABLE audit_logs DROP CONSTRAINT broken');
  expect(answer.status).toBe(500);
  expect(await app.admin.get(`/services/${service.id}`)).toEqual(service);
});

it('drops the entry when its change fails', async () => {
  const [first, second] = [await newService(), await newService()];
  expect(
    (await app.admin.send('PATCH', `/services/${second.id}`, { name: first.name })).status,
  ).toBe(409);
  expect(await entriesOf(second, 'update')).toEqual([]);
});

it('keeps the address of a client that hangs up during a DELETE', async () => {
  const service = await newService();
  const blocker = new Client({ connectionString: app.superuserUrl });
  await blocker.connect();
  await blocker.query(`BEGIN; SELECT FROM services WHERE id = ${service.id} FOR UPDATE`);
  const hangUp = new AbortController();
  const request = app.admin.fetch('DELETE', `/services/${service.id}`, undefined, hangUp.signal);
  await eventually(async () =>
    expect(
      await app.sql(
        `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`,
      ),
    ).toHaveLength(1),
  );
  hangUp.abort();
  await expect(request).rejects.toThrow('aborted');
  await blocker.end();
  await eventually(async () =>
    expect(await entriesOf(service, 'delete')).toMatchObject([{ ip_address: '127.0.0.1' }]),
  );
  expect((await app.admin.send('GET', `/services/${service.id}`)).status).toBe(404);
});

it('finishes ten edits and ten denied requests at once on a pool of two', async () => {
  const user = { username: 'nobody', password: 'a long password', user_type: 'support' };
  await app.admin.post('/users', user);
  const nobody = await app.signIn(user.username, user.password);
  const service = await newService();
  const edits = (client) =>
    Array.from({ length: 10 }, (_, at) =>
      client.send('PATCH', `/services/${service.id}`, { price: 20 + at }),
    );
  const answers = await Promise.all([...edits(app.admin), ...edits(nobody)]);
  expect(answers.map(({ status }) => status)).toEqual([
    ...Array(10).fill(200),
    ...Array(10).fill(403),
  ]);
  const entries = await entriesOf(service, 'update');
  expect(entries.filter(({ outcome }) => outcome === 'success')).toHaveLength(10);
  expect(
    entries.filter(({ outcome }) => outcome === 'denied').map(({ description }) => description),
  ).toEqual(
    Array(10).fill(
      `Denied: PATCH /api/services/${service.id}. This needs the permission services.edit.`,
    ),
  );
});

it('refuses to record outside a transaction', async () => {
  const draft = { action: 'update', entityType: 'sample', description: 'Lost' };
  await expect(app.nest.get(AuditRecorder).record(draft)).rejects.toThrow(
    'transaction of its change',
  );
});

it.each(['audit_logs', 'audit_items', 'audit_leaves'])(
  'keeps %s append-only, for any role',
  async (table) => {
    const column = table === 'audit_logs' ? 'id' : 'entry_id';
    for (const sql of [
      `UPDATE ${table} SET ${column} = 0`,
      `DELETE FROM ${table}`,
      `TRUNCATE ${table}`,
    ]) {
      await expect(app.sql(sql)).rejects.toThrow('append-only');
    }
  },
);
