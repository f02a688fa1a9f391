import { createHash, randomBytes } from 'node:crypto';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { errorCode } from '@auditrail/http-kit';
import type { Select } from '@auditrail/pg-kit';
import type { AuditDatabase } from '../storage/audit-database';
import { savedText } from './saved-text';

const KEY_NAMES = ['signing', 'hmac', 'token', 'encryption'] as const;
type KeyFile = { version: 1; origin: string } & Record<(typeof KEY_NAMES)[number], string>;

/** `keys.json` is missing, damaged or another installation's. The message is for the operator. */
class KeysError extends Error {}

/** The installation's secrets, 32 bytes each. They live in `keys.json`, never in the database. */
export class AuditKeys {
  /** The log's name in checkpoints. */
  readonly origin: string;
  /** An Ed25519 seed. */
  readonly signing: Buffer;
  readonly hmac: Buffer;
  readonly token: Buffer;
  readonly encryption: Buffer;

  private constructor(file: KeyFile) {
    this.origin = file.origin;
    this.signing = Buffer.from(file.signing, 'base64');
    this.hmac = Buffer.from(file.hmac, 'base64');
    this.token = Buffer.from(file.token, 'base64');
    this.encryption = Buffer.from(file.encryption, 'base64');
  }

  /** Tells one set of keys from another without giving any away. */
  get fingerprint(): string {
    const hash = createHash('sha256').update(this.origin);
    for (const name of KEY_NAMES) hash.update(this[name]);
    return hash.digest('hex');
  }

  /** Null if there is no such file. */
  static async read(path: string): Promise<AuditKeys | null> {
    try {
      const file = JSON.parse(await savedText(path)) as KeyFile;
      const keys = new AuditKeys(file);
      const whole = KEY_NAMES.every((name) => keys[name].length === 32);
      if (file.version === 1 && typeof file.origin === 'string' && whole) return keys;
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return null;
      if (errorCode(error) === 'EACCES')
        throw new KeysError(`${path} is not readable by this user.`);
      // Any other error is dropped, since its message could quote the keys.
    }
    throw new KeysError(`${path} is damaged, or is not an Auditrail key file.`);
  }

  /** The keys that this database was started with. Only a new database gets new ones. */
  static forDatabase(db: AuditDatabase, dataDir: string): Promise<AuditKeys> {
    return db.withLock('keys', async () => {
      const select: Select = (sql) => db.rows(sql);
      const [state] = await select<{ known: boolean; used: boolean }>(
        `SELECT EXISTS (SELECT FROM audit_identity) AS known, EXISTS (SELECT FROM audit_logs) AS used`,
      );
      const keys =
        state?.known || state?.used
          ? await AuditKeys.existing(select, dataDir)
          : ((await AuditKeys.read(keysPath(dataDir))) ?? (await AuditKeys.create(dataDir)));
      if (state?.known) return keys;
      await db.rows('INSERT INTO audit_identity (origin, fingerprint) VALUES ($1, $2)', [
        keys.origin,
        keys.fingerprint,
      ]);
      return keys;
    });
  }

  /** The data directory's keys, unless the database names others. It changes nothing. */
  static async existing(select: Select, dataDir: string): Promise<AuditKeys> {
    const path = keysPath(dataDir);
    const [known] = await select<{ fingerprint: string }>('SELECT fingerprint FROM audit_identity');
    const found = await AuditKeys.read(path);
    if (found && (!known || found.fingerprint === known.fingerprint)) return found;
    const fault = found ? 'holds the keys of another installation' : 'is missing';
    throw new KeysError(`${path} ${fault}. Put back the keys.json that belongs to this database.`);
  }

  /** Makes these the keys of a data directory. */
  save(dataDir: string): Promise<void> {
    const secrets = KEY_NAMES.map((name) => [name, this[name].toString('base64')]);
    const file: unknown = { version: 1, origin: this.origin, ...Object.fromEntries(secrets) };
    return writeDurably(keysPath(dataDir), `${JSON.stringify(file, null, 2)}\n`);
  }

  private static async create(dataDir: string): Promise<AuditKeys> {
    const secrets = KEY_NAMES.map((name) => [name, randomBytes(32).toString('base64')]);
    const origin = `auditrail/${randomBytes(8).toString('hex')}`;
    const keys = new AuditKeys({ version: 1, origin, ...Object.fromEntries(secrets) } as KeyFile);
    await keys.save(dataDir);
    return keys;
  }
}

export function keysPath(dataDir: string): string {
  return join(dataDir, 'keys.json');
}

/** Replaces a private file so that a crash leaves the old content or the new, never a part. */
export async function writeDurably(path: string, content: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const draft = `${path}.${randomBytes(4).toString('hex')}.tmp`;
  const file = await open(draft, 'w', 0o600);
  try {
    await file.writeFile(content);
    await file.sync();
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  } finally {
    await file.close();
  }
  await rename(draft, path);
  await syncFolder(dirname(path));
}

/** Makes a rename survive a power cut. Windows can't do this, and doesn't need it. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}
