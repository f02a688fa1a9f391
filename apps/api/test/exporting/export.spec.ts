import { parse } from 'csv-parse/sync';
import { writeEntries } from '../support/entries';
import { eventually, useApp } from '../support/test-app';

const app = useApp({ poolSize: 2, backgroundJobs: false });
const COPIES = `FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'COPY (%'`;

it("gives the table's rows and columns, in the panel's zone, with every cell as text", async () => {
  await app.admin.patch('/settings', { timezone: 'Asia/Kolkata' });
  const created_at = '2026-05-12T09:14:03.120Z';
  await writeEntries(app, [
    {
      created_at,
      username: '=1+1',
      action: 'login_failed',
      entity_type: 'user',
      description: "'@x",
      user_agent: '\t-2',
    },
    {
      created_at,
      username: 'north',
      user_type: 'reseller',
      impersonator: { user_id: 1, username: 'admin' },
      entity_name: 'محمد',
      description: 'Said "a, b"\nand left',
      ip_address: '2001:db8::1',
      user_agent: "'quoted'",
    },
  ]);
  const answer = await app.admin.send('GET', '/audit/export?from=2026-05-12&to=2026-05-12');
  expect(answer.text[0]).toBe('\ufeff');
  const time = '2026-05-12 14:44:03.120+05:30';
  expect(parse(answer.text, { bom: true })).toEqual([
    ['Time', 'User', 'Action', 'Entity', 'Description', 'IP', 'User-agent'],
    [
      time,
      'north (reseller) via admin',
      'update',
      'sample: محمد',
      'Said "a, b"\nand left',
      '2001:db8::1',
      "'quoted'",
    ],
    [time, "'=1+1", 'login_failed', 'user', "''@x", '', "'\t-2"],
  ]);
});

it("gives the list's entries as NDJSON, and records the export without including it", async () => {
  const { data } = await app.admin.get('/audit?from=2026-01-01');
  const answer = await app.admin.send('GET', '/audit/export?from=2026-01-01&format=ndjson');
  expect(
    answer.text
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toEqual(data);
  expect((await app.admin.get('/audit?limit=1')).data).toMatchObject([
    {
      action: 'export',
      username: 'admin',
      request: { params: { from: '2026-01-01', format: 'ndjson' } },
    },
  ]);
});

it.each([
  ['user=admin', 'filename="audit-2026-04-15_to_2026-05-12_user-admin.csv"'],
  [
    `q=${encodeURIComponent(`я"'\r\n/..\\`)}`,
    `filename="audit-2026-04-15_to_2026-05-12_search---..-.csv"; filename*=UTF-8''audit-2026-04-15_to_2026-05-12_search-%D1%8F-..-.csv`,
  ],
])('names the file after %s', async (filter, name) => {
  const answer = await app.admin.send(
    'GET',
    `/audit/export?from=2026-04-15&to=2026-05-12&${filter}`,
  );
  expect(answer.headers.get('content-disposition')).toBe(`attachment; ${name}`);
});

describe('a download that outgrows the buffers', () => {
  const start = (signal?) =>
    app.admin.fetch('GET', '/audit/export?user=large&format=ndjson', undefined, signal);
  const changes = [
    {
      field: 'note',
      label: 'Note',
      old: 'x'.repeat(30_000),
      new: null,
      old_text: '',
      new_text: '',
    },
  ];
  beforeAll(() => writeEntries(app, Array(1_500).fill({ username: 'large', changes })));

  it('visibly fails when its query does', async () => {
    const download = await start();
    expect(await app.sql(`SELECT pg_terminate_backend(pid) ${COPIES}`)).toHaveLength(1);
    await expect(download.arrayBuffer()).rejects.toThrow('terminated');
  });

  it('leaves logins and edits working, cancelled or stalled, up to a limit', async () => {
    const startMany = async (count) => {
      const stop = new AbortController();
      const downloads = await Promise.all(
        Array.from({ length: count }, () => start(AbortSignal.any([stop.signal]))),
      );
      return { stop, downloads };
    };
    (await startMany(11)).stop.abort();
    await eventually(async () => expect(await app.sql(`SELECT ${COPIES}`)).toHaveLength(0));

    const stalled = await startMany(25);
    expect(stalled.downloads.map(({ status }) => status).sort()).toEqual([
      ...Array(24).fill(200),
      429,
    ]);
    await (await app.signIn()).post('/services', { name: 'Meanwhile', price: 1 });
    expect((await app.admin.get('/audit?q=meanwhile')).meta.total).toBe(1);
    // Still running, so the rows have not been gathered in memory.
    expect(await app.sql(`SELECT ${COPIES} AND state = 'active'`)).toHaveLength(24);
    stalled.stop.abort();
    await eventually(async () => expect(await app.sql(`SELECT ${COPIES}`)).toHaveLength(0));
  });
});
