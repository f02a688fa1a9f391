import { open, rm, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { Injectable, type OnModuleDestroy, StreamableFile } from '@nestjs/common';
import { errorCode, Problem } from '@auditrail/http-kit';
import { AuditDatabase, AuditRecorder } from '@auditrail/nest';
import { BackupWriter } from '../../platform/backup-file/backup-writer';
import { BackupFolder } from './backup-folder';
import { backupDiff } from './backup.diff';
import type { BackupDto, BackupKind } from './backups.dto';

@Injectable()
export class BackupsService implements OnModuleDestroy {
  private readonly stop = new AbortController();

  constructor(
    private readonly db: AuditDatabase,
    private readonly audit: AuditRecorder,
    private readonly folder: BackupFolder,
    private readonly writer: BackupWriter,
  ) {}

  onModuleDestroy(): void {
    this.stop.abort();
  }

  async create(kind: BackupKind, signal = this.stop.signal): Promise<BackupDto> {
    try {
      const name = await this.folder.prepare(kind);
      await this.writeTo(this.folder.pathOf(name), kind, signal);
      return await this.folder.get(name);
    } catch (error) {
      if (errorCode(error) !== 'ENOSPC') throw error;
      throw new Problem(507, 'The disk is full. Delete some backups, or make room.');
    }
  }

  /** Gives the size in bytes. A backup whose entry can't be written is not kept. */
  async writeTo(path: string, kind: BackupKind, signal?: AbortSignal): Promise<number> {
    await this.writer.write(path, signal, async (draft) => {
      const backup = { name: basename(path), kind, size_bytes: (await stat(draft)).size };
      await this.db.transaction(() => this.audit.created(backupDiff, backup));
    });
    return (await stat(path)).size;
  }

  /** Recorded before the first byte leaves. */
  async download(name: string): Promise<StreamableFile> {
    const backup = await this.folder.get(name);
    await this.audit.recordAlone({
      action: 'export',
      entityType: backupDiff.entity,
      entityId: name,
      entityName: name,
      description: `Downloaded backup "${name}"`,
    });
    return new StreamableFile((await open(this.folder.pathOf(name))).createReadStream(), {
      type: 'application/gzip',
      disposition: `attachment; filename="${name}"`,
      length: backup.size_bytes,
    });
  }

  /** The entry is written first, so that a file never goes without one. */
  async delete(name: string): Promise<void> {
    await this.db.withLock('backup-files', async () => {
      await this.audit.deleted(backupDiff, await this.folder.get(name));
      await rm(this.folder.pathOf(name));
    });
  }
}
