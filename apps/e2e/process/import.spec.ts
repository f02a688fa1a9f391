import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signInToApi } from '../support/api';
import { expect, test } from '../support/process-fixtures';
import { auditrail } from '../support/product';

test('imports beside a running server, asking rather than guessing, and only once', async ({
  serve,
  dir,
}) => {
  const api = await signInToApi((await serve()).url);
  const file = join(dir, 'old.csv');
  const row = '03/04/2021 10:00;bob;Delete;Subscriber;Deleted "café"\r\n';
  writeFileSync(file, `Time;User;Action;Entity;Description\r\n${row}${row}`, 'latin1');
  const run = (...flags: string[]) =>
    auditrail(['import', file, '--data-dir', dir, '--source', 'old', ...flags]);
  const imported = async () => (await api.get('/audit?source=old&from=2021-01-01')).data;

  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('--date-order') });
  const flags = ['--date-order', 'dmy', '--timezone', 'Europe/Berlin'];
  expect((await run(...flags, '--dry-run')).stdout).toContain('Would import 2 entries');
  expect(await imported()).toEqual([]);

  expect((await run(...flags)).stdout).toContain('Imported 2 entries');
  expect((await run(...flags)).stdout).toContain('Imported 0 entries');
  const entry = {
    created_at: '2021-04-03T08:00:00.000Z',
    action: 'delete',
    description: 'Deleted "café"',
  };
  expect(await imported()).toMatchObject([entry, entry]);
});

test('names the flags that get past an unknown status and a damaged address', async ({ dir }) => {
  const file = join(dir, 'old.csv');
  const rows = ['2021-04-03 10:00,update,300.1.1.1,OK', '2021-04-03 10:01,update,,Pending'];
  writeFileSync(file, ['Time,Action,IP,Result', ...rows].join('\n'));
  const run = (...flags: string[]) =>
    auditrail(['import', file, '--data-dir', join(dir, 'data'), '--dry-run', ...flags]);

  expect((await run()).stderr).toMatch(/add --keep-bad-ips\.\n.* add --outcome /);
  expect((await run('--keep-bad-ips', '--outcome', 'Pending=success')).stdout).toContain(
    'Would import 2 entries',
  );
});
