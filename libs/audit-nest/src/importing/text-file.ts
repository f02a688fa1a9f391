import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import iconv from 'iconv-lite';
import { errorCode } from '@auditrail/http-kit';
import { ImportError, quoted } from './import-error';

const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
};
const NOT_TEXT = {
  '504b0304': 'a spreadsheet or a ZIP archive. Save it as "CSV UTF-8", or unpack it',
  d0cf11e0: 'an Excel workbook. Save it as "CSV UTF-8"',
  '1f8b': 'compressed. Unpack it first',
};
// Bytes that Windows-1252 doesn't use, more accented letters in a row than a Western word has,
// or a pair that is a sign in the East Asian code pages.
const NOT_WESTERN =
  /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[\xa1-\xff]{6}|[\xa1\xa2\xa4-\xa8][\xe0-\xff]/;
const UTF8_SEQUENCE = /[\xc2-\xc5\xd0\xd1\xd8\xd9][\x80-\xbf]|\xe2[\x80-\x86][\x80-\xbf]/;

/** A file that can be read as text any number of times. */
export class TextFile {
  /** How far the latest reading has come. */
  bytesRead = 0;

  private constructor(
    private readonly path: string,
    readonly size: number,
    readonly encoding: string,
  ) {}

  /** A byte order mark overrules `encoding`. Without either, the bytes decide. */
  static async open(path: string, encoding?: string): Promise<TextFile> {
    if (encoding !== undefined && !(iconv.encodingExists(encoding) as boolean)) {
      throw new ImportError(`--encoding ${quoted(encoding)} is not known. Try windows-1251.`);
    }
    try {
      const stats = await stat(path);
      if (!stats.isFile()) throw new ImportError(`${path} is not a regular file.`);
      if (stats.size === 0) throw new ImportError(`${path} is empty.`);
      return new TextFile(path, stats.size, await detectEncoding(path, encoding));
    } catch (error) {
      if (errorCode(error) === 'ENOENT') throw new ImportError(`${path} does not exist.`);
      if (errorCode(error) === 'EACCES') throw new ImportError(`${path} is not readable.`);
      throw error;
    }
  }

  /** The text, from character `skip` on. */
  async *chunks(skip = 0): AsyncGenerator<string> {
    const decoder = iconv.getDecoder(this.encoding);
    this.bytesRead = 0;
    for await (const bytes of byteChunks(this.path)) {
      this.bytesRead += bytes.length;
      const text = decoder.write(bytes);
      if (text.length > skip) yield text.slice(skip);
      skip = Math.max(skip - text.length, 0);
    }
    yield decoder.end() ?? '';
  }

  /** The first tens of thousands of characters. */
  async start(): Promise<string> {
    for await (const text of this.chunks()) return text;
    return '';
  }
}

function byteChunks(path: string, end?: number): AsyncIterable<Buffer> {
  return createReadStream(path, { end });
}

async function detectEncoding(path: string, stated: string | undefined): Promise<string> {
  let head: Buffer = Buffer.alloc(0);
  for await (const bytes of byteChunks(path, 255)) head = bytes;
  const marked = (marks: Record<string, string>): string | undefined =>
    Object.entries(marks).find(([mark]) => head.toString('hex').startsWith(mark))?.[1];
  if (marked(NOT_TEXT)) throw new ImportError(`${path} is ${marked(NOT_TEXT)}.`);

  const declared = marked(BYTE_ORDER_MARKS) ?? stated ?? unmarkedUtf16(head);
  if (declared && !/^utf-?8$/i.test(declared)) return declared;
  const { notUtf8, someUtf8, notWestern } = await surveyBytes(path);
  if (notUtf8 === undefined) return 'utf-8';
  if (declared || someUtf8) {
    throw new ImportError(
      `Line ${notUtf8} is not UTF-8, though the file seems to be. Mend that line, or name the encoding with --encoding.`,
    );
  }
  if (notWestern === undefined) return 'windows-1252';
  throw new ImportError(
    `Line ${notWestern} is neither UTF-8 nor Western European text. Name its code page, as in --encoding windows-1251.`,
  );
}

/** In UTF-16, every other byte of a header is zero. */
function unmarkedUtf16(head: Buffer): string | undefined {
  const zeros = (parity: number): number =>
    head.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  if (zeros(1) > head.length / 4) return 'utf-16le';
  return zeros(0) > head.length / 4 ? 'utf-16be' : undefined;
}

/** The number of the first line that has each kind of bytes. */
type Survey = Partial<Record<'notUtf8' | 'someUtf8' | 'notWestern', number>>;

async function surveyBytes(path: string): Promise<Survey> {
  const survey: Survey = {};
  let line = 1;
  for await (const text of wholeCharacters(path)) {
    // Each run of high bytes is judged alone; ASCII can't be part of a UTF-8 sequence.
    for (const [run] of text.matchAll(/\n|[\x80-\xff]+/g)) {
      if (run === '\n') {
        line += 1;
      } else if (isUtf8(Buffer.from(run, 'latin1'))) {
        if (UTF8_SEQUENCE.test(run)) survey.someUtf8 ??= line;
      } else {
        survey.notUtf8 ??= line;
        if (NOT_WESTERN.test(run)) survey.notWestern ??= line;
      }
    }
  }
  return survey;
}

/** The bytes as Latin-1, in pieces that never end inside a UTF-8 sequence. */
async function* wholeCharacters(path: string): AsyncGenerator<string> {
  let held = '';
  for await (const bytes of byteChunks(path)) {
    const text = held + bytes.toString('latin1');
    held = /[\xc0-\xff][\x80-\xbf]{0,2}$/.exec(text.slice(-3))?.[0] ?? '';
    yield text.slice(0, text.length - held.length);
  }
  yield held;
}
