import fc from 'fast-check';
import { parseAddress } from '@auditrail/http-kit';
import { allPages, writeEntries } from '../support/entries';
import { eventually, useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const ids = (entries) => entries.map(({ id }) => id);
const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();

it('shows the last seven days unless a side is given, which leaves the other open', async () => {
  const [recent, old] = await writeEntries(
    app,
    [6.9, 7.1].map((days) => ({ username: 'range', created_at: daysAgo(days) })),
  );
  const found = async (range) => ids((await app.admin.get(`/audit?user=range${range}`)).data);
  expect(await found('')).toEqual([recent]);
  expect(await found(`&from=${daysAgo(30)}`)).toEqual([recent, old]);
  expect(await found(`&to=${daysAgo(7)}`)).toEqual([old]);
});

it('leaves what was dated a year ahead out of the default range and its counts', async () => {
  const [ahead, soon] = await writeEntries(
    app,
    [-365, -0.01].map((days) => ({ username: 'clock', created_at: daysAgo(days) })),
  );
  const read = (path, range = '') => app.admin.get(`/audit${path}?user=clock${range}`);
  expect(ids((await read('')).data)).toEqual([soon]);
  const { data, meta } = await read('/histogram');
  expect([meta.total, data.at(-1).count]).toEqual([1, 1]);
  expect(ids((await read('', `&from=${daysAgo(1)}`)).data)).toEqual([ahead, soon]);
});

it("takes a date as that whole day in the panel's zone", async () => {
  await app.admin.patch('/settings', { timezone: 'Asia/Kolkata' });
  const times = ['11T18:29:59.999', '11T18:30:00.000', '12T18:29:59.999', '12T18:30:00.000'];
  const written = await writeEntries(
    app,
    times.map((time) => ({ created_at: `2020-05-${time}Z` })),
  );
  const { data } = await app.admin.get('/audit?from=2020-05-12&to=2020-05-12&order=asc');
  expect(ids(data)).toEqual(written.slice(1, 3));
});

it('pages through one millisecond while others are written', async () => {
  const same = { username: 'pager', created_at: daysAgo(1) };
  const written = await writeEntries(app, [same, same, same]);
  const busy = {
    get: async (path) => {
      const page = await app.admin.get(path);
      await writeEntries(app, [{ username: 'pager' }]);
      return page;
    },
  };
  expect(ids(await allPages(busy, '/audit?user=pager&limit=1'))).toEqual(written.toReversed());
});

it('pages exactly through a burst that is too large to count and far from the newest entry', async () => {
  const start = Date.parse('2019-01-01T00:00:00Z');
  // Addresses that fall with time are the worst order for sampling by address.
  const burst = await writeEntries(
    app,
    Array.from({ length: 10_500 }, (_, at) => ({
      created_at: new Date(start + at * 1_000).toISOString(),
      ip_address: `198.51.100.${255 - Math.floor(at / 42)}`,
      description: 'Burst',
    })),
  );
  await writeEntries(
    app,
    Array.from({ length: 2_500 }, () => ({ created_at: '2019-06-01T00:00:00.000Z' })),
  );
  const search = '/audit?from=2019-01-01&ip=198.51.100.0/24';
  const first = await app.admin.get(`${search}&limit=3`);
  expect(first.meta).toMatchObject({ total: 10_000, total_exact: false });
  expect(ids(first.data)).toEqual(burst.slice(-3).reverse());
  expect(ids(await allPages(app.admin, `${search}&limit=1000`))).toEqual(burst.toReversed());
  for (const limit of [1, 5]) {
    // The longer walk reaches the burst only for the larger page.
    const { data } = await app.admin.get(`/audit?from=2019-01-01&q=burst&limit=${limit}`);
    expect(ids(data)).toEqual(burst.slice(-limit).reverse());
  }
  const rest = await app.admin.get(`${search}&to=${new Date(start + 10_000_000).toISOString()}`);
  expect(rest.meta).toMatchObject({ total: 10_000, total_exact: true });
});

it('searches for literal text, in any case and script', async () => {
  const descriptions = [
    'Status: Active → Inactive',
    'Status: Inactive → Active',
    'Иванов 100%',
    '100_ a\\b',
    "o'; --",
  ];
  await writeEntries(
    app,
    descriptions.map((description) => ({ username: 'text', description })),
  );
  const found = async (q) =>
    (await app.admin.get(`/audit?user=text&q=${encodeURIComponent(q)}`)).data.map((entry) =>
      descriptions.indexOf(entry.description),
    );
  expect(
    await Promise.all(['inactive → ACT', 'иВАН', '0%', '_', '\\', "';", 'z'].map(found)),
  ).toEqual([[1], [2], [2], [3], [3], [4], []]);
});

it('stores addresses exactly as they were hashed', async () => {
  const given = [
    ...fc.sample(fc.ipV6(), { seed: 1, numRuns: 300 }),
    '::1.2.3.4',
    '::0.0.1.2',
    '1:0:0:1:0:0:1:0',
    '1:0:1:1:1:1:1:1',
  ];
  await writeEntries(
    app,
    given.map((ip_address) => ({ username: 'v6', ip_address })),
  );
  const { data } = await app.admin.get('/audit?user=v6&limit=1000&order=asc');
  expect(data.map((entry) => entry.ip_address)).toEqual(given.map(parseAddress));
});

it('records one view for many reads', async () => {
  const user = { username: 'reader', password: 'a long password', user_type: 'admin' };
  await app.admin.post('/users', user);
  const reader = await app.signIn(user.username, user.password);
  await Promise.all(
    ['', '/groups?by=ip', '/histogram', '/1', ''].map((path) => reader.get(`/audit${path}`)),
  );
  expect((await reader.get('/audit?user=reader&action=view')).meta.total).toBe(1);
});

it('cancels the query of a client that has gone', async () => {
  const running = () =>
    app.sql(
      `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`,
    );
  const locking = app.sql('BEGIN; LOCK audit_items; SELECT pg_sleep(100)').catch(() => undefined);
  const sleeper = `FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'`;
  await eventually(async () => expect(await app.sql(`SELECT ${sleeper}`)).toHaveLength(1));
  const hangUp = new AbortController();
  const request = app.admin.fetch('GET', '/audit?q=anything', undefined, hangUp.signal);
  await eventually(async () => expect(await running()).toHaveLength(1));
  hangUp.abort();
  await expect(request).rejects.toThrow('aborted');
  await eventually(async () => expect(await running()).toHaveLength(0));
  expect(await app.sql(`SELECT pg_cancel_backend(pid) ${sleeper}`)).toHaveLength(1);
  await locking;
});

it.each([
  ['/audit?usr=admin', 400],
  ['/audit?limit=1001', 400],
  ['/audit?cursor=x', 400],
  ['/audit/groups', 400],
  ['/audit/histogram?from=2000-01-01&interval=minute', 400],
  ['/audit/x', 400],
  ['/audit/99999999999999999999', 404],
])('answers %s with a %d problem', async (path, status) => {
  const answer = await app.admin.send('GET', path);
  expect([answer.status, answer.headers.get('content-type')]).toEqual([
    status,
    expect.stringContaining('problem+json'),
  ]);
});

it('has no route that changes an entry, and none for strangers', async () => {
  expect((await app.admin.send('DELETE', '/audit/1')).status).toBe(404);
  expect((await app.anonymous.send('GET', '/audit')).status).toBe(401);
});
