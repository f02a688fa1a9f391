import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import type { ClientBase } from 'pg';
import { MigrationExecutor, type MigrationInterface } from 'typeorm';
import { AuditDatabase } from '@auditrail/nest';
import { AuditCommands, type LogReport, type OutrunCheckpoint } from '@auditrail/nest/commands';
import { migrations as released } from '../../migrations';
import { readBackup } from '../../platform/backup-file/read-backup';
import { openForMigrations, TAKE_SCHEMA } from '../../platform/database/connection';
import { OperatorError } from '../../platform/operator-error';
import { leaveLostHistory } from './leave-lost-history';
import { loadTables } from './load-tables';
import type { CheckedBackup } from './open-backup';
import { ANY_TABLE, PREPARE } from './restore.sql';

/** Shares of the progress bar. The remainder is for building indexes, which reports no progress. */
const [LOADING_PERCENT, VERIFYING_PERCENT] = [30, 20];

export interface RestoreOptions {
  ownerUrl: string;
  dataDir: string;
  /** Restores a log that fails verification, instead of refusing it. */
  acceptFindings?: boolean;
  migrations?: (new () => MigrationInterface)[];
  onProgress?: (done: number, total: number) => void;
}

export interface Restored {
  report: LogReport;
  /** For the operator; the `restore` entry has them too. */
  warnings: string[];
}

/**
 * Migrates as far as the backup had come, loads it, migrates on, verifies the log and records the
 * restore, all in one transaction. The application's role gets its rights at the next `migrate`.
 */
export async function restoreBackup(
  backup: CheckedBackup,
  options: RestoreOptions,
): Promise<Restored> {
  const { ownerUrl: url, dataDir, migrations = released } = options;
  const dataSource = await openForMigrations(url, migrations);
  const hadKeys = existsSync(new AuditCommands(dataDir).keysPath);
  const db = new AuditDatabase(dataSource);
  try {
    const { outrun, ...restored } = await db.transaction(async () => {
      const result = await restoreInto(db, backup, options);
      // Last, and before the commit: a restored database is never without its keys.
      if (!hadKeys) await backup.keys.save(dataDir);
      return result;
    });
    await outrun?.setAside();
    return restored;
  } finally {
    await dataSource.destroy();
  }
}

async function restoreInto(
  db: AuditDatabase,
  { path, header, keys }: CheckedBackup,
  { dataDir, acceptFindings, onProgress }: RestoreOptions,
): Promise<Restored & { outrun?: OutrunCheckpoint }> {
  const { queryRunner, dataSource } = db.manager;
  const client = (await queryRunner?.connect()) as ClientBase;
  // A server that starts now waits for the restore.
  await client.query(TAKE_SCHEMA);
  await client.query(PREPARE);
  if ((await db.rows(ANY_TABLE)).length > 0) {
    throw new OperatorError(
      'The database is not empty. Restore into a new data directory or a newly created database.',
    );
  }

  const executor = new MigrationExecutor(dataSource, queryRunner);
  const known = await executor.getPendingMigrations();
  for (const name of header.migrations) {
    const migration = known.find((candidate) => candidate.name === name);
    if (!migration) {
      throw new OperatorError(
        `${path} is from a newer release (${header.release}). Upgrade Auditrail.`,
      );
    }
    await executor.executeMigration(migration);
  }
  const parts = readBackup(path, keys, (done, total) =>
    onProgress?.((LOADING_PERCENT * done) / total, 100),
  );
  const foreign = await loadTables(client, header, parts).finally(() => parts.return(undefined));
  await executor.executePendingMigrations();

  const log = new AuditCommands(dataDir).restoredLog(db, keys);
  const report = await log.check((done, total) =>
    onProgress?.(100 - VERIFYING_PERCENT * (1 - done / total), 100),
  );
  if (report.findings.length > 0 && !acceptFindings) {
    throw new OperatorError(
      `The log in the backup fails verification, so nothing was restored. ${report.findings.join(' ')} To restore it as it is, add --accept-findings.`,
    );
  }
  const outrun = await log.outrunCheckpoint(report);
  const warnings = [
    ...report.findings,
    ...(outrun ? [outrun.warning] : []),
    ...foreign.map((name) => `The table "${name}" is not Auditrail's, and was left out.`),
  ];
  const made = `made at ${header.created_at}, with ${report.tree.size} sealed entries`;
  const description = [`Restored backup "${basename(path)}", ${made}.`, ...warnings].join(' ');
  await leaveLostHistory(db, header.created_at);
  await log.recordRestore(basename(path), description);
  return { report, warnings, outrun };
}
