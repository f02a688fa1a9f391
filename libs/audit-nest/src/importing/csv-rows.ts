import { type CsvLayout, findLayout } from './csv-layout';
import { type CsvRecord, csvRecords, isBlank } from './csv-records';
import { readRow, type RowOptions, timeText } from './csv-row';
import type { FileRow, FileRows } from './file-rows';
import { quoted } from './import-error';
import { type DateOrder, dateOrderShownBy, hasNumericDate } from './read-date';
import type { TextFile } from './text-file';
import { type TimeOptions, TimeReader } from './time-reader';

/** Some programs leave out empty cells at the end of a row. */
const MAY_BE_CUT_OFF: readonly string[] = ['ip', 'user_agent', 'reason'];

export type CsvOptions = TimeOptions & RowOptions;

export function csvRows(file: TextFile, start: string, options: CsvOptions): FileRows {
  const layout = findLayout(start);
  const rows = readRows(file, layout, layout.utc ? { ...options, timezone: 'UTC' } : options);
  return { format: 'CSV', ignoredColumns: layout.ignored, rows };
}

async function* readRows(
  file: TextFile,
  layout: CsvLayout,
  options: CsvOptions,
): AsyncGenerator<FileRow> {
  let times = new TimeReader(options);
  let orderIsSettled = options.dateOrder !== undefined;
  for await (const record of csvRecords(file, layout)) {
    if (!orderIsSettled && hasNumericDate(timeText(record, layout))) {
      times = new TimeReader({ ...options, dateOrder: await findDateOrder(file, layout) });
      orderIsSettled = true;
    }
    const fault = widthFault(record, layout);
    yield fault ? { faults: [fault] } : readRow(record, layout, times, options);
  }
}

/** A single day past the 12th settles the order for the file. A row that disagrees is a fault. */
async function findDateOrder(file: TextFile, layout: CsvLayout): Promise<DateOrder | undefined> {
  for await (const record of csvRecords(file, layout)) {
    const order = dateOrderShownBy(timeText(record, layout));
    if (order) return order;
  }
  return undefined;
}

function widthFault({ line, cells: row }: CsvRecord, layout: CsvLayout): string | null {
  const width = layout.headings.length;
  const isCut = Object.entries(layout.positions).some(
    ([column, at]) => at >= row.length && !MAY_BE_CUT_OFF.includes(column),
  );
  if (!isCut && row.slice(width).every(isBlank)) return null;
  const hint = isCut ? `: ${quoted(row.join(layout.delimiter))}` : '. Is a pair of quotes missing?';
  return `line ${line}: has ${row.length} of the header's ${width} cells${hint}`;
}
