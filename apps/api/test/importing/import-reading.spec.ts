import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Importer } from '@auditrail/nest/internal';
import { newKey } from '../support/following';
import { useApp } from '../support/test-app';

const app = useApp();
let files = 0;

async function importLines(source: string, lines: string[], options = {}) {
  const path = join(app.config.dataDir, `history-${files++}`);
  await writeFile(path, lines.join('\n'));
  return app.nest.get(Importer).import(path, { source, ...options });
}

const entriesOf = async (source: string) =>
  (await app.admin.get(`/audit?from=2000-01-01&source=${source}`)).data.toReversed();

/** The entries of a file with a time, an action and these further columns. */
async function read(headings: string, ...rows: string[]) {
  const source = `file-${files}`;
  const lines = rows.map((row, at) => `2024-05-13 10:${10 + at},Update,${row}`);
  await importLines(source, [`Time,Action,${headings}`, ...lines]);
  return entriesOf(source);
}

test.each(['Object', 'Entity', 'Target'])(
  'a cell under %s is a name unless it is plainly a type',
  async (heading) => {
    const names = [
      'Fibre Gold',
      'alice',
      'edge-router-north',
      'https://example.com/a',
      'Fibre Gold #2',
    ];
    const entries = await read(heading, ...names, 'Permission Group', 'Subscriber', 'Lead: Ann');
    expect(entries.map(({ entity_type, entity_name }) => [entity_type, entity_name])).toEqual([
      ...names.map((name) => ['unknown', name]),
      ['permission_group', null],
      ['subscriber', null],
      ['lead', 'Ann'],
    ]);
  },
);

test.each([
  [
    'Status',
    ['Failed', 'OK', 'Access Denied', 'Active', ''],
    'failure success denied success success',
  ],
  ['HTTP status', ['500', '201', '403 Forbidden'], 'failure success denied'],
  ['Status', ['Failed: wrong password', 'Denied (no rights)'], 'failure denied'],
  ['Success', ['FALSE', 'yes'], 'failure success'],
  ['Result,Status', ['ok,Pending', ',Failed'], 'success failure'],
])('the outcome is read from %s', async (headings, rows, outcomes) => {
  expect((await read(headings, ...rows)).map(({ outcome }) => outcome)).toEqual(
    outcomes.split(' '),
  );
});

test('a status that could mean anything is a question', () =>
  expect(read('Status', 'Failed', 'Abgelehnt')).rejects.toMatchObject({
    faults: [expect.stringMatching(/^line 3, Status: "Abgelehnt" is not .* rename it/)],
  }));

test('the operator can answer it, and keep a damaged address', async () => {
  const lines = [
    'Time,Action,Status,IP',
    '2024-05-13 10:00,update,Abgelehnt,300.1.1.1',
    '2024-05-13 10:01,update,Failed,',
  ];
  await importLines('answered', lines, {
    outcomes: new Map([['abgelehnt', 'denied']]),
    keepBadIps: true,
  });
  expect(await entriesOf('answered')).toMatchObject([
    { outcome: 'denied', description: '(from 300.1.1.1)', ip_address: null },
    { outcome: 'failure' },
  ]);
});

test('a host name is kept as text, but a shifted row is a fault', async () => {
  expect(await read('Details,IP', 'Saved,gw.example.net', 'Saved,192.0.2.1')).toMatchObject([
    { description: 'Saved (from gw.example.net)', ip_address: null },
    { description: 'Saved', ip_address: '192.0.2.1' },
  ]);
  await expect(read('Details,IP,UA', 'one, two,192.0.2.1')).rejects.toThrow("1 row can't be read");
});

test.each([
  ['Branch', 'North', 'South'],
  ['Branch', '', 'South'],
  ['Key', 'OPS-1', 'OPS-2'],
  ['Details', 'password=hunter2', 'password=hunter3'],
  ['Status', 'OK', 'Failed'],
  ['IP', 'one.example', 'two.example'],
])('files that differ only in %s (%j, %j) add an entry each, once', async (heading, ...cells) => {
  const source = `differing-${files}`;
  const added: number[] = [];
  for (const cell of [...cells, ...cells]) {
    const lines = [`Time,Action,${heading}`, `2024-05-13 10:00,update,${cell}`];
    added.push((await importLines(source, lines)).added);
  }
  expect(added).toEqual([1, 1, 0, 0]);
});

describe('in another installation', () => {
  const other = useApp();

  test("only a row with a secret has another id, so an id can't be used to guess one", async () => {
    const path = join(app.config.dataDir, 'shared');
    const rows = ['Saved,', 'password=hunter2,', 'Saved,1234'].map(
      (cells, at) => `2024-05-13 10:0${at},update,${cells}`,
    );
    await writeFile(path, ['Time,Action,Details,Card PIN', ...rows].join('\n'));
    const idsIn = async ({ nest, admin }: typeof app) => {
      await nest.get(Importer).import(path, { source: 'shared' });
      const { data } = await admin.get('/audit?from=2000-01-01&source=shared');
      return data.toReversed().map(({ external_id }) => external_id);
    };
    const [here, there] = [await idsIn(app), await idsIn(other)];
    expect(here.map((id, at) => id === there[at])).toEqual([true, false, false]);
  });
});

describe('files that release 0.1 has imported', () => {
  const csv = [
    'Time,User,Action,Object,Status,Details,Branch',
    '2024-05-13T10:00:00Z,ann,Update,Fibre Gold,Failed,Set sftp://ops:hunter2@host,North',
    '2024-05-13T10:00:00Z,ann,Update,Fibre Gold,Failed,Set sftp://ops:hunter2@host,South',
    '2024-05-13T11:00:00Z,bob,Delete,Subscriber: eve,Pending,Removed,',
  ];
  const ndjson = [
    '{"id":"7","created_at":"2024-05-13T10:00:00Z","action":"update","entity_type":"nas","description":"Length twelve, key canary-2","changes":[{"field":"passkey","new":"canary-1"},{"field":"min_password_length","old":"nine","new":"twelve"},{"field":"config","new":{"secret":"canary-2"},"new_text":"canary-2"}],"request":{"params":{"token":"x","sort_key":"a"}}}',
    String.raw`{"created_at":"2024-05-13T11:00:00Z","action":"update","entity_type":"nas","description":"Renumbered","changes":[{"field":"serial","old":7301948265510293841,"new":1},{"field":"note","old":"a\r\nb","new":"a\nb"}]}`,
  ];

  test('add nothing', async () => {
    // The ids that the release gave these rows. An event stands in for each of its entries.
    const events = [
      'aebfe1f5ccb84fe669342e0455d2d9d4-1',
      'aebfe1f5ccb84fe669342e0455d2d9d4-2',
      '7eb84c492f161812737d6491108b3e46-1',
      '12b0d956b265938390038a9f6170df9f-1',
      'fe10b002ca4d49bb40c6c4b468251145-1',
    ].map((external_id) => ({
      external_id,
      created_at: '2024-05-13T10:00:00Z',
      action: 'update',
      entity_type: 'nas',
      description: '',
    }));
    await (await newKey(app.admin, 'old')).post('/audit/events', { events });
    expect(await importLines('old', csv)).toMatchObject({ added: 0, duplicates: 3 });
    expect(await importLines('old', ndjson)).toMatchObject({ added: 0, duplicates: 2 });
  });

  test('are read rightly under another source', async () => {
    for (const lines of [csv.slice(0, 2), ndjson]) await importLines('new', lines);
    expect(await entriesOf('new')).toMatchObject([
      { entity_name: 'Fibre Gold', outcome: 'failure', description: 'Set sftp://ops:***@host' },
      { changes: [{ new: '***' }, { new: 'twelve' }, { new: { secret: '***' } }] },
      { changes: [{ old: '7301948265510293841' }] },
    ]);
  });
});

test('lines of NDJSON that differ only in their ids are two entries, and keep a host name', async () => {
  const event = {
    created_at: '2024-05-13T10:00:00Z',
    action: 'login',
    entity_type: 'user',
    description: 'In',
    ip_address: 'gw.example.net',
  };
  for (const id of ['1', '2', '1']) await importLines('ids', [JSON.stringify({ ...event, id })]);
  const entry = { description: 'In (from gw.example.net)', ip_address: null };
  expect(await entriesOf('ids')).toMatchObject([entry, entry]);
});
