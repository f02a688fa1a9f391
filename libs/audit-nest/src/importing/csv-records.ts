import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import type { CsvLayout } from './csv-layout';
import { ImportError } from './import-error';
import type { TextFile } from './text-file';

const MAX_ROW_BYTES = 1024 * 1024;

export interface CsvRecord {
  /** The line on which the row starts. */
  line: number;
  cells: string[];
}

/** The rows below the header, without blank ones and repeats of the header. */
export async function* csvRecords(file: TextFile, layout: CsvLayout): AsyncGenerator<CsvRecord> {
  let nextLine = layout.line;
  const lines: number[] = [];
  const parser = parse({
    delimiter: layout.delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    trim: !layout.exact,
    relax_quotes: true,
    relax_column_count: true,
    max_record_size: MAX_ROW_BYTES,
    // Lines are counted here, since the parser doesn't hand over the rows before an error.
    on_record: (cells) => {
      const isData = !cells.every(isBlank) && !isHeader(cells, layout);
      if (isData) lines.push(nextLine);
      nextLine += cells.join('').split('\n').length;
      return isData ? cells : null;
    },
  });
  try {
    const records = pipeline(Readable.from(file.chunks(layout.offset)), parser, () => undefined);
    for await (const cells of records as AsyncIterable<string[]>) {
      yield { line: lines.shift() ?? 0, cells };
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_MAX_RECORD_SIZE'
        ? 'is longer than 1 MiB, or opens a quote that is never closed'
        : 'has a quote that is never closed, or text after a closing quote';
    throw new ImportError(`The row on line ${nextLine} ${cause}. Nothing was imported.`);
  }
}

/** Old DOS programs end a file with Ctrl-Z. */
export function isBlank(cell: string): boolean {
  const text = cell.trim();
  return text === '' || text === '\x1a';
}

function isHeader(cells: string[], { headings }: CsvLayout): boolean {
  return headings.every((heading, at) => heading === (cells[at] ?? '').trim());
}
