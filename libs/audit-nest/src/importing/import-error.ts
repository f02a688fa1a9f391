/** The file can't be imported as it is, and nothing was written. */
export class ImportError extends Error {
  constructor(
    message: string,
    /** One line for each of the first faults. */
    readonly faults: readonly string[] = [],
  ) {
    super(message);
  }
}

/** A cell can't be read. The message follows the cell's quoted value: "is not an IP address". */
export class BadCell extends Error {}

/** Part of a file, safe to print on a terminal. */
export function quoted(text: string): string {
  return `"${printable(text.length > 60 ? `${text.slice(0, 60)}…` : text)}"`;
}

export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}]/gu, '\ufffd');
}
