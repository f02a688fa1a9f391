import type { ApiClient } from '../support/api-client';
import { allSealed, newKey } from '../support/following';
import { useApp } from '../support/test-app';

const app = useApp();
let key: ApiClient;
let sources = 0;
beforeAll(async () => {
  key = await newKey(app.admin, 'crm');
});

/** Sends one event, and gives its entry. A text such as `#123` is sent as the bare number. */
async function ingest(fields: object) {
  const source = `source-${sources++}`;
  const event = { external_id: 1, created_at: '2024-05-12T10:00:00Z', action: 'update' };
  const events = [{ ...event, entity_type: 'router', description: 'Changed', ...fields }];
  const response = await fetch(`${key.baseUrl}/api/audit/events`, {
    method: 'POST',
    headers: { authorization: `Bearer ${key.token}`, 'content-type': 'application/json' },
    body: JSON.stringify({ source, events }).replace(/"#([\d.e-]+)"/g, '$1'),
  });
  expect(await response.json()).toEqual({ accepted: 1, duplicates: 0 });
  return (await app.admin.get(`/audit?from=2000-01-01&source=${source}`)).data[0];
}

test('secrets are masked in every text, and names that only resemble them are not', async () => {
  const entry = await ingest({
    entity_name: 'sftp://ops:canary-1@host',
    description: 'Moved to canary-3 after snmp-server community canary-9 RO',
    reason: 'Bearer canary-10',
    request: { path: '/a/canary-3', params: { next: '/b?token=canary-11' } },
    changes: [
      { field: 'passkey', old: 'canary-2', new: 'canary-3' },
      { field: 'snmp_community', old_text: 'canary-4', new_text: 'canary-5' },
      { field: 'check', new: { attribute: 'Cleartext-Password', value: 'canary-6' } },
      { field: 'attribute', old: 'User-Password', new: 'User-Password' },
      { field: 'value', old: 'canary-7', new: 'canary-8' },
      { field: 'note', new: 'Told them canary-3' },
      { field: 'min_password_length', old: 8, new: 12 },
      { field: 'secretary', old: 'Ann', new: 'Bob' },
    ],
  });
  expect(JSON.stringify(entry)).not.toContain('canary');
  expect(entry.changes.map(({ old_text, new_text }) => `${old_text} → ${new_text}`)).toEqual([
    '*** → ***',
    '*** → ***',
    '(empty) → {"attribute":"Cleartext-Password","value":"***"}',
    'User-Password → User-Password',
    '*** → ***',
    '(empty) → Told them ***',
    '8 → 12',
    'Ann → Bob',
  ]);
});

test('a secret that changes inside a value still shows as a change', async () => {
  const { changes } = await ingest({
    changes: [
      { field: 'url', old: 'sftp://ops:caf\u00e9@host', new: 'sftp://ops:cafe\u0301@host' },
      { field: 'url', old: 'sftp://ops:hunter2@one', new: 'sftp://ops:hunter2@two' },
      { field: 'password', old: 'a\r\n', new: 'a\n' },
    ],
  });
  expect(changes.map(({ new_text }) => new_text)).toEqual([
    'sftp://ops:***@host [secret changed]',
    'sftp://ops:***@two',
    '***',
  ]);
});

test("the parameters of the host's own requests are masked in the same way", async () => {
  const query = 'passkey=canary&secretary=ann&next=sftp://ops:canary@host';
  await key.send('GET', `/subscribers?${query}`);
  const [denied] = (await app.admin.get('/audit?outcome=denied')).data;
  expect(denied.request.params).toEqual({
    passkey: '***',
    secretary: 'ann',
    next: 'sftp://ops:***@host',
  });
});

test('another spelling is no change, and other unseen differences are shown', async () => {
  const entry = await ingest({
    description: 'City: Bonn → Bonn\u200b, and more',
    changes: [
      { field: 'note', old: { text: 'a\r\nb' }, new: { text: 'a\nb' } },
      { field: 'name', old: 'Jos\u00e9', new: 'Jose\u0301' },
      { field: 'city', old: 'Bonn', new: 'Bonn\u200b' },
      { field: 'port', old: 1, new: '1' },
    ],
  });
  expect(entry.description).toBe('City: Bonn → Bonn[zero-width space], and more');
  expect(entry.changes).toMatchObject([
    { new: 'Bonn\u200b', old_text: 'Bonn', new_text: 'Bonn[zero-width space]' },
    { old_text: '1', new_text: '"1"' },
  ]);
});

test('a long value keeps the part that differs, and can be proved', async () => {
  const config = 'interface up\n'.repeat(3_616);
  const [old, value] = [`${config}mtu 1500`, `${config}mtu 9000`];
  const entry = await ingest({
    description: `Config: ${old} → ${value}`,
    changes: [
      { field: 'config', old, new: value },
      { field: 'pin', new: '4711' },
    ],
  });
  const [before, after] = [/mtu 1500$/, /mtu 9000$/].map((end) => expect.stringMatching(end));
  expect(entry.changes[0]).toMatchObject({
    old: before,
    old_text: before,
    new: after,
    new_text: after,
  });
  expect(entry.description).toMatch(/mtu 1500 → .*mtu 9000$/s);
  await allSealed(app);
  expect((await app.admin.get(`/audit/${entry.id}/proof`)).index).toEqual(expect.any(Number));
});

test('long numbers keep every digit', async () => {
  const entry = await ingest({
    external_id: '#7301948265510293841',
    entity_id: '#7301948265510293842',
    changes: [
      { field: 'serial', old: '#7301948265510293841', new: '#7301948265510293907' },
      { field: 'rates', old: ['#0.10000000000000000001', '#1e400'], new: ['#0.1', 12] },
    ],
  });
  expect(entry).toMatchObject({
    external_id: '7301948265510293841',
    entity_id: '7301948265510293842',
    changes: [
      { old: '7301948265510293841', new: '7301948265510293907', new_text: '7301948265510293907' },
      { old: ['0.10000000000000000001', '1e400'], new: [0.1, 12] },
    ],
  });
});
