import { randomBytes } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { type Client, escapeIdentifier } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { Problem } from '@auditrail/http-kit';
import { AuditKeys, syncFolder } from '@auditrail/nest/internal';
import { connectionConfig, inSnapshot, selectOn } from '@auditrail/pg-kit';
import { Config } from '../config/config';
import { selectOne } from '../database/connection';
import { VERSION } from '../version';
import { PORTABLE_TEXT, SEQUENCES, TABLES, TRY_BACKUP_LOCK } from './catalogue.sql';
import { Checksums, FORMAT_VERSION, frame, MAGIC } from './frames';
import type { BackupHeader, TableHeader } from './frames';

export const DRAFT_SUFFIX = '.partial';

@Injectable()
export class BackupWriter {
  constructor(
    private readonly config: Config,
    private readonly keys: AuditKeys,
  ) {}

  /** Writes one snapshot of every table. The file appears whole, after `record`, or not at all. */
  async write(
    path: string,
    signal: AbortSignal | undefined,
    record: (draft: string) => Promise<void>,
  ): Promise<void> {
    const { config, keys } = this;
    const draft = `${path}.${randomBytes(4).toString('hex')}${DRAFT_SUFFIX}`;
    try {
      await inSnapshot(connectionConfig(config.databaseUrl), signal, async (client) => {
        const { held } = await selectOne<{ held: boolean }>(client, TRY_BACKUP_LOCK);
        if (!held)
          throw new Problem(409, 'Another backup is being made. Try again when it is done.');
        await pipeline(
          withChecksums(snapshot(client, keys), keys),
          // The fastest level keeps up with COPY, and log text shrinks well at any.
          createGzip({ level: 1, chunkSize: 256 * 1024 }),
          createWriteStream(draft, { mode: 0o600, flags: 'wx', flush: true }),
        );
      });
      await record(draft);
      await rename(draft, path);
      await syncFolder(dirname(path));
    } finally {
      await rm(draft, { force: true });
    }
  }
}

async function* withChecksums(
  frames: AsyncIterable<Buffer>,
  keys: AuditKeys,
): AsyncGenerator<Buffer> {
  const checksums = new Checksums();
  yield checksums.add(Buffer.from(`${MAGIC} ${FORMAT_VERSION}\n`));
  for await (const bytes of frames) yield checksums.add(bytes);
  yield frame('end', checksums.end(keys));
}

async function* snapshot(client: Client, keys: AuditKeys): AsyncGenerator<Buffer> {
  const select = selectOn(client);
  await client.query(PORTABLE_TEXT);
  const tables = await select<TableHeader>(TABLES);
  // Keeps a migration from changing a table before its turn. Writers are not held up.
  const names = tables.map(({ name }) => escapeIdentifier(name));
  await client.query(`LOCK TABLE ${names.join(', ')} IN ACCESS SHARE MODE`);
  const migrations = await select<{ name: string }>('SELECT name FROM migrations ORDER BY id');
  const sequences = await select<BackupHeader['sequences'][number]>(SEQUENCES);
  const header: BackupHeader = {
    created_at: new Date().toISOString(),
    release: VERSION,
    origin: keys.origin,
    key_fingerprint: keys.fingerprint,
    migrations: migrations.map(({ name }) => name),
    sequences: sequences.filter(({ value }) => value !== null),
  };
  yield frame('header', header);
  for (const table of tables) {
    yield frame('table', table);
    const columns = table.columns.map(escapeIdentifier).join(', ');
    const copy = copyTo(`COPY (SELECT ${columns} FROM ${escapeIdentifier(table.name)}) TO STDOUT`);
    for await (const chunk of client.query(copy) as AsyncIterable<Buffer>) {
      yield frame('rows', chunk);
    }
  }
}
