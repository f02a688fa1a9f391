import type { ClientBase } from 'pg';
import { OWN_SOURCE, ROOT_SCOPE } from '@auditrail/core/internal';
import { noteRollback } from '../delivering/feed-cursors';
import { SYSTEM_ACTOR } from '../host/principal';
import type { AuditKeys } from '../keys/audit-keys';
import { checkCounts } from '../querying/counts/check-counts.sql';
import { EntryWriter } from '../recording/entry-writer';
import type { AuditDatabase } from '../storage/audit-database';
import { checkLog, type CheckOptions, type LogReport } from '../verifying/check-log';
import { findOutrunCheckpoint, type OutrunCheckpoint } from './outrun-checkpoint';

/** A log that was loaded from a backup in the open transaction, where no application runs yet. */
export class RestoredLog {
  constructor(
    private readonly db: AuditDatabase,
    private readonly keys: AuditKeys,
    private readonly dataDir: string,
  ) {}

  async check(onProgress: CheckOptions['onProgress']): Promise<LogReport> {
    const client = (await this.db.manager.queryRunner?.connect()) as ClientBase;
    const report = await checkLog(client, this.keys, { onProgress });
    return { ...report, findings: [...report.findings, ...(await checkCounts(client))] };
  }

  outrunCheckpoint({ tree }: LogReport): Promise<OutrunCheckpoint | undefined> {
    const select = this.db.rows.bind(this.db);
    return findOutrunCheckpoint(select, this.keys, this.dataDir, tree);
  }

  /**
   * Writes the restore's own entry, and invalidates feed cursors that lie past the restored log.
   */
  async recordRestore(backupName: string, description: string): Promise<void> {
    const now = new Date().toISOString();
    await noteRollback(this.db);
    await new EntryWriter(this.db, this.keys).append({
      created_at: now,
      recorded_at: now,
      username: SYSTEM_ACTOR.username,
      user_type: SYSTEM_ACTOR.userType,
      action: 'restore',
      outcome: 'success',
      entity_type: 'backup',
      entity_id: backupName,
      entity_name: backupName,
      description,
      changes: [],
      source: OWN_SOURCE,
      actor_scope: ROOT_SCOPE,
      entity_scope: ROOT_SCOPE,
    });
  }
}
