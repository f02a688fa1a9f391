// A backup is a gzip stream of frames: a line `<kind> <length>`, then that many bytes.
import { createHash, createHmac } from 'node:crypto';
import type { AuditKeys } from '@auditrail/nest/internal';

export const MAGIC = 'auditrail-backup';
export const FORMAT_VERSION = 1;

export type FrameKind = 'header' | 'table' | 'rows' | 'end';

export interface BackupHeader {
  created_at: string;
  release: string;
  origin: string;
  key_fingerprint: string;
  migrations: string[];
  sequences: { name: string; value: string }[];
}

/** The `rows` frames after it are the table's COPY text, cut anywhere. */
export interface TableHeader {
  name: string;
  columns: string[];
}

export interface BackupEnd {
  /** Of every byte before this frame. */
  sha256: string;
  /** Of that digest, so that only a holder of the keys can make or alter a backup. */
  hmac: string;
}

export function frame(kind: FrameKind, payload: Buffer | object): Buffer {
  const bytes = Buffer.isBuffer(payload) ? payload : Buffer.from(`${JSON.stringify(payload)}\n`);
  return Buffer.concat([Buffer.from(`${kind} ${bytes.length}\n`), bytes]);
}

/** Follows a backup's bytes, to make or check its last frame. */
export class Checksums {
  private readonly digest = createHash('sha256');

  add(bytes: Buffer): Buffer {
    this.digest.update(bytes);
    return bytes;
  }

  end(keys: AuditKeys): BackupEnd {
    const sha256 = this.digest.digest('hex');
    const hmac = createHmac('sha256', keys.hmac).update(`${MAGIC} ${sha256}`).digest('hex');
    return { sha256, hmac };
  }
}
