import type { EntityState } from '@auditrail/core/internal';
import { listed, statusOf, useBackOffice } from '../support/back-office';
import { allPages, writeEntries } from '../support/entries';

const app = useBackOffice();
const about = (id: number | string, type = 'subscriber') => `entity_type=${type}&entity_id=${id}`;

async function stateOf(subject: string, at?: string, api = app.admin) {
  const state: EntityState = await api.get(`/audit/state?${subject}${at ? `&at=${at}` : ''}`);
  return {
    ...state,
    values: Object.fromEntries(state.fields.map(({ field, value }) => [field, value])),
  };
}

it('lists single and bulk changes, page by page, and replays them to any moment', async () => {
  const neighbour = await app.subscriber({ price: 77 });
  const { id } = await app.subscriber({ price: 10, note: 'new' });
  await app.admin.patch(`/subscribers/${id}`, { price: 20, note: null });
  await app.admin.post('/subscribers/bulk', {
    operation: 'set_price',
    value: 30,
    ids: [neighbour.id, id],
  });
  await app.admin.post('/subscribers/bulk', { operation: 'delete', ids: [id] });
  await app.admin.post('/subscribers/bulk', { operation: 'renew', ids: [id] });
  await app.admin.post(`/subscribers/${id}/restore`);

  const steps = (await allPages(app.admin, `/audit/history?${about(id)}&limit=2`)).reverse();
  expect(steps.map(({ entry }) => entry.bulk?.operation ?? entry.action)).toEqual([
    'create',
    'update',
    'set_price',
    'delete',
    'restore',
  ]);
  expect(steps[2].changes).toMatchObject([{ old: '20.00', new: '30.00' }]);

  const states = await Promise.all(steps.map(({ entry }) => stateOf(about(id), entry.created_at)));
  expect(
    states.map(({ status, complete, values }) => [status, complete, values.price, values.note]),
  ).toEqual([
    ['present', true, '10.00', 'new'],
    ['present', true, '20.00', null],
    ['present', true, '30.00', null],
    ['deleted', true, '30.00', null],
    ['present', true, '30.00', null],
  ]);
  const { fields, values } = await stateOf(about(id));
  expect(fields.find(({ field }) => field === 'price')?.changed_at).toBe(steps[2].entry.created_at);
  expect(values.password).toBe('***');
  expect(await stateOf(about(id), '2020-01-01')).toMatchObject({
    status: 'not_created',
    complete: true,
    fields: [],
  });
});

it('outlives a record that is deleted for good', async () => {
  const { id } = await app.service({ name: 'Gone' });
  await app.admin.delete(`/services/${id}`);
  expect(await stateOf(about(id, 'service'))).toMatchObject({
    status: 'deleted',
    values: { name: 'Gone' },
  });
});

const priced = (price: string) => [
  { field: 'price', label: 'Price', old: null, new: price, old_text: '', new_text: price },
];

it('takes no word from another source, a failure or a denial', async () => {
  const { id } = await app.subscriber();
  const claim = { entity_type: 'subscriber', entity_id: String(id), changes: priced('0.01') };
  await writeEntries(app, [
    { ...claim, source: 'billing' },
    { ...claim, outcome: 'failure' },
    { ...claim, outcome: 'denied' },
  ]);
  expect((await stateOf(about(id))).values.price).toBe('25.00');
  expect(await listed(app.admin, `/audit/history?${about(id)}`)).toHaveLength(1);
});

it('reads a day as its last moment, and is incomplete without a create', async () => {
  await writeEntries(app, [
    { entity_id: 'x', created_at: '2025-03-01T23:59:59.999Z', changes: priced('1.00') },
    { entity_id: 'x', created_at: '2025-03-02T00:00:00.000Z', changes: priced('2.00') },
  ]);
  expect(await stateOf(about('x', 'sample'), '2025-03-01')).toMatchObject({
    complete: false,
    values: { price: '1.00' },
  });
  expect(await stateOf(about('x', 'sample'), '2025-02-28')).toMatchObject({
    complete: false,
    status: 'unknown',
  });
});

describe('a change that went past the log', () => {
  const edit = (id: number) => app.admin.patch(`/subscribers/${id}`, { price: 30, note: 'b' });
  const bulkEdit = (id: number) =>
    app.admin.post('/subscribers/bulk', { operation: 'set_price', value: 30, ids: [id] });
  const remove = (id: number) => app.admin.delete(`/subscribers/${id}`);
  const restore = (id: number) => app.admin.post(`/subscribers/${id}/restore`);

  it.each([
    ['price = 1', edit, false],
    ['price = 1', bulkEdit, false],
    ['price = 1', remove, false],
    ['note = NULL', edit, false],
    ['note = NULL', remove, false],
    [`phone = '5'`, remove, false],
    ['deleted_at = now()', restore, false],
    [`note = E'a\\na'`, edit, true],
  ])('%s shows at the next entry (case %#)', async (assignment, next, complete) => {
    const { id } = await app.subscriber({ note: 'a\r\na' });
    await app.sql(`UPDATE subscribers SET ${assignment} WHERE id = $1`, [id]);
    await next(id);
    expect((await stateOf(about(id))).complete).toBe(complete);
  });
});

it('is not misled by a clock that ran a year ahead and came back', async () => {
  const { id } = await app.subscriber({ price: 10 });
  const created_at = new Date(Date.now() + 365 * 86_400_000).toISOString();
  const changes = [{ ...priced('20.00')[0]!, old: '10.00' }];
  await app.sql('UPDATE subscribers SET price = 20 WHERE id = $1', [id]);
  await writeEntries(app, [
    { entity_type: 'subscriber', entity_id: String(id), created_at, changes },
  ]);
  expect(await stateOf(about(id))).toMatchObject({ complete: true, values: { price: '20.00' } });
  const afterwards = await app.entryOf(() => app.service());
  expect((await stateOf(about(id), afterwards.created_at)).values.price).toBe('20.00');

  await app.admin.patch(`/subscribers/${id}`, { price: 30 });
  expect(await stateOf(about(id))).toMatchObject({ complete: true, values: { price: '30.00' } });
  const steps = await allPages(app.admin, `/audit/history?${about(id)}&limit=1`);
  expect(
    steps.map(({ changes }) => changes.find(({ field }: any) => field === 'price').new),
  ).toEqual(['30.00', '20.00', '10.00']);
  expect((await stateOf(about(id), steps[2].entry.created_at)).values.price).toBe('10.00');
});

it('neither shows what scope hides nor tells whether there is any', async () => {
  const [own, other] = [await app.reseller(), await app.reseller()];
  const { id } = await app.subscriber({ price: 10 }, own.api);
  const at = '2999-01-01';
  const before = await stateOf(about(id), at, own.api);
  await app.admin.patch(`/subscribers/${id}`, { price: 99 });
  await app.admin.post('/subscribers/bulk', { operation: 'delete', ids: [id] });
  expect(await stateOf(about(id), at, own.api)).toEqual(before);
  expect(before).toMatchObject({ complete: false, values: { price: '10.00' } });
  expect(await listed(own.api, `/audit/history?${about(id)}`)).toHaveLength(1);

  for (const moment of [at, '2020-01-01']) {
    expect(await stateOf(about(id), moment, other.api)).toEqual(
      await stateOf(about(999_999), moment, other.api),
    );
  }
  expect(await listed(other.api, `/audit/history?${about(id)}`)).toEqual([]);
});

it.each([
  'history?entity_type=subscriber',
  `history?${about(1)}&cursor=x`,
  `state?${about(1)}&at=soon`,
  `state?${about(1)}&user=x`,
])('refuses %s', async (query) =>
  expect(await statusOf(app.admin, 'GET', `/audit/${query}`)).toBe(400),
);
