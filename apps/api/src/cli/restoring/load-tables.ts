import { pipeline } from 'node:stream/promises';
import { type ClientBase, escapeIdentifier } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { selectOn } from '@auditrail/pg-kit';
import { PORTABLE_TEXT, TABLES } from '../../platform/backup-file/catalogue.sql';
import type { BackupHeader, TableHeader } from '../../platform/backup-file/frames';
import type { Part } from '../../platform/backup-file/read-backup';
import { HINDRANCES, SET_SEQUENCES } from './restore.sql';

/**
 * Replaces the rows of a freshly migrated schema with a backup's, as the tables' owner and in an
 * open transaction. Gives the names of the backup's tables that the schema doesn't have.
 */
export async function loadTables(
  client: ClientBase,
  header: BackupHeader,
  parts: AsyncGenerator<Part>,
): Promise<string[]> {
  const select = selectOn(client);
  const tables = (await select<TableHeader>(TABLES)).map(({ name }) => name);
  const hindrances = await select<{ remove: string; put_back: string }>(HINDRANCES);
  const allTables = tables.map(escapeIdentifier).join(', ');
  await client.query(PORTABLE_TEXT);
  for (const { remove } of hindrances) await client.query(remove);
  // Migrations seed some rows, which the backup has too.
  await client.query(`TRUNCATE ${allTables}`);

  const foreign: string[] = [];
  let next = await parts.next();
  async function* rows(): AsyncGenerator<Buffer> {
    for (; !next.done && 'rows' in next.value; next = await parts.next()) yield next.value.rows;
  }
  while (!next.done) {
    const table = 'table' in next.value ? next.value.table : undefined;
    next = await parts.next();
    if (table && tables.includes(table.name)) await pipeline(rows(), client.query(copyInto(table)));
    else if (table) foreign.push(table.name);
  }

  for (const { put_back: putBack } of hindrances.reverse()) await client.query(putBack);
  await select(SET_SEQUENCES, [
    header.sequences.map(({ name }) => name),
    header.sequences.map(({ value }) => value),
  ]);
  await client.query(`ANALYZE ${allTables}`);
  return foreign;
}

function copyInto({ name, columns }: TableHeader): ReturnType<typeof copyFrom> {
  return copyFrom(
    `COPY ${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')}) FROM STDIN`,
  );
}
