import { listed, statusOf, useBackOffice } from '../../../test/support/back-office';
import { MAX_TARGETS } from './bulk.dto';

const app = useBackOffice();
const bulk = (body: object, api = app.admin) => api.post('/subscribers/bulk', body);
const itemsOf = async (auditId: string) => (await app.admin.get(`/audit/${auditId}/items`)).data;

/** Straight into the table, on a service of their own. */
async function many(count: number) {
  const { id: service_id } = await app.service();
  const rows = await app.sql(
    `INSERT INTO subscribers (username, password_hash, service_id, price, expiry_date)
     SELECT 'many-' || $1::integer || '-' || n, 'x', $1, 25, '2090-01-01' FROM generate_series(1, $2) n RETURNING id`,
    [service_id, count],
  );
  return { service_id, ids: rows.map(({ id }) => id) };
}

it('writes one entry, with an item for each target', async () => {
  const { ids } = await many(125);
  const archived = ids.at(-1);
  await app.admin.delete(`/subscribers/${archived}`);
  const clerk = await app.staff(['subscribers.bulk', 'subscribers.edit']);
  const entry = await app.entryOf(() =>
    bulk({ operation: 'renew', ids: [...ids, String(ids[0]), 900_001, 900_002] }, clerk.api),
  );
  expect(entry).toMatchObject({
    action: 'bulk_action',
    description: 'ChangeBulk: Bulk renewed for 124 subscribers (3 failed)',
    bulk: { operation: 'renew', succeeded: 124, failed: 3 },
  });
  expect((await itemsOf(entry.id)).slice(0, 4)).toMatchObject([
    { entity_id: String(archived), outcome: 'failure', error: 'Deleted earlier.' },
    { entity_id: '900001', entity_name: null, error: 'No such subscriber.' },
    { entity_id: '900002' },
    {
      entity_id: String(ids[0]),
      outcome: 'success',
      changes: [{ old: '2090-01-01', new: '2090-01-31' }],
    },
  ]);
  expect(await app.admin.get(`/subscribers/${ids[123]}`)).toMatchObject({
    expiry_date: '2090-01-31',
    last_modified_by: clerk.username,
  });
});

it('sets each kind of value', async () => {
  const { ids } = await many(2);
  const [service, nas, reseller] = [await app.service(), await app.nas(), await app.reseller()];
  const cases = [
    ['add_days', 5, 'Added 5 days', 'expiry_date', '2090-01-06'],
    ['add_days', '-1', 'Took off 1 day', 'expiry_date', '2090-01-05'],
    ['set_status', 'stopped', 'Set status to stopped', 'status', 'stopped'],
    ['set_price', 9.5, 'Set price to $9.50', 'price', '9.50'],
    ['set_expiry', '2091-05-12', 'Set expiry date to 2091-05-12', 'expiry_date', '2091-05-12'],
    ['set_expiry', null, 'Cleared expiry date', 'expiry_date', null],
    ['set_service', service.id, `Set service to "${service.name}"`, 'service_id', service.id],
    ['set_nas', nas.id, `Set NAS to "${nas.name}"`, 'nas_id', nas.id],
    ['set_nas', null, 'Cleared NAS', 'nas_id', null],
    ['set_reseller', reseller.id, `Set reseller to "${reseller.name}"`, 'reseller_id', reseller.id],
  ];
  for (const [operation, value, title, field, expected] of cases) {
    const before = await app.admin.get(`/subscribers/${ids[1]}`);
    const entry = await app.entryOf(() => bulk({ operation, value, ids }));
    expect(entry.description).toBe(`ChangeBulk: ${title} for 2 subscribers`);
    expect((await itemsOf(entry.id))[1].changes).toMatchObject([
      { field, old: before[field], new: expected },
    ]);
    expect((await app.admin.get(`/subscribers/${ids[1]}`))[field]).toBe(expected);
  }
});

it('records no change for a target that has the value already', async () => {
  const { ids } = await many(2);
  await bulk({ operation: 'set_price', value: 1, ids: [ids[0]] });
  const result = await bulk({ operation: 'set_price', value: '1.00', ids });
  expect(result).toMatchObject({ succeeded: 2, unchanged: 1 });
  expect((await itemsOf(result.audit_id))[0].changes).toEqual([]);
});

it('previews without writing', async () => {
  const { ids, service_id } = await many(12);
  const entries = await app.entriesOf(async () => {
    const preview = await bulk({
      operation: 'set_price',
      value: 30,
      filter: { service_id },
      preview: true,
    });
    expect(preview).toMatchObject({ succeeded: 12, failed: 0, audit_id: null });
    expect(preview.sample[0].changes).toMatchObject([{ old_text: '$25.00', new_text: '$30.00' }]);
  });
  expect(entries).toEqual([]);
  expect(await app.admin.get(`/subscribers/${ids[0]}`)).toMatchObject({
    price: '25.00',
    last_modified_by: null,
  });
});

describe('a confirmation with a preview_token', () => {
  async function previewed(change: object = { operation: 'set_price', value: 30 }) {
    const { ids, service_id } = await many(3);
    const request = { ...change, filter: { service_id } };
    const { preview_token } = await bulk({ ...request, preview: true });
    const confirm = (other = {}, api = app.admin) =>
      statusOf(api, 'POST', '/subscribers/bulk', { ...request, preview_token, ...other });
    return { ids, service_id, confirm };
  }

  it('goes ahead once, on any node, whatever else has changed', async () => {
    const { ids, confirm } = await previewed({ operation: 'add_days', value: 1 });
    await app.admin.patch(`/subscribers/${ids[0]}`, { note: 'unrelated' });
    const other = await (await app.addNode()).signIn();
    expect((await Promise.all([confirm({}, other), confirm()])).sort()).toEqual([200, 409]);
    expect((await app.admin.get(`/subscribers/${ids[0]}`)).expiry_date).toBe('2090-01-02');
  });

  it.each<[string, (id: number, service_id: number) => Promise<unknown>]>([
    ['a subscriber joins the filter', (_id, service_id) => app.subscriber({ service_id })],
    ['one leaves it', (id) => app.admin.delete(`/subscribers/${id}`)],
    ['an old value changes', (id) => app.admin.patch(`/subscribers/${id}`, { price: 1 })],
    [
      'an id has gone to another subscriber, as after a restore',
      (id) => app.sql(`UPDATE subscribers SET created_at = created_at + '1s' WHERE id = $1`, [id]),
    ],
  ])('changes nothing when %s', async (_name, meanwhile) => {
    const { ids, service_id, confirm } = await previewed();
    await meanwhile(ids[0], service_id);
    expect(await app.entriesOf(async () => expect(await confirm()).toBe(409))).toEqual([]);
    expect((await app.admin.get(`/subscribers/${ids[1]}`)).price).toBe('25.00');
  });

  it('is for one operation, value and caller', async () => {
    const { confirm } = await previewed();
    const clerk = await app.staff(['subscribers.bulk', 'subscribers.edit']);
    expect(await confirm({ value: 31 })).toBe(409);
    expect(await confirm({ operation: 'delete', value: undefined })).toBe(409);
    expect(await confirm({}, clerk.api)).toBe(409);
    expect(await confirm({ preview_token: 'made up' })).toBe(409);
    expect(await confirm({ preview_token: '' })).toBe(400);
    expect(await confirm({ preview_token: null })).toBe(400);
    expect(await confirm({ value: '30.00' })).toBe(200);
  });
});

it('records an action in which nothing succeeded as a failure', async () => {
  const { ids } = await many(1);
  const outcomeOf = async (targets: object) =>
    (await app.entryOf(() => bulk({ operation: 'set_price', value: 25, ...targets }))).outcome;
  expect(await outcomeOf({ ids: [900_001] })).toBe('failure');
  expect(await outcomeOf({ filter: { q: 'nobody at all' } })).toBe('failure');
  expect(await outcomeOf({ ids: [...ids, 900_001] })).toBe('success');
});

it('deletes so that a search by name, and the record itself, lead to the entry', async () => {
  const { ids, service_id } = await many(12);
  const entry = await app.entryOf(() => bulk({ operation: 'delete', filter: { service_id } }));
  expect(entry.description).toBe('ChangeBulk: Delete for 12 subscribers');
  expect(await listed(app.admin, `/audit?action=delete&q=many-${service_id}-7`)).toEqual([
    entry.id,
  ]);
  expect(await listed(app.admin, `/subscribers/${ids[6]}/bulk-history`, 'audit_id')).toEqual([
    entry.id,
  ]);
  expect(await bulk({ operation: 'restore', filter: { service_id } })).toMatchObject({
    succeeded: 12,
  });
});

it('restores only one holder of a username', async () => {
  const ids = [];
  for (const username of ['twin', 'Twin', 'taken']) {
    ids.push((await app.subscriber({ username })).id);
    await app.admin.delete(`/subscribers/${ids.at(-1)}`);
  }
  await app.subscriber({ username: 'TAKEN' });
  expect(await bulk({ operation: 'restore', ids })).toMatchObject({ succeeded: 1, failed: 2 });
  expect(await listed(app.admin, '/subscribers?q=twin')).toEqual([ids[1]]);
});

it('fails an id out of scope just like a missing one', async () => {
  const own = await app.reseller();
  const [mine, theirs] = [await app.subscriber({}, own.api), await app.subscriber()];
  const { audit_id } = await bulk(
    { operation: 'delete', ids: [mine.id, theirs.id, 900_001] },
    own.api,
  );
  const [hidden, missing] = (await own.api.get(`/audit/${audit_id}/items`)).data;
  expect(hidden).toEqual({ ...missing, entity_id: String(theirs.id) });
  expect(await statusOf(app.admin, 'GET', `/subscribers/${theirs.id}`)).toBe(200);
  expect(await bulk({ operation: 'renew', filter: {} }, own.api)).toMatchObject({
    succeeded: 0,
    failed: 0,
  });
});

it("shows a reseller only the bulk history that the log's scope allows", async () => {
  const top = await app.reseller();
  const [left, right] = [await app.reseller(top.id), await app.reseller(top.id)];
  const ids = [(await app.subscriber({}, left.api)).id, (await app.subscriber({}, right.api)).id];
  const own = await bulk({ operation: 'renew', ids: [ids[0]] }, left.api);
  const wide = await bulk({ operation: 'renew', ids }, top.api);
  await bulk({ operation: 'renew', ids });
  const path = `/subscribers/${ids[0]}/bulk-history`;
  expect(await left.api.get(path)).toMatchObject({
    data: [{ audit_id: own.audit_id }],
    meta: { total: 1 },
  });
  expect(await listed(top.api, path, 'audit_id')).toEqual([wide.audit_id, own.audit_id]);
  expect((await app.admin.get(path)).meta.total).toBe(3);
});

it.each([
  ['renew', ['subscribers.edit']],
  ['renew', ['subscribers.bulk', 'subscribers.delete']],
  ['delete', ['subscribers.bulk', 'subscribers.edit']],
  ['restore', ['subscribers.bulk', 'subscribers.edit', 'subscribers.delete']],
])('denies %s to someone with only %j', async (operation, permissions) => {
  const { api } = await app.staff(permissions);
  const entry = await app.entryOf(() =>
    api.send('POST', '/subscribers/bulk', { operation, ids: [1] }),
  );
  expect(entry).toMatchObject({ action: 'bulk_action', outcome: 'denied' });
});

it.each([
  ['ids', { operation: 'renew' }],
  ['ids', { operation: 'renew', ids: [1], filter: {} }],
  ['ids', { operation: 'renew', ids: [] }],
  ['ids', { operation: 'renew', ids: Array.from({ length: MAX_TARGETS + 1 }, (_, at) => at + 1) }],
  ['filter', { operation: 'delete', filter: null }],
  ['filter', { operation: 'delete', filter: [] }],
  ['filter.colour', { operation: 'delete', filter: { colour: 'red' } }],
  ['filter.constructor', { operation: 'delete', filter: { constructor: 'x' } }],
  ['filter.status', { operation: 'delete', filter: { status: null } }],
  ['value', { operation: 'renew', ids: [1], value: 3 }],
  ['value', { operation: 'set_price', ids: [1] }],
  ['value', { operation: 'set_price', ids: [1], value: 'free' }],
  ['value', { operation: 'add_days', ids: [1], value: 1.5 }],
  ['value', { operation: 'set_service', ids: [1], value: 999_999 }],
])('refuses a bad %s (case %#)', async (field, request) => {
  const { status, body } = await app.admin.send('POST', '/subscribers/bulk', request);
  expect([status, body.errors?.[0].field]).toEqual([400, field]);
});

it('loses no update when actions overlap', async () => {
  const { ids } = await many(200);
  const orders = [ids, [...ids].reverse(), ids, [...ids].reverse()];
  await Promise.all(orders.map((order) => bulk({ operation: 'add_days', value: 1, ids: order })));
  const history = await listed(app.admin, `/subscribers/${ids[100]}/bulk-history`, 'changes');
  expect(history.flat()).toMatchObject(
    [4, 3, 2, 1].map((day) => ({ old: `2090-01-0${day}`, new: `2090-01-0${day + 1}` })),
  );
});

it('refuses a filter that matches more than the limit, and confirms one at it', async () => {
  const { ids, service_id } = await many(MAX_TARGETS + 1);
  const request = { operation: 'set_price', value: 1, filter: { service_id }, preview: true };
  expect((await app.admin.send('POST', '/subscribers/bulk', request)).body.detail).toContain(
    'more than 200000',
  );
  await app.admin.delete(`/subscribers/${ids[0]}`);
  const { preview_token } = await bulk(request);
  expect((await bulk({ ...request, preview: false, preview_token })).succeeded).toBe(MAX_TARGETS);
}, 300_000);
