import { defineDiff } from './diff-builder';

const diff = defineDiff<Record<string, unknown>>({
  entity: 'gift_card',
  id: () => 1,
  name: () => 'card',
  fields: [
    { field: 'status', label: 'Status', kind: 'enum', labels: { vip: 'VIP' } },
    { field: 'price', label: 'Price', kind: 'money' },
    { field: 'note', label: 'Note', kind: 'text' },
    { field: 'size', label: 'Size', kind: 'number', unit: 'GB' },
    { field: 'due', label: 'Due', kind: 'date' },
    { field: 'seen', label: 'Seen', kind: 'instant' },
    { field: 'on', label: 'On', kind: 'boolean' },
    { field: 'tags', label: 'Tags', kind: 'set' },
    { field: 'owner_id', label: 'Owner', kind: 'reference', value: (card) => card.owner },
    { field: 'pin', label: 'PIN', kind: 'secret' },
    { field: 'password', label: 'Password', kind: 'password' },
  ],
});

const changes = (before, after, currency = 'USD') => diff.changes(before, after, { currency });
const described = (before, after, currency?) => diff.describe(changes(before, after, currency));

it('describes changed fields only, in the order of the definition', () => {
  const before = { price: '0', note: 'same', status: 'active', unlisted: 1 };
  const after = { price: 25, note: 'same', status: 'inactive', unlisted: 2 };
  expect(described(before, after)).toBe('Status: Active → Inactive, Price: $0.00 → $25.00');
  expect(changes(before, after)[1]).toEqual({
    field: 'price',
    label: 'Price',
    old: '0.00',
    new: '25.00',
    old_text: '$0.00',
    new_text: '$25.00',
  });
});

it.each([
  ['price', '25.00', 25],
  ['price', '025.5', '25.500'],
  ['price', '-0.00', 0],
  ['note', '', null],
  ['note', undefined, null],
  ['note', 'a\r\nb', 'a\nb'],
  ['note', 'Jos\u00e9', 'Jose\u0301'],
  ['tags', ['\u00e9', 'f'], ['f', 'e\u0301']],
  ['size', '7', 7],
  ['size', '7.500000000000000000', 7.5],
  ['size', '09007199254740993.00', 9007199254740993n],
  ['due', '2026-05-12', new Date('2026-05-12T00:00:00Z')],
  ['seen', '2026-05-12T11:00:00+02:00', new Date('2026-05-12T09:00:00Z')],
  ['tags', ['a', 'b'], ['b', 'a', 'a']],
  ['tags', [], null],
  ['owner', { id: 1, name: 'old name' }, { id: 1, name: 'new name' }],
])('sees no change in %s from %p to %p', (field, before, after) => {
  expect(changes({ [field]: before }, { [field]: after })).toEqual([]);
});

it.each([
  ['price', '-5', '9007199254740993.01', 'Price: -$5.00 → $9,007,199,254,740,993.01'],
  ['size', null, 0, 'Size: (empty) → 0 GB'],
  [
    'size',
    '9007199254740992',
    9007199254740993n,
    'Size: 9007199254740992 GB → 9007199254740993 GB',
  ],
  ['size', '0.1', '0.10000000000000000001', 'Size: 0.1 GB → 0.10000000000000000001 GB'],
  ['note', 'Ann Lee', 'Ann Lee ', 'Note: Ann Lee → Ann Lee[space]'],
  ['note', null, '\t', 'Note: (empty) → [tab]'],
  ['note', null, '(empty)', 'Note: (empty) → "(empty)"'],
  ['tags', ['a', 'b'], ['a\u200e', 'b'], 'Tags: added a[U+200E]; removed a'],
  ['pin', '\u00e9\r\n', 'e\u0301\n', 'PIN: *** → ***'],
  ['on', true, false, 'On: Yes → No'],
  ['status', 'on_hold', 'vip', 'Status: On hold → VIP'],
  ['status', 'vip', 'constructor', 'Status: VIP → Constructor'],
  ['tags', ['a', 'b'], ['b', 'd', 'c'], 'Tags: added c, d; removed a'],
  ['owner', { id: 1, name: 'North' }, { id: 2, name: 'North' }, 'Owner: North (#1) → North (#2)'],
  ['pin', '1234', '5678', 'PIN: *** → ***'],
  ['password', 'hash1', 'hash2', 'Password changed'],
])('describes %s from %p to %p', (field, before, after, text) => {
  expect(described({ [field]: before }, { [field]: after })).toBe(text);
});

it("uses the host's currency", () => {
  expect(described({ price: 1 }, { price: 2 }, 'EUR')).toBe('Price: €1.00 → €2.00');
});

it('lists the values of a create and of a delete, without secrets', () => {
  const card = { on: false, pin: 'canary', password: 'canary' };
  expect(changes(null, card).map((change) => change.new)).toEqual([false, '***', '***']);
  expect(changes(card, null).map((change) => change.old)).toEqual([false, '***', '***']);
  expect(JSON.stringify([changes(null, card), changes(card, null)])).not.toContain('canary');
});
