import { readdir, rename, rm, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { AuditContext } from '@auditrail/nest';
import { signInReseller, useScratch } from '../../../test/support/log-tools';
import { useApp } from '../../../test/support/test-app';
import { openBackup } from '../../cli/restoring/open-backup';
import { TRY_BACKUP_LOCK } from '../../platform/backup-file/catalogue.sql';
import { withConnection } from '../../platform/database/connection';
import { BackupScheduleService, nextRun } from './backup-schedule.service';

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const folder = () => join(app.config.dataDir, 'backups');
const entries = async () =>
  (await app.admin.get('/audit?entity_type=backup&from=2000-01-01&order=asc')).data;
const kinds = async () => (await app.admin.get('/backups')).data.map(({ kind }) => kind);

test('an admin creates, lists, downloads and deletes a backup, each with its entry', async () => {
  expect(await app.admin.get('/backups')).toEqual({ data: [], meta: { total: 0 } });
  const backup = await app.admin.post('/backups');
  expect((await app.admin.get('/backups')).data).toEqual([{ ...backup, kind: 'manual' }]);

  const response = await app.admin.fetch('GET', `/backups/${backup.name}/download`);
  const bytes = Buffer.from(await response.arrayBuffer());
  expect(response.headers.get('content-disposition')).toContain(backup.name);
  expect(bytes).toHaveLength(backup.size_bytes);
  const { dataDir } = app.config;
  const opened = await openBackup(await scratch.file(bytes), join(dataDir, 'keys.json'), dataDir);
  expect(opened.header.origin).toBe(opened.keys.origin);

  await app.admin.delete(`/backups/${backup.name}`);
  expect(await readdir(folder())).toEqual([]);
  expect((await app.admin.send('DELETE', `/backups/${backup.name}`)).status).toBe(404);
  expect(await entries()).toMatchObject(
    ['create', 'export', 'delete'].map((action) => ({
      action,
      username: 'admin',
      entity_name: backup.name,
    })),
  );
});

test('only the names of backups are served', async () => {
  await writeFile(join(folder(), 'notes.txt'), 'x');
  for (const name of ['notes.txt', '..%2Fkeys.json', '%00']) {
    expect((await app.admin.send('GET', `/backups/${name}/download`)).status).toBe(404);
    expect((await app.admin.send('DELETE', `/backups/${name}`)).status).toBe(404);
  }
  await rm(join(folder(), 'notes.txt'));
});

test('others are refused', async () => {
  const { client } = await signInReseller(app, 'north');
  const routes = [
    'GET ',
    'POST ',
    'GET /schedule',
    'PATCH /schedule',
    'GET /x/download',
    'DELETE /x',
  ];
  for (const [method, path] of routes.map((route) => route.split(' '))) {
    expect((await client.send(method, `/backups${path}`)).status).toBe(403);
  }
});

test('a backup that cannot be made or recorded leaves no file, and old drafts are cleared', async () => {
  await writeFile(join(folder(), 'killed.partial'), 'x');
  await utimes(join(folder(), 'killed.partial'), 0, 0);
  await withConnection(app.superuserUrl, async (other) => {
    await other.query(`BEGIN; ${TRY_BACKUP_LOCK}`);
    expect((await app.admin.send('POST', '/backups')).status).toBe(409);
    await other.query('ROLLBACK');
  });
  await app.sql(
    `ALTER TABLE audit_logs ADD CONSTRAINT no CHECK (entity_type <> 'backup') NOT VALID`,
  );
  expect((await app.admin.send('POST', '/backups')).status).toBe(500);
  await app.sql('ALTER TABLE audit_logs DROP CONSTRAINT no');
  expect(await readdir(folder())).toEqual([]);
});

describe('the schedule', () => {
  const runAt = (now) =>
    app.nest.get(AuditContext).run({ now }, () => app.nest.get(BackupScheduleService).runIfDue());
  const due = async () => new Date((await app.admin.get('/backups/schedule')).next_run_at);

  test('is off at first, and a change is audited', async () => {
    expect(await app.admin.get('/backups/schedule')).toMatchObject({
      is_active: false,
      next_run_at: null,
    });
    await app.admin.patch('/settings', { timezone: 'Asia/Kolkata' });
    const change = { is_active: true, time: '4:30', keep: 2 };
    expect((await app.admin.patch('/backups/schedule', change)).next_run_at).toMatch(/T23:00:00/);
    const written = await entries();
    expect(written.at(-1).description).toMatch(/Time: 03:00 → 04:30, Keep: 7 → 2$/);
    await app.admin.patch('/backups/schedule', change);
    expect(await entries()).toEqual(written);
  });

  test.each([{ time: '24:00' }, { time: 3 }, { keep: 0 }, { hour: 3 }])(
    'refuses %j',
    async (body) => {
      expect((await app.admin.send('PATCH', '/backups/schedule', body)).body).toMatchObject({
        status: 400,
        errors: [{ field: Object.keys(body)[0] }],
      });
    },
  );

  test('runs once when due, and keeps the newest of its own backups', async () => {
    await app.admin.post('/backups');
    await runAt(new Date(+(await due()) - 1));
    expect(await kinds()).toEqual(['manual']);
    const now = await due();
    await Promise.all([runAt(now), runAt(now)]);
    const [first] = (await app.admin.get('/backups')).data;
    expect([await kinds(), +(await due()) - +now]).toEqual([['scheduled', 'manual'], 86_400_000]);
    for (let day = 0; day < 2; day++) await runAt(await due());
    expect(await kinds()).toEqual(['scheduled', 'scheduled', 'manual']);
    expect(await entries()).toContainEqual(
      expect.objectContaining({ action: 'delete', user_type: 'system', entity_name: first.name }),
    );
  });

  test('records a failure, and tries again in an hour', async () => {
    await rename(folder(), `${folder()}-aside`);
    await writeFile(folder(), 'not a folder');
    const now = await due();
    await expect(runAt(now)).rejects.toThrow();
    expect((await entries()).at(-1)).toMatchObject({ action: 'create', outcome: 'failure' });
    expect((await app.admin.get('/backups/schedule')).last_error).toMatch(/EEXIST/);
    expect(+(await due()) - +now).toBe(3_600_000);
    await rm(folder());
    await runAt(await due());
    expect((await app.admin.get('/backups/schedule')).last_error).toBeNull();
  });

  test('is planned anew when the clock comes back, and a node that stays ahead runs once a day', async () => {
    const ahead = Date.now() + 365 * 86_400_000;
    await runAt(new Date(ahead));
    const made = (await app.admin.get('/backups')).data;
    await runAt(new Date());
    expect(+(await due()) - Date.now()).toBeLessThanOrEqual(86_400_000);
    await runAt(new Date(ahead + 60_000));
    expect((await app.admin.get('/backups')).data).toEqual(made);
  });

  test('prunes a backup that is dated in the future before the one just made', async () => {
    await app.admin.patch('/backups/schedule', { keep: 1 });
    const misdated = 'auditrail-29990101T030000.000Z-scheduled.backup.gz';
    await writeFile(join(folder(), misdated), '');
    await runAt(await due());
    expect(await kinds()).toEqual(['scheduled']);
    expect(await readdir(folder())).not.toContain(misdated);
  });

  test.each([
    ['a skipped hour', '2026-03-28T12:00Z', '2026-03-29T01:30:00.000Z'],
    ['a repeated hour, the first time', '2026-10-24T12:00Z', '2026-10-25T00:30:00.000Z'],
    ['a repeated hour, not the second time', '2026-10-25T00:31Z', '2026-10-26T01:30:00.000Z'],
  ])('comes once on a day with %s', (_name, now, expected) => {
    expect(nextRun('02:30', 'Europe/Berlin', new Date(now)).toISOString()).toBe(expected);
  });
});
