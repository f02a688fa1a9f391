import { parse } from 'csv-parse/sync';
import { GROUP_KEYS } from '@auditrail/core/internal';
import { RollUpUpdater, scopePredicate, Sealer } from '@auditrail/nest/internal';
import { bindings } from '@auditrail/pg-kit';
import { allPages } from '../support/entries';
import { useApp } from '../support/test-app';
import { bucketsOf, filledBuckets, groupsOf, matches, queryString } from './model';
import { resellerWorld } from './reseller-world';

const app = useApp({ backgroundJobs: false });
const ALL_TIME = 'from=2000-01-01';
const ids = (entries) => entries.map(({ id }) => id);
const lines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** Some of each, so that the test stays quick: 200 where visible and 404 where not. */
const byId =
  (suffix, wanted = (_entry) => true) =>
  async ({ client, all, visible }) => {
    const chosen = all.filter(wanted);
    const [seen, hidden] = [true, false].map((side) =>
      chosen.filter((entry) => visible.includes(entry) === side).slice(0, 5),
    );
    const status = async (entry) =>
      (await client.send('GET', `/audit/${entry.id}${suffix}`)).status;
    expect(await Promise.all([...seen, ...hidden].map(status))).toEqual([
      ...seen.map(() => 200),
      ...hidden.map(() => 404),
    ]);
  };
const isChange = (entry) => entry.entity_type === 'subscriber';

const CHECKS = {
  '/api/audit': async ({ client, visible, about, subscribers, names }) => {
    const page = await client.get(`/audit?${ALL_TIME}&limit=1000`);
    expect([page.meta.total, ids(page.data)]).toEqual([visible.length, ids(visible)]);
    const filters = subscribers
      .slice(0, 3)
      .flatMap((id) => [
        { entity_type: ['subscriber'], entity_id: `${id}` },
        { q: names.get(`${id}`) },
      ]);
    for (const filter of filters) {
      expect(ids((await client.get(`/audit?${queryString(filter)}`)).data)).toEqual(
        ids(about(filter)),
      );
    }
  },
  '/api/audit/groups': async ({ client, visible }) => {
    for (const by of GROUP_KEYS) {
      expect(new Set((await client.get(`/audit/groups?by=${by}&${ALL_TIME}`)).data)).toEqual(
        groupsOf(visible, by),
      );
    }
  },
  // These worlds have no failed logins. bursts.spec.ts has a scoped reader among some.
  '/api/audit/logins-after-bursts': async ({ client }) => {
    expect((await client.get(`/audit/logins-after-bursts?${ALL_TIME}`)).data).toEqual([]);
  },
  '/api/audit/names-tried': async ({ client }) => {
    expect((await client.get(`/audit/names-tried?${ALL_TIME}`)).data).toEqual([]);
  },
  '/api/audit/histogram': async ({ client, visible }) => {
    expect(filledBuckets(await client.get(`/audit/histogram?interval=month&${ALL_TIME}`))).toEqual(
      bucketsOf(visible, 'month', 'UTC'),
    );
  },
  '/api/audit/feed': async ({ client, visible }) => {
    expect(ids((await client.get('/audit/feed?limit=1000')).data).sort()).toEqual(
      ids(visible).sort(),
    );
  },
  '/api/audit/history': async ({ client, changesOf, subscribers }) => {
    for (const id of subscribers.slice(0, 4)) {
      const { data } = await client.get(`/audit/history?entity_type=subscriber&entity_id=${id}`);
      expect(data.map(({ entry }) => entry.id)).toEqual(ids(changesOf(id)));
    }
  },
  '/api/audit/state': async ({ client, all, changesOf, subscribers }) => {
    for (const id of subscribers.slice(0, 4)) {
      const filter = { entity_type: ['subscriber'], entity_id: `${id}` };
      const state = await client.get(`/audit/state?${queryString(filter)}&at=2999-01-01`);
      const times = changesOf(id).map((entry) => entry.created_at);
      expect(times).toEqual(expect.arrayContaining(state.fields.map((field) => field.changed_at)));
      expect(state.complete && times.length < changesOf(id, all).length).toBe(false);
    }
  },
  '/api/audit/{id}': byId(''),
  '/api/audit/{id}/items': byId('/items', (entry) => entry.bulk),
  '/api/audit/{id}/proof': byId('/proof', isChange),
  '/api/audit/{id}/revert': byId(
    '/revert',
    (entry) => isChange(entry) && entry.action === 'create',
  ),
  // Last, since an export adds an entry.
  '/api/audit/export': async ({ client, visible }) => {
    const expected = visible.filter(isChange);
    const exported = async (format) =>
      (await client.send('GET', `/audit/export?entity_type=subscriber&format=${format}`)).text;
    expect(ids(lines(await exported('ndjson')))).toEqual(ids(expected));
    expect(ids(lines(await exported('bundle')).flatMap(({ entry }) => entry ?? []))).toEqual(
      ids(expected),
    );
    expect(
      parse(await exported('csv'), { bom: true, columns: true }).map((row) => row.Description),
    ).toEqual(expected.map((entry) => entry.description));
  },
};

const FOR_ADMINS = ['alerts', 'alert-rules', 'webhooks', 'webhooks/{id}'];
const WITHOUT_ENTRIES = ['checkpoint', 'consistency', 'context', 'searches', 'status'];

it.each([1, 2, 3])('shows each reader what a plain model does, in random tree %d', async (seed) => {
  const { people, subscribers, maySee } = await resellerWorld(app, seed);
  let hidden = 0;
  for (const reader of people) {
    const { client } = reader;
    await client.get('/audit');
    await app.nest.get(Sealer).sealPending();
    await app.nest.get(RollUpUpdater).countBatch(40);
    const all = await allPages(app.admin, `/audit?${ALL_TIME}&limit=1000`);
    const targets = new Map();
    for (const { id } of all.filter((entry) => entry.bulk))
      targets.set(id, (await app.admin.get(`/audit/${id}/items`)).data);
    const visible = all.filter((entry) => maySee(reader, entry));
    const about = (filter) =>
      visible.filter((entry) => matches(entry, targets.get(entry.id) ?? [], filter));
    const changesOf = (id, among = visible) =>
      among
        .filter(isChange)
        .filter((entry) =>
          [entry, ...(targets.get(entry.id) ?? [])].some(
            (part) => part.entity_id === `${id}` && part.changes.length > 0,
          ),
        );
    const names = new Map(
      all.filter(isChange).map((entry) => [entry.entity_id, entry.entity_name]),
    );
    await app.nest.get(Sealer).sealPending();
    for (const check of Object.values(CHECKS))
      await check({ client, all, visible, about, changesOf, subscribers, names });
    hidden += all.length - visible.length;
    if (reader === people[0]) {
      for (const route of FOR_ADMINS)
        expect((await client.send('GET', `/audit/${route.replace('{id}', '1')}`)).status).toBe(403);
    }
  }
  expect(hidden).toBeGreaterThan(0);
});

it('covers every read route of the log', async () => {
  const { paths } = await app.anonymous.get('/openapi.json');
  const reads = Object.keys(paths).filter(
    (path) => path.startsWith('/api/audit') && paths[path].get,
  );
  const others = [...FOR_ADMINS, ...WITHOUT_ENTRIES].map((route) => `/api/audit/${route}`);
  expect(reads.sort()).toEqual([...Object.keys(CHECKS), ...others].sort());
});

it.each([[undefined], [null], [[]], [[undefined]], [[0]], ['everything']])(
  'gives no rows for the scope %p',
  async (scopes) => {
    const { bind, values } = bindings();
    expect(
      await app.sql(`SELECT FROM audit_logs e WHERE ${scopePredicate(scopes, bind)}`, values),
    ).toEqual([]);
  },
);
