import { newReseller } from '../support/following';
import { useApp } from '../support/test-app';

const app = useApp();

test('the built-in search for price changes finds them and nothing else', async () => {
  const { id } = await app.admin.post('/services', { name: 'Basic', price: 10 });
  await app.admin.patch(`/services/${id}`, { price: 12 });
  await app.admin.patch(`/services/${id}`, { period_days: 60 });
  const { data } = await app.admin.get('/audit/searches');
  expect(data.filter((search: { id: unknown }) => search.id === null)).toHaveLength(5);
  const { filter } = data.find((search: { name: string }) => search.name === 'Price changes');
  expect((await app.admin.get(`/audit?${new URLSearchParams(filter)}`)).data).toMatchObject([
    { description: 'Updated service "Basic": Price: $10.00 → $12.00' },
  ]);
});

test("a search is its owner's alone, and its changes are in the owner's log", async () => {
  const { client } = await newReseller(app, 'north');
  const sent = { name: 'Mine', filter: { action: 'create,delete', user_id: 7 }, group_by: 'ip' };
  const search = await client.post('/audit/searches', sent);
  expect(search.filter).toEqual({ action: ['create', 'delete'], user_id: '7' });
  expect((await client.get('/audit/searches')).data).toContainEqual(search);
  expect((await client.send('POST', '/audit/searches', sent)).status).toBe(409);
  expect((await app.admin.get('/audit/searches')).data).not.toContainEqual(search);
  expect((await app.admin.send('DELETE', `/audit/searches/${search.id}`)).status).toBe(404);

  await client.delete(`/audit/searches/${search.id}`);
  expect((await client.get('/audit?entity_type=saved_search')).data).toMatchObject([
    { description: 'Deleted saved search "Mine"' },
    { description: 'Created saved search "Mine"' },
  ]);
});

test.each([
  [{ ip: ['300.1.1.1'] }, 'filter.ip'],
  [{ limit: '5' }, 'filter.limit'],
  [{ q: { nested: true } }, 'filter.q'],
  [{ user: ['a\0b'] }, 'filter.user'],
  [{ effect: ['renew'] }, 'filter.effect'],
  ['action=delete', 'filter'],
])('the filter %j is a 400', async (filter, field) => {
  const { status, body } = await app.admin.send('POST', '/audit/searches', { name: 'x', filter });
  expect([status, body.errors[0].field]).toEqual([400, field]);
});
