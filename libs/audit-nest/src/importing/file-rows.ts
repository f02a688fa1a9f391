import type { Outcome } from '@auditrail/core';
import type { ExternalEvent } from '../ingesting/external-event';

/** The operator's answers about cells that would otherwise be faults. */
export interface CellOptions {
  /** Keeps a damaged address, such as 300.1.1.1, as text. */
  keepBadIps?: boolean;
  /** What the file's own words in an Outcome or Status column mean. The words are in lower case. */
  outcomes?: ReadonlyMap<string, Outcome>;
}

export interface ReadRow {
  /** Its secrets are not masked yet. */
  event: ExternalEvent;
  /** What else the row says, by column or member. It tells rows apart whose events are equal. */
  rest: Record<string, unknown> | null;
  restHasSecret?: boolean;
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
