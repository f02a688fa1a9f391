import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { DateTime } from 'luxon';
import { errorCode, Problem } from '@auditrail/http-kit';
import { DRAFT_SUFFIX } from '../../platform/backup-file/backup-writer';
import { Config } from '../../platform/config/config';
import type { BackupDto, BackupKind } from './backups.dto';

const NAME = /^auditrail-(\d{8}T\d{6}\.\d{3}Z)-(manual|scheduled)\.backup\.gz$/;
const ABANDONED_AFTER_MS = 3_600_000;

/** The files in `backups/` are the list: a table of them would be wrong after every restore. */
@Injectable()
export class BackupFolder {
  private readonly path: string;

  constructor(config: Config) {
    this.path = join(config.dataDir, 'backups');
  }

  /** Newest first. One that is dated in the future was made while the clock was wrong, and comes last. */
  async list(): Promise<BackupDto[]> {
    const names = (await readdir(this.path).catch(ifMissing([]))).sort().reverse();
    const backups = await Promise.all(names.map((name) => this.find(name)));
    const now = Date.now();
    const misdated = ({ created_at }: BackupDto): number => Number(Date.parse(created_at) > now);
    return backups.filter((backup) => backup !== null).sort((a, b) => misdated(a) - misdated(b));
  }

  /** Only a name of the one pattern is found, so none can lead out of the folder. */
  async get(name: string): Promise<BackupDto> {
    const backup = await this.find(name);
    if (!backup) throw new Problem(404, 'There is no backup with that name.');
    return backup;
  }

  pathOf(name: string): string {
    return join(this.path, name);
  }

  /** Makes the folder ready, clearing what a killed process left, and names the next file. */
  async prepare(kind: BackupKind): Promise<string> {
    await mkdir(this.path, { recursive: true, mode: 0o700 });
    for (const name of await readdir(this.path)) {
      if (!name.endsWith(DRAFT_SUFFIX)) continue;
      const draft = await stat(this.pathOf(name)).catch(ifMissing(null));
      if (draft && Math.abs(Date.now() - draft.mtimeMs) > ABANDONED_AFTER_MS) {
        await rm(this.pathOf(name));
      }
    }
    return `auditrail-${DateTime.utc().toISO({ format: 'basic' })}-${kind}.backup.gz`;
  }

  private async find(name: string): Promise<BackupDto | null> {
    const [, time = '', kind] = NAME.exec(name) ?? [];
    const created = DateTime.fromISO(time, { zone: 'utc' }).toISO();
    const file = created && (await stat(this.pathOf(name)).catch(ifMissing(null)));
    if (!file) return null;
    return { name, kind: kind as BackupKind, created_at: created, size_bytes: file.size };
  }
}

function ifMissing<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    if (errorCode(error) === 'ENOENT') return fallback;
    throw error;
  };
}
