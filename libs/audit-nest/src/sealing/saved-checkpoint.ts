import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode } from '@auditrail/http-kit';
import { writeDurably } from '../keys/audit-keys';
import { savedText } from '../keys/saved-text';

/** The latest checkpoint that a node has signed, kept out of the database's reach. */
export class SavedCheckpoint {
  readonly path: string;
  readonly evidenceFolder: string;

  constructor(dataDir: string) {
    this.path = join(dataDir, 'checkpoint');
    this.evidenceFolder = join(dataDir, 'evidence');
  }

  /** Null if there is none yet. */
  async read(): Promise<string | null> {
    try {
      return await savedText(this.path);
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return null;
      throw error;
    }
  }

  /** The size that it states, whoever signed it; null if it states none. */
  async size(): Promise<number | null> {
    const size = Number((await this.read())?.split('\n')[1]);
    return Number.isNaN(size) ? null : size;
  }

  async hasEvidence(): Promise<boolean> {
    return existsSync(this.evidenceFolder) && (await readdir(this.evidenceFolder)).length > 0;
  }

  write(checkpoint: string): Promise<void> {
    return writeDurably(this.path, checkpoint);
  }

  /** Copies a checkpoint that the log no longer meets to where nothing overwrites it. */
  async keepAsEvidence(checkpoint: string): Promise<string> {
    const name = `checkpoint-${hash('sha256', checkpoint).slice(0, 12)}.txt`;
    const path = join(this.evidenceFolder, name);
    await writeDurably(path, checkpoint);
    return path;
  }
}
