import { ENTRY_FIELDS, parseExactJson } from '@auditrail/core/internal';
import type { FieldError } from '@auditrail/http-kit';
import { FieldReader, isObject } from '../ingesting/field-reader';
import { EVENT_FIELDS, readEvent } from '../ingesting/read-event';
import { isOtherOrigin, withOrigin } from './address-cell';
import { isBlank } from './csv-records';
import type { CellOptions, FileRow, FileRows } from './file-rows';
import { legacyJsonReading } from './legacy-reading';
import { ImportError, printable } from './import-error';
import type { TextFile } from './text-file';

const MAX_LINE_CHARACTERS = 8 * 1024 * 1024;

/**
 * The fields that a line may have. Those that only an entry has, such as `id`, describe the log
 * that the line was exported from, and are not imported.
 */
const FIELDS = new Set([...EVENT_FIELDS, ...Object.keys(ENTRY_FIELDS)]);
/** Fields that are not imported but go into a row's id. Stored ids depend on this list. */
const IDENTIFYING = ['id', 'source', 'external_id', 'user_id', 'api_key', 'bulk', 'reverts'];

export function ndjsonRows(file: TextFile, options: CellOptions): FileRows {
  return { format: 'NDJSON', ignoredColumns: [], rows: readRows(file, options) };
}

async function* readRows(file: TextFile, options: CellOptions): AsyncGenerator<FileRow> {
  let [line, rest] = [0, ''];
  for await (const chunk of file.chunks()) {
    const texts = (rest + chunk).split(/\r\n|\n|\r(?!$)/);
    rest = texts.pop() ?? '';
    for (const text of texts) {
      line += 1;
      if (!isBlank(text)) yield readRow(text, line, options);
    }
    if (rest.length > MAX_LINE_CHARACTERS) {
      throw new ImportError(`Line ${line + 1} is longer than 8 MiB. Nothing was imported.`);
    }
  }
  if (!isBlank(rest)) yield readRow(rest, line + 1, options);
}

function readRow(text: string, line: number, options: CellOptions): FileRow {
  let value: unknown;
  try {
    value = parseExactJson(text.trim());
  } catch {
    return { faults: [`line ${line}: is not JSON. NDJSON has one whole entry on each line`] };
  }
  const errors: FieldError[] = [];
  const sent = isObject(value) ? value : {};
  const { ip_address: address } = sent;
  const origin = typeof address === 'string' && isOtherOrigin(address, options) ? address : null;
  if (origin) sent.ip_address = null;
  const event = readEvent(new FieldReader(value, FIELDS, '', errors));
  const describe = ({ field, message }: FieldError): string =>
    `line ${line}${field && `, ${printable(field)}`}: ${message}`;
  if (errors.length > 0) return { faults: errors.map(describe) };
  const rest = IDENTIFYING.filter((name) => sent[name] != null).map(
    (name) => [name, sent[name]] as const,
  );
  return {
    event: origin ? withOrigin(event, origin) : event,
    rest: rest.length > 0 ? Object.fromEntries(rest) : null,
    legacyReading: origin ? null : legacyJsonReading(text.trim(), event),
  };
}
