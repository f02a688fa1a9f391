import { ENTRY_FIELDS } from '@auditrail/core/internal';
import type { FieldError } from '@auditrail/http-kit';
import { FieldReader } from '../field-reader';
import { EVENT_FIELDS, readEvent } from '../read-event';
import { isBlank } from './csv-records';
import type { FileRow, FileRows } from './file-rows';
import { ImportError, printable } from './import-error';
import type { TextFile } from './text-file';

const MAX_LINE_CHARACTERS = 8 * 1024 * 1024;

/** Those that no event has speak of the log that the entry was in, and are left behind. */
const FIELDS = new Set([...EVENT_FIELDS, ...Object.keys(ENTRY_FIELDS)]);

export function ndjsonRows(file: TextFile): FileRows {
  return { format: 'NDJSON', ignoredColumns: [], rows: readRows(file) };
}

async function* readRows(file: TextFile): AsyncGenerator<FileRow> {
  let [line, rest] = [0, ''];
  for await (const chunk of file.chunks()) {
    const texts = (rest + chunk).split(/\r\n|\n|\r(?!$)/);
    rest = texts.pop() ?? '';
    for (const text of texts) {
      line += 1;
      if (!isBlank(text)) yield readRow(text, line);
    }
    if (rest.length > MAX_LINE_CHARACTERS) {
      throw new ImportError(`Line ${line + 1} is longer than 8 MiB. Nothing was imported.`);
    }
  }
  if (!isBlank(rest)) yield readRow(rest, line + 1);
}

function readRow(text: string, line: number): FileRow {
  let value: unknown;
  try {
    value = JSON.parse(text.trim());
  } catch {
    return { faults: [`line ${line}: is not JSON. NDJSON has one whole entry on each line`] };
  }
  const errors: FieldError[] = [];
  const event = readEvent(new FieldReader(value, FIELDS, '', errors));
  const describe = ({ field, message }: FieldError): string =>
    `line ${line}${field && `, ${printable(field)}`}: ${message}`;
  return errors.length > 0 ? { faults: errors.map(describe) } : { event };
}
