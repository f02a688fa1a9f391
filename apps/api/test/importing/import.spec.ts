import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import type { ImportOptions } from '@auditrail/nest/commands';
import { Importer } from '@auditrail/nest/internal';
import { newKey, recordEntry } from '../support/following';
import { useApp } from '../support/test-app';

const app = useApp();
const HEADER = 'Time,User,Action,Entity,Description,IP,User-agent';
const ROWS = [
  '2024-05-13 14:44:03,José,Login Failed,User,Wrong password,203.0.113.7,curl/8',
  '2024-05-13 14:44:03,José,Login Failed,User,Wrong password,203.0.113.7,curl/8',
  '2024-05-02 09:00:00,ann (support),Deleted,Subscriber: bob,"Denied: no right",-,',
];
const CSV = [HEADER, ...ROWS, ''].join('\n');
let files = 0;

async function importFile(content: string | Buffer, options: ImportOptions) {
  const path = join(app.config.dataDir, `history-${files++}`);
  await writeFile(path, content);
  return app.nest.get(Importer).import(path, options);
}

const entriesOf = async (source: string) =>
  (await app.admin.get(`/audit?from=2000-01-01&source=${source}`)).data;
const exported = async (query: string) =>
  (await app.admin.send('GET', `/audit/export?from=2000-01-01&${query}`)).text;

beforeAll(() => app.admin.patch('/settings', { timezone: 'Asia/Kolkata' }));

test("another panel's file is read in the panel's zone, and the import is an entry", async () => {
  expect(await importFile(CSV, { dryRun: true })).toMatchObject({ added: 3, duplicates: 0 });
  expect(await entriesOf('import')).toEqual([]);
  expect(await importFile(CSV, {})).toMatchObject({ added: 3, duplicates: 0 });
  const failed = { created_at: '2024-05-13T09:14:03.000Z', username: 'José', outcome: 'failure' };
  expect(await entriesOf('import')).toMatchObject([
    // Frozen: with other ids, a file that an earlier release imported would be imported again.
    { ...failed, external_id: '1aac5e7ca6a3632dba1ba17cdd7e09ed-2' },
    { ...failed, external_id: '1aac5e7ca6a3632dba1ba17cdd7e09ed-1' },
    {
      user_id: null,
      user_type: 'support',
      action: 'delete',
      outcome: 'denied',
      entity_name: 'bob',
    },
  ]);
  expect((await app.admin.get('/audit?action=import')).data).toMatchObject([
    { source: 'panel', description: 'Imported 3 of 3 rows from "history-1" as source "import"' },
  ]);
});

test.each<[string, string | Buffer]>([
  ['a BOM and CRLF', `\ufeff${CSV.replaceAll('\n', '\r\n')}`],
  ['UTF-16 and tabs', iconv.encode(CSV.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['UTF-16 without a BOM', iconv.encode(CSV, 'utf-16be')],
  ['Windows-1252', iconv.encode(CSV, 'windows-1252')],
  ['semicolons', `sep=;\n${CSV.replaceAll(',', ';')}`],
  ['a title and blank rows', `"Audit, 2024\n\n${CSV.replaceAll('\n', '\n,,,,,,\n\n')}`],
  ['stray spaces', CSV.replaceAll(',', ' , ')],
  ['rows in another order', [HEADER, ...ROWS.toReversed()].join('\n')],
  ['day-first dates', CSV.replace(/2024-05-(\d\d)/g, '$1/05/2024')],
  ['other headings', CSV.replace(HEADER, 'TIMESTAMP,Username,event,Object,Details,IP Address,UA')],
  [
    'columns in another order',
    CSV.replace(/^([^,\n]+),([^,]+),(.*)$/gm, '$2,$3,$1').replace('User-agent', 'user_agent'),
  ],
])('the same file with %s adds nothing', async (_name, content) => {
  await importFile(CSV, { source: 'variants' });
  expect(await importFile(content, { source: 'variants' })).toMatchObject({
    added: 0,
    duplicates: 3,
  });
});

test('separate date, type and id columns are read, and unknown ones are named', async () => {
  const content = [
    'Date|Time|Operator|Action|Entity|Entity ID|Result|Branch',
    '05/13/2024|2:44 PM|ann|Edit|Invoice #17|17|Failed|North',
    '05/02/2024|9:00 AM|ann|Edit|info1633||OK|North',
  ].join('\n');
  expect(await importFile(content, { source: 'columns', timezone: 'UTC' })).toMatchObject({
    ignoredColumns: ['Branch'],
  });
  expect(await entriesOf('columns')).toMatchObject([
    {
      created_at: '2024-05-13T14:44:00.000Z',
      entity_type: 'invoice',
      entity_id: '17',
      outcome: 'failure',
    },
    { created_at: '2024-05-02T09:00:00.000Z', entity_type: 'unknown', entity_name: 'info1633' },
  ]);
});

test('an interrupted import is on record, and the next run completes it', async () => {
  const content = [HEADER, ...Array<string>(1_500).fill(ROWS[0] ?? '')].join('\n');
  const progress = (share: number) => {
    if (share > 0.5) throw new Error('Interrupted');
  };
  await expect(importFile(content, { source: 'long', progress })).rejects.toThrow('Interrupted');
  expect((await app.admin.get('/audit?q=Began to import 1500 rows')).data).toHaveLength(1);
  expect(await importFile(content, { source: 'long' })).toMatchObject({
    added: 500,
    duplicates: 1_000,
  });
});

test('bad rows are reported by line and field, and nothing is written', async () => {
  const rows = [
    '2024-05-13 10:00,ann,update,user,"Two\nlines",,',
    'yesterday,ann,update,user,x,300.1.1.1,',
    '01/02/2024 10:00,ann,,user,x,,',
    '2024-05-13 10:00,ann,update,user,one, two,,curl',
  ];
  await expect(importFile([HEADER, ...rows].join('\n'), { source: 'bad' })).rejects.toMatchObject({
    message: "3 rows can't be read, so nothing was imported.",
    faults: [
      'line 4, Time: "yesterday" is not a time such as 2026-05-12 14:44:03',
      'line 4, IP: "300.1.1.1" is not an IP address',
      expect.stringMatching(/^line 5, Time: .* Add --date-order dmy or mdy$/),
      'line 5, Action: "" is empty',
      expect.stringMatching(/^line 6: has 8 of the header's 7 cells/),
    ],
  });
  expect(await entriesOf('bad')).toEqual([]);
});

test.each<[string | Buffer, ImportOptions, string]>([
  [`${CSV}2024-05-13,ann,update,user,"open,,\n`, {}, 'line 5 has a quote that is never closed'],
  [iconv.encode(CSV.replace('José', 'Иванов'), 'windows-1251'), {}, '--encoding'],
  [Buffer.concat([Buffer.from(CSV), Buffer.of(0xff)]), {}, 'Line 5 is not UTF-8'],
  [Buffer.from('504b0304', 'hex'), {}, 'Save it as "CSV UTF-8"'],
  ['Name,Price\na,1\n', {}, 'no header'],
  ['[{"action":"login"}]', {}, 'JSON array'],
  [CSV, { source: 'PANEL' }, '--source must not be "panel"'],
  [CSV, { timezone: 'Mars/Base' }, '--timezone'],
])('refusal %# names its cause', (content, options, cause) =>
  expect(importFile(content, options)).rejects.toThrow(cause),
);

describe('export, import, export', () => {
  const original = 'to=2021-01-01&source=panel,crm';

  beforeAll(async () => {
    const now = new Date('2020-06-01T10:00:00.123Z');
    const names = [
      '=1+1',
      "'=x",
      "'a",
      ' ann ',
      'a (b)',
      'a (B) via c',
      'x\r\ny',
      '\t@',
      '"',
      'محمد',
    ];
    for (const [at, name] of names.entries()) {
      const impersonator = at % 3 === 0 ? { user_id: 1, username: name } : null;
      const actor = { userId: 2, username: name, userType: at % 2 ? null : 'admin', impersonator };
      const change = { field: 'a', label: 'A', old: 1, new: [name], old_text: '1', new_text: name };
      await recordEntry(
        app,
        { actor, entityName: at === 1 ? null : name, description: name, changes: [change] },
        { now, userAgent: name, ip: at % 2 ? '2001:db8::1' : null },
      );
    }
    const event = { external_id: 1, created_at: now, username: 'bob', user_type: 'clerk' };
    const what = { action: 'created', entity_type: 'lead.v2', description: '-' };
    await (
      await newKey(app.admin, 'crm')
    ).post('/audit/events', { events: [{ ...event, ...what }] });
  });

  test('gives the same CSV, in the same order within one millisecond', async () => {
    const csv = await exported(original);
    expect(await importFile(csv, { source: 'csv' })).toMatchObject({ added: 11 });
    expect(await exported('source=csv')).toBe(csv);
    expect((await entriesOf('csv')).at(-2).username).toBe("'=x");
  });

  test('gives the same NDJSON but for what belongs to the first log', async () => {
    const ndjson = await exported(`${original}&format=ndjson`);
    expect(await importFile(ndjson, { source: 'ndjson' })).toMatchObject({ added: 11 });
    const ours = [
      'id',
      'nonce',
      'actor_id',
      'context',
      'recorded_at',
      'user_id',
      'api_key',
      'source',
      'external_id',
    ];
    const rows = (text: string) =>
      text
        .trim()
        .split('\n')
        .map((line) =>
          JSON.parse(line, (name, value) => (ours.includes(name) ? undefined : value)),
        );
    expect(rows(await exported('source=ndjson&format=ndjson'))).toEqual(rows(ndjson));
  });
});
