import { invalidField, Problem } from '@auditrail/http-kit';
import type { AuditKeys } from '../keys/audit-keys';
import { Cipher } from '../keys/cipher';
import type { AuditDatabase } from '../storage/audit-database';
import { LOG_SIZE } from './log-scan.sql';

const POSITION_DIGITS = 16;
const START_ANCHOR = '0'.repeat(16);
/** The row of `audit_cursors` with the smallest size that the log has been rolled back to. */
const ROLLBACK = 'rolled back';

/** Call it when the log has been replaced by an earlier copy of itself. */
export async function noteRollback(db: AuditDatabase): Promise<void> {
  await db.rows(
    `INSERT INTO audit_cursors (name, position) VALUES ($1, ${LOG_SIZE}) ON CONFLICT DO NOTHING`,
    [ROLLBACK],
  );
}

/**
 * Cursors are encrypted and of one length: a log index would tell how much others have written.
 * Each is anchored to the leaf before it, since after a restore its index is another entry's.
 * They are checked on the primary, which has every leaf that any replica has shown.
 */
export class FeedCursors {
  private readonly cipher: Cipher;
  private readonly unanchoredCipher: Cipher;

  constructor(
    private readonly db: AuditDatabase,
    keys: AuditKeys,
  ) {
    this.cipher = Cipher.forPurpose(keys.encryption, 'anchored feed cursor');
    this.unanchoredCipher = Cipher.forPurpose(keys.encryption, 'feed cursor');
  }

  async at(position: number): Promise<string> {
    const anchor = await this.anchorAt(position);
    if (anchor === undefined) throw lostHistory();
    const text = String(position).padStart(POSITION_DIGITS, '0') + anchor;
    return this.cipher.encrypt(text).toString('base64url');
  }

  async positionOf(cursor: string): Promise<number> {
    const text = decrypted(this.cipher, cursor) ?? decrypted(this.unanchoredCipher, cursor);
    if (!text) {
      throw invalidField('after', 'must be a next_cursor that this feed gave, or "latest"');
    }
    const position = Number(text.slice(0, POSITION_DIGITS));
    const anchor = text.slice(POSITION_DIGITS);
    const holds = anchor
      ? anchor === (await this.anchorAt(position))
      : position <= (await this.highestTrustedPosition());
    if (!holds) throw lostHistory();
    return position;
  }

  private async anchorAt(position: number): Promise<string | undefined> {
    if (position === 0) return START_ANCHOR;
    const [leaf] = await this.db.rows<{ hash: Buffer }>(
      'SELECT hash FROM audit_leaves WHERE log_index = $1',
      [position - 1],
    );
    return leaf?.hash.toString('hex').slice(0, START_ANCHOR.length);
  }

  /**
   * The highest position that a cursor without an anchor, as release 0.1 gave, may have: the log
   * has never been rolled back below it.
   */
  private async highestTrustedPosition(): Promise<number> {
    const [row] = await this.db.rows<{ size: string }>(
      `SELECT least(${LOG_SIZE}, (SELECT position FROM audit_cursors WHERE name = $1)) AS size`,
      [ROLLBACK],
    );
    return Number(row?.size);
  }
}

function decrypted(cipher: Cipher, cursor: string): string | undefined {
  try {
    return cipher.decrypt(Buffer.from(cursor, 'base64url'));
  } catch {
    return undefined;
  }
}

function lostHistory(): Problem {
  return new Problem(
    409,
    'The log was restored to a point before this cursor. Start again without "after", and skip the entries that you have.',
  );
}
