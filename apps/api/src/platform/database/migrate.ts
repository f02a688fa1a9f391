import type { Client } from 'pg';
import { MigrationExecutor } from 'typeorm';
import { migrations } from '../../migrations';
import { OperatorError } from '../operator-error';
import { openForMigrations, selectOne, TAKE_SCHEMA, withConnection } from './connection';
import type { Database } from './database';
import { GRANT_STATEMENTS } from './grants.sql';

/** The names of this release's migrations. */
export const MIGRATION_NAMES = migrations.map(
  (Migration) => new Migration().name ?? Migration.name,
);

/**
 * Runs the pending migrations and gives the application's role its rights, in one transaction.
 * Nodes that start together take turns. `only` leaves out the migrations that it doesn't name.
 */
export async function migrate(
  database: Database | string,
  only: readonly string[] = MIGRATION_NAMES,
): Promise<void> {
  const { url, ownerUrl } =
    typeof database === 'string' ? { url: database, ownerUrl: database } : database;
  refuseUnknown(only, 'This data');
  const role = url === ownerUrl ? undefined : await roleOf(url);
  const chosen = migrations.filter((_, index) => only.includes(MIGRATION_NAMES[index] ?? ''));
  const dataSource = await openForMigrations(ownerUrl, chosen);
  try {
    await dataSource.transaction(async ({ queryRunner }) => {
      const owner = (await queryRunner?.connect()) as Client;
      await owner.query(TAKE_SCHEMA);
      if ((await pendingMigrations(owner)).some((name) => only.includes(name))) {
        await new MigrationExecutor(dataSource, queryRunner).executePendingMigrations();
      }
      if (role !== undefined) await grant(owner, role);
    });
  } finally {
    await dataSource.destroy();
  }
}

/** Refuses a database that a newer release has migrated. */
export async function pendingMigrations(client: Client): Promise<string[]> {
  const { found } = await selectOne<{ found: boolean }>(
    client,
    `SELECT to_regclass('migrations') IS NOT NULL AS found`,
  );
  if (!found) return MIGRATION_NAMES;
  const { rows } = await client.query<{ name: string }>('SELECT name FROM migrations');
  const applied = rows.map(({ name }) => name);
  refuseUnknown(applied, 'The database');
  return MIGRATION_NAMES.filter((name) => !applied.includes(name));
}

function refuseUnknown(names: readonly string[], subject: string): void {
  const unknown = names.find((name) => !MIGRATION_NAMES.includes(name));
  if (unknown === undefined) return;
  throw new OperatorError(
    `${subject} comes from a newer release of Auditrail (migration ${unknown}). Upgrade Auditrail.`,
  );
}

async function roleOf(url: string): Promise<string> {
  const { role } = await withConnection(url, (client) =>
    selectOne<{ role: string }>(client, 'SELECT current_user AS role'),
  );
  return role;
}

async function grant(owner: Client, role: string): Promise<void> {
  const { rows } = await owner.query<{ statement: string }>(GRANT_STATEMENTS, [role]);
  await owner.query(rows.map(({ statement }) => statement).join(';'));
}
