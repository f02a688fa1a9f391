import type { Client } from 'pg';
import { DataSource, type MigrationInterface } from 'typeorm';
import { connectionConfig, NO_TIME_LIMITS, openConnection } from '@auditrail/pg-kit';

/**
 * Begins a transaction that changes the schema, after any other on any node has ended. Each later
 * statement must see what that one did, whatever isolation the role has by default.
 */
export const TAKE_SCHEMA = `
  SET TRANSACTION ISOLATION LEVEL READ COMMITTED; ${NO_TIME_LIMITS};
  SELECT pg_advisory_xact_lock(hashtextextended('auditrail:migrate', 0))`;

/** Runs `work` on a connection outside every pool, for start-up and commands. */
export async function withConnection<T>(
  url: string,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const client = await openConnection(connectionConfig(url));
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

/** A data source without entities, for running migrations. The caller destroys it. */
export function openForMigrations(
  url: string,
  migrations: (new () => MigrationInterface)[],
): Promise<DataSource> {
  const extra = connectionConfig(url);
  // The default logger prints a failure that the caller reports anyway.
  return new DataSource({ type: 'postgres', extra, migrations, logger: 'debug' }).initialize();
}

/** The one row of a query. */
export async function selectOne<Row>(
  client: Client,
  sql: string,
  values?: unknown[],
): Promise<Row> {
  return (await client.query(sql, values)).rows[0] as Row;
}
