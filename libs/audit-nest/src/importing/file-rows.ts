import type { ExternalEvent } from '../ingesting/external-event';

export interface ReadRow {
  /** With its secrets masked. */
  event: ExternalEvent;
  /** What else the row says, by column or member. It tells rows apart whose events are equal. */
  rest: Record<string, unknown> | null;
  /**
   * The event as release 0.1 read the row, or null if it refused the row. It gives the id under
   * which that release would have imported the row.
   */
  legacyReading: ExternalEvent | null;
  /** A fault that release 0.1 did not check for. It is ignored if the row was already imported. */
  doubt?: string;
}

/** One row of a file: an event, or what is wrong with it. */
export type FileRow = ReadRow | { faults: string[] };

export interface FileRows {
  format: 'CSV' | 'NDJSON';
  ignoredColumns: string[];
  rows: AsyncIterable<FileRow>;
}
