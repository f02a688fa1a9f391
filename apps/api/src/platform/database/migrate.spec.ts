import { createDatabase, runSql } from '../../../test/support/database';
import { migrate, MIGRATION_NAMES } from './migrate';
import { checkServer, serverFault } from './server-check';

const IN_ORDER = [...MIGRATION_NAMES].sort((a, b) => a.slice(-13).localeCompare(b.slice(-13)));

let database: Awaited<ReturnType<typeof createDatabase>>;
const roles = () => ({ url: database.appUrl, ownerUrl: database.ownerUrl });
const applied = async () =>
  (await runSql(database.url, 'SELECT name FROM migrations ORDER BY id')).map(({ name }) => name);

afterEach(() => database.drop());

describe('migrate', () => {
  beforeEach(async () => {
    database = await createDatabase();
  });

  it('runs each migration once when nodes start together', async () => {
    await Promise.all([migrate(roles()), migrate(roles()), migrate(roles())]);
    expect(await applied()).toEqual(IN_ORDER);
  });

  it('can stop at the named migrations, and go on later', async () => {
    await migrate(roles(), MIGRATION_NAMES.slice(0, 1));
    expect(await applied()).toEqual(MIGRATION_NAMES.slice(0, 1));
    await migrate(roles());
    expect(await applied()).toEqual(IN_ORDER);
  });

  it('refuses what a newer release has migrated', async () => {
    await migrate(roles());
    await runSql(database.url, `INSERT INTO migrations (timestamp, name) VALUES (1, 'Later1')`);
    await expect(migrate(roles())).rejects.toThrow(/newer release.*Later1/);
  });

  it('leaves the application unable to alter history, even after a stray grant', async () => {
    await migrate(roles());
    await runSql(
      database.ownerUrl,
      `GRANT ALL ON audit_logs TO ${new URL(database.appUrl).username}`,
    );
    await migrate(roles());
    const forbidden = [
      `UPDATE audit_logs SET description = ''`,
      'DELETE FROM audit_leaves',
      'TRUNCATE audit_items',
      'ALTER TABLE audit_logs DISABLE TRIGGER append_only',
      'DELETE FROM migrations',
      'CREATE TABLE other ()',
    ];
    for (const sql of forbidden)
      await expect(runSql(database.appUrl, sql)).rejects.toThrow(/permission denied|must be owner/);
    await expect(runSql(database.appUrl, 'DELETE FROM services')).resolves.toEqual([]);
  });
});

it('refuses a server that is not UTF-8, too old, or a replica', async () => {
  database = await createDatabase(`ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0`);
  await expect(checkServer('DATABASE_URL', database.appUrl)).rejects.toThrow(
    /DATABASE_URL has the encoding LATIN1/,
  );
  const usable = { major: 15, encoding: 'UTF8', isReplica: false };
  expect(serverFault(usable)).toBeUndefined();
  expect(serverFault({ ...usable, major: 14 })).toMatch(/needs 15/);
  expect(serverFault({ ...usable, isReplica: true })).toMatch(/replica/);
});
