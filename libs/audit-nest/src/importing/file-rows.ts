import type { ExternalEvent } from '../ingesting/external-event';

export interface ReadRow {
  /** With its secrets masked. */
  event: ExternalEvent;
  /** What else the row says, by column or member. It tells rows apart whose events are equal. */
  rest: Record<string, unknown> | null;
  /** What the first release made of the row, or null if it refused it. */
  legacyReading: ExternalEvent | null;
  /** A fault that doesn't count if the row is in the log already. */
  doubt?: string;
}

/** One row of a file: an event, or what is wrong with it. */
export type FileRow = ReadRow | { faults: string[] };

export interface FileRows {
  format: 'CSV' | 'NDJSON';
  ignoredColumns: string[];
  rows: AsyncIterable<FileRow>;
}
