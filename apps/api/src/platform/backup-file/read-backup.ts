import { createReadStream, type ReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode } from '@auditrail/http-kit';
import type { AuditKeys } from '@auditrail/nest/internal';
import { OperatorError } from '../operator-error';
import { ByteReader } from './byte-reader';
import { Checksums, FORMAT_VERSION, MAGIC } from './frames';
import type { BackupEnd, BackupHeader, TableHeader } from './frames';

const GZIP_START = Buffer.of(0x1f, 0x8b);
const LONGEST_LINE = 32;
const CUT_SHORT = 'is cut short. Copy it again, or use another backup.';
const DAMAGED = 'is damaged. Copy it again, or use another backup.';
const NOT_A_BACKUP = 'is not an Auditrail backup.';

export type Part = { header: BackupHeader } | { table: TableHeader } | { rows: Buffer };

/** What is wrong with the file; it continues the file's name. */
class Flaw extends Error {}

/** A backup's parts in order. They can be trusted only once it has ended without throwing. */
export async function* readBackup(
  path: string,
  keys: AuditKeys,
  onProgress?: (done: number, total: number) => void,
): AsyncGenerator<Part> {
  const { size } = await stat(path);
  const { file, bytes } = await unpack(path);
  try {
    for await (const part of parts(new ByteReader(bytes), keys)) {
      onProgress?.(file.bytesRead, size);
      yield part;
    }
  } catch (error) {
    const flaw = flawOf(error);
    throw flaw ? new OperatorError(`${path} ${flaw}`) : error;
  } finally {
    bytes.destroy();
  }
}

/** Judged by its first line alone. */
export async function isBackup(path: string): Promise<boolean> {
  const { bytes } = await unpack(path);
  const line = await new ByteReader(bytes).line(LONGEST_LINE).catch(() => '');
  bytes.destroy();
  return line.toString().startsWith(`${MAGIC} `);
}

/** Browsers and people sometimes unpack a .gz, so the plain stream is taken too. */
async function unpack(path: string): Promise<{ file: ReadStream; bytes: Readable }> {
  const start = (await createReadStream(path, { end: 1 }).toArray()) as Buffer[];
  const file = createReadStream(path);
  if (!Buffer.concat(start).equals(GZIP_START)) return { file, bytes: file };
  // An error reaches the reader through the stream itself.
  return { file, bytes: pipeline(file, createGunzip({ chunkSize: 256 * 1024 }), () => undefined) };
}

async function* parts(reader: ByteReader, keys: AuditKeys): AsyncGenerator<Part> {
  const checksums = new Checksums();
  const [magic, version] = checksums
    .add(await reader.line(LONGEST_LINE))
    .toString()
    .split(' ');
  if (magic !== MAGIC) throw new Flaw(NOT_A_BACKUP);
  if (version !== `${FORMAT_VERSION}\n`) {
    throw new Flaw('is in a newer backup format. Upgrade Auditrail.');
  }
  let header: BackupHeader | undefined;
  for (;;) {
    const line = await reader.line(LONGEST_LINE);
    const [, kind, length] = /^(header|table|rows|end) (\d{1,8})\n$/.exec(line.toString()) ?? [];
    if (!kind) throw new Flaw(line.length === 0 ? CUT_SHORT : DAMAGED);
    const payload = await reader.take(Number(length));
    if (payload.length < Number(length)) throw new Flaw(CUT_SHORT);
    if (kind === 'end') {
      if ((await reader.take(1)).length > 0) throw new Flaw(DAMAGED);
      return checkEnd(
        JSON.parse(payload.toString()) as BackupEnd,
        checksums.end(keys),
        header,
        keys,
      );
    }
    checksums.add(line);
    checksums.add(payload);
    if (kind === 'rows') yield { rows: payload };
    else if (kind === 'table') yield { table: JSON.parse(payload.toString()) as TableHeader };
    else yield { header: (header = JSON.parse(payload.toString()) as BackupHeader) };
  }
}

/** The checksum comes first, so that damage is never blamed on the keys. */
function checkEnd(
  found: BackupEnd | null,
  expected: BackupEnd,
  header: BackupHeader | undefined,
  keys: AuditKeys,
): void {
  if (found?.sha256 !== expected.sha256 || !header) throw new Flaw(DAMAGED);
  if (header.key_fingerprint !== keys.fingerprint) {
    throw new Flaw(`was made with other keys. It needs the keys.json of ${header.origin}.`);
  }
  if (found.hmac !== expected.hmac) throw new Flaw('was altered after it was made.');
}

function flawOf(error: unknown): string | undefined {
  if (error instanceof Flaw) return error.message;
  if (errorCode(error) === 'Z_BUF_ERROR') return CUT_SHORT;
  return error instanceof SyntaxError || errorCode(error)?.startsWith('Z_') ? DAMAGED : undefined;
}
