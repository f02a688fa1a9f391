import { Client } from 'pg';
import { treeOf } from '@auditrail/core/internal';
import { treeSql } from '@auditrail/nest/internal';
import { bindLiteral } from '@auditrail/pg-kit';
import { queryString } from '../querying/model';
import { writeEntries } from '../support/entries';
import { people } from '../support/people';
import { eventually, useApp } from '../support/test-app';

const app = useApp();
const { group, user } = people(app);

async function filterOf(name: string) {
  const { data } = await app.admin.get('/audit/searches');
  return data.find((search) => search.name === name).filter;
}

/** Runs each step, and gives the names of those whose entries the built-in search then finds. */
async function foundBy(search: string, steps: Record<string, () => Promise<unknown>>) {
  const query = queryString(await filterOf(search));
  const total = async () => (await app.admin.get(`/audit?${query}`)).meta.total;
  const found = [];
  for (const [name, step] of Object.entries(steps)) {
    const before = await total();
    await step();
    if ((await total()) > before) found.push(name);
  }
  return found;
}

const bulk = (operation: string, ids: number[], value?: unknown) =>
  app.admin.post('/subscribers/bulk', { operation, ids, value });
const undoLast = async () => {
  const { data } = await app.admin.get('/audit?entity_type=subscriber&limit=1');
  await app.admin.post(`/audit/${data[0].id}/revert`);
};

let service;
const subscriber = (username: string) =>
  app.admin.post('/subscribers', { username, password: 'a fine password', service_id: service.id });

beforeAll(async () => {
  service = await app.admin.post('/services', { name: 'Basic', price: 10 });
});

test('"Price changes" finds every change of a price, and nothing else', async () => {
  const { id } = await subscriber('ann');
  const edit = (fields) => app.admin.patch(`/subscribers/${id}`, fields);
  const hits = {
    service: () => app.admin.patch(`/services/${service.id}`, { price: 12 }),
    override: () => edit({ price: 5, note: 'Agreed' }),
    undo: undoLast,
    bulk: () => bulk('set_price', [id, 999_999], 7),
    bulkUndo: undoLast,
  };
  const others = {
    creation: () => subscriber('bob'),
    wording: () => edit({ note: 'Price: {"field":"price"}' }),
    value: () => edit({ note: 'price' }),
    renewal: () => bulk('renew', [id]),
    samePrice: () => bulk('set_price', [id], 10),
    noTarget: () => bulk('set_price', [999_999], 7),
    bulkDelete: () => bulk('delete', [id]),
    bulkRestore: () => bulk('restore', [id]),
    deletion: () => app.admin.delete(`/subscribers/${id}`),
  };
  expect(await foundBy('Price changes', hits)).toEqual(Object.keys(hits));
  await edit({ price: 10 });
  expect(await foundBy('Price changes', others)).toEqual([]);
});

test('"Permission changes" finds every grant and withdrawal, and nothing else', async () => {
  const [staff, other] = [await user(), await group(['audit.view'])];
  const reseller = await people(app).reseller();
  const edit = (fields) => app.admin.patch(`/users/${staff.id}`, fields);
  let key;
  const hits = {
    membership: () => edit({ permission_group_id: other.id }),
    promotion: () => edit({ user_type: 'admin' }),
    groupEdit: () => app.admin.patch(`/permission-groups/${other.id}`, { permissions: [] }),
    newGroup: () => group(['audit.view']),
    newAdmin: () =>
      app.admin.post('/users', {
        username: 'root2',
        password: 'a fine password',
        user_type: 'admin',
      }),
    resellerGroup: () =>
      app.admin.patch(`/resellers/${reseller.id}`, { permission_group_id: other.id }),
    newKey: async () =>
      (key = await app.admin.post('/api-keys', { name: 'Portal', permissions: ['audit.view'] })),
    revokedKey: () => app.admin.delete(`/api-keys/${key.id}`),
  };
  const others = {
    name: () => subscriber('permission'),
    wording: () => edit({ full_name: 'permissions' }),
    renamedGroup: () => app.admin.patch(`/permission-groups/${other.id}`, { name: 'Desk' }),
    refusal: () =>
      reseller.api.send('POST', '/permission-groups', { name: 'Mine', permissions: [] }),
  };
  expect(await foundBy('Permission changes', { ...hits, ...others })).toEqual(Object.keys(hits));
});

test.each([
  ['Price changes', 'price'],
  ['Permission changes', 'permissions'],
])('"%s" is spelled so that its indexes serve it', async (search, index) => {
  const { parts } = treeOf({ changed: (await filterOf(search)).changed }) as any;
  const client = new Client({ connectionString: app.superuserUrl });
  await client.connect();
  try {
    // On so few rows, the planner must be left no other way. Closing the connection undoes this.
    await client.query(`BEGIN; SET LOCAL enable_seqscan = off;
      ALTER TABLE audit_items DROP CONSTRAINT audit_items_pkey`);
    for (const [at, table] of ['logs', 'items'].entries()) {
      const where = treeSql(parts[at], bindLiteral);
      const { rows } = await client.query(`EXPLAIN SELECT FROM audit_logs e WHERE ${where}`);
      expect(JSON.stringify(rows)).toContain(`audit_${table}_changing_${index}`);
    }
  } finally {
    await client.end();
  }
});

test('a rule and the feed take a changed field too', async () => {
  const { id } = await subscriber('cy');
  const filter = await filterOf('Price changes');
  const rule = { name: 'Prices', filter, threshold: 1, window_minutes: 1 };
  expect((await app.admin.post('/audit/alert-rules', rule)).filter).toEqual(filter);
  const { audit_id } = await bulk('set_price', [id], 1);
  await eventually(async () => {
    const { data } = await app.admin.get('/audit/alerts');
    const { evidence } = data.find(({ rule_name }) => rule_name === 'Prices');
    expect((await app.admin.get(`/audit?${queryString(evidence)}`)).data[0].id).toBe(audit_id);
  });
  const { data } = await app.admin.get(`/audit/feed?${queryString(filter)}`);
  expect(data.at(-1).id).toBe(audit_id);
});

test('a field is matched whole and literally, and never inside a value', async () => {
  const change = (field, value = null) => ({
    field,
    label: field,
    old: null,
    new: value,
    old_text: '',
    new_text: '',
  });
  const odd = `100% "x"_\\'é`;
  const ids = await writeEntries(app, [
    { changes: [change(odd)] },
    { changes: [change(`${odd}s`), change('list', [{ field: odd, label: odd }])] },
  ]);
  const query = queryString({ changed: odd });
  expect((await app.admin.get(`/audit?${query}`)).data).toMatchObject([{ id: ids[0] }]);
  const exported = await app.admin.send('GET', `/audit/export?format=csv&${query}`);
  expect(exported.text.trim().split('\n')).toHaveLength(2);
});
