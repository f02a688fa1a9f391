import { createHmac, hash, randomBytes } from 'node:crypto';
import {
  itemLine,
  LEAF_MEMBERS,
  LEAF_VERSION,
  leafRecord,
  leafText,
  RECORD_FIELDS,
} from '@auditrail/core/internal';
import { buildItem, buildRecord } from './build-record';
import { hashLeafText, Stamper } from './stamp';

// Sealed logs and bundles depend on these bytes for good. If this test fails, add a version.

const change = { field: 'price', label: 'Price', old: 1e21, new: 0.5, old_text: '', new_text: '$' };
const item = buildItem(
  { entity_id: '17', entity_name: 'Ж "1"', outcome: 'success', error: null, changes: [] },
  0,
);
const record = buildRecord(
  { id: '8812', nonce: '000102030405060708090a0b0c0d0e0f' },
  {
    created_at: '2026-05-12T09:14:03.120Z',
    recorded_at: '2026-05-12T09:14:04Z',
    user_id: 3,
    username: 'محمد',
    user_type: 'support',
    impersonator: { user_id: 1, username: 'admin' },
    api_key: { id: 2, name: 'ci' },
    action: 'bulk_action',
    outcome: 'success',
    entity_type: 'account',
    entity_id: null,
    entity_name: null,
    description: 'Set "A" → B\n\u0001😀',
    changes: [change],
    reason: 'a\\b',
    ip_address: '2001:DB8:0::1',
    user_agent: 'curl/8',
    request: { id: 'r1', method: 'POST', path: '/bulk', params: { b: ['2'], 10: '', 9: '' } },
    source: 'panel',
    external_id: null,
    reverts: '8000',
    context: { session: 'k3Xw' },
    actor_scope: 4,
    entity_scope: 5,
  },
  { operation: 'delete', items: [item], digest: hash('sha256', itemLine(item)) },
);

test('version 1 of a bulk item is frozen', () => {
  expect(itemLine(item)).toBe(
    '{"changes":[],"entity_id":"17","entity_name":"Ж \\"1\\"","error":null,"outcome":"success","position":0,"search_name":"жQX1X"}\n',
  );
});

const VERSION_1 = [
  '"action":"bulk_action"',
  '"actor_scope":4',
  '"api_key":{"id":2,"name":"ci"}',
  '"bulk":{"failed":0,"operation":"delete","succeeded":1}',
  '"changes":[{"field":"price","label":"Price","new":0.5,"new_text":"$","old":1e+21,"old_text":""}]',
  '"created_at":"2026-05-12T09:14:03.120Z"',
  '"description":"Set \\"A\\" → B\\n\\u0001😀"',
  '"entity_id":null',
  '"entity_name":null',
  '"entity_scope":5',
  '"entity_type":"account"',
  '"external_id":null',
  '"id":"8812"',
  '"impersonator":{"user_id":1,"username":"admin"}',
  '"ip_address":"2001:db8::1"',
  '"items_digest":"fbe9d97c8d1af3139b4cc94625321fc2e7f22e9d01cf6d37dd5606fb3eb7a97f"',
  '"outcome":"success"',
  '"reason":"a\\\\b"',
  '"recorded_at":"2026-05-12T09:14:04.000Z"',
  '"request":{"id":"r1","method":"POST","params":{"10":"","9":"","b":["2"]},"path":"/bulk"}',
  '"reverts":"8000"',
  '"search_text":"setQXaXQJQb\\n\\u0001😀"',
  '"source":"panel"',
  '"user_agent":"curl/8"',
  '"user_id":3',
  '"user_type":"support"',
  '"username":"محمد"',
];

function sealed(leaf: string) {
  const hash = hashLeafText(leaf);
  const stamp = new Stamper(Buffer.alloc(32, 7)).stamp(hash.toString('latin1'));
  return { leaf, hash: hash.toString('hex'), stamp: Buffer.from(stamp, 'latin1').toString('hex') };
}

test('version 1 of the leaf, its hash and its stamp are frozen', () => {
  const row = { ...record, v: 1, nonce: null, actor_id: null, context: null };
  expect(sealed(leafText(leafRecord(row)))).toEqual({
    leaf: `{${VERSION_1.join(',')},"v":1}`,
    hash: '3cda2da96961a9035ee32dec133732dc5c99328c9d15cc6a75d6f59b90d2842a',
    stamp: '14fb6d28dd7b90df3fc8cf937c87281669f4fe74d8682f88bd725d8366f20a94',
  });
});

test('version 2 of the leaf, its hash and its stamp are frozen', () => {
  const added = [
    '"actor_id":"3"',
    '"context":{"session":"k3Xw"}',
    '"nonce":"000102030405060708090a0b0c0d0e0f"',
  ];
  expect(sealed(leafText(leafRecord({ ...record, v: 2 })))).toEqual({
    leaf: `{${[...VERSION_1, ...added].sort().join(',')},"v":2}`,
    hash: '323f632c916e4ce70c0c8b184a0194731f4d30dab7ad8b8cddbc3d2c5d191b0c',
    stamp: '6e182f25170a39e933ea34aac17ebfbe0be5c4cc7a8a48fed8ac4b3bba7a2db4',
  });
});

test('new entries are written in a version that has every field', () => {
  expect(record.v).toBe(LEAF_VERSION);
  expect(LEAF_MEMBERS.get(LEAF_VERSION).toSorted()).toEqual(Object.keys(RECORD_FIELDS).sort());
});

test('a stamp is the HMAC of the hash', () => {
  const [key, digest] = [randomBytes(32), randomBytes(32)];
  expect(new Stamper(key).stamp(digest.toString('latin1'))).toBe(
    createHmac('sha256', key).update(digest).digest('binary'),
  );
});
