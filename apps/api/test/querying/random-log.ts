import fc from 'fast-check';

// Entries and filters from so few values that they often meet.

const NAMES = ['ann', 'bob', 'Иван'];
const ACTIONS = ['create', 'update', 'delete', 'login_failed'];
const TYPES = ['subscriber', 'service'];
const OUTCOMES = ['success', 'failure', 'denied'];
const SOURCES = ['panel', 'crm'];
const ADDRESSES = ['203.0.113.7', '203.0.113.200', '198.51.100.1', '2001:db8::1'];
export const ZONES = ['UTC', 'Asia/Kolkata', 'Asia/Kathmandu', 'Europe/Berlin', 'America/St_Johns'];
export const one = (values) => fc.constantFrom(...values);
export const maybe = (value, freq = 3) => fc.option(value, { freq });

// Around both of a year's clock changes, on and beside the edges of cells.
export const instant = fc
  .tuple(
    one(['2024-03-29', '2024-10-25', '2024-11-01', '2024-06-01']),
    fc.nat(4 * 96),
    one([0, -1, 1, 400_000]),
  )
  .map(([day, quarters, ms]) => new Date(Date.parse(day) + quarters * 900_000 + ms).toISOString());
const FIELDS = ['price', 'user_type', 'note'];
// A value may be another field's name.
const changes = fc.array(
  fc.tuple(one(FIELDS), one(FIELDS)).map(([field, text]) => ({
    field,
    label: field,
    old: null,
    new: text,
    old_text: '',
    new_text: text,
  })),
  { maxLength: 2 },
);
const target = fc
  .tuple(one([1, 2, 3, 4]), one(['success', 'success', 'failure']), changes)
  .map(([id, outcome, changes]) => ({
    entity_id: `${id}`,
    entity_name: `Name${id}`,
    outcome,
    error: null,
    changes,
  }));
export const anyEntry = fc.record({
  created_at: instant,
  username: maybe(one(NAMES), 6),
  user_id: maybe(one([1, 2])),
  impersonator: maybe(one(NAMES.map((username) => ({ user_id: 9, username }))), 2),
  action: one(ACTIONS),
  entity_type: one(TYPES),
  entity_id: maybe(one(['1', '2', '3'])),
  outcome: one(['success', ...OUTCOMES]),
  source: one(SOURCES),
  ip_address: maybe(one(ADDRESSES), 6),
  changes,
  description: one(['Price: 1 → 2', 'Deleted "Name1"', 'Name22']),
  bulk: fc.oneof(
    { weight: 4, arbitrary: fc.constant(undefined) },
    {
      weight: 1,
      arbitrary: fc.record({
        operation: one(['delete', 'renew']),
        items: fc.array(target, { maxLength: 3 }),
      }),
    },
  ),
});

const some = (values) => fc.subarray(values, { minLength: 1, maxLength: 2 });
export const anyCondition = fc.oneof(
  ...Object.entries({
    user: some(NAMES),
    action: some([...ACTIONS, 'bulk_action']),
    entity_type: some(TYPES),
    outcome: some(OUTCOMES),
    source: some(SOURCES),
    ip: some([...ADDRESSES, '203.0.113.0/24']),
    user_id: one(['1', '2']),
    entity_id: one(['1', '4']),
    changed: some(FIELDS),
    effect: some(['create', 'update', 'delete']),
    q: one(['name1', 'NAME2', '1 → 2']),
  }).map(([name, value]) => fc.record({ [name]: value })),
);
