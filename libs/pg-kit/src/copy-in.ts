import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ClientBase } from 'pg';
import { from as copyFrom } from 'pg-copy-streams';

export type Cell = string | number | Buffer | null;

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const NEEDS_ESCAPE = /[\\\n\r\t]/;
const CHUNK_CHARACTERS = 64 * 1024;

/** Inserts rows with COPY. Each is made while the database takes earlier ones. */
export function copyIn<T>(
  client: ClientBase,
  table: string,
  columns: readonly string[],
  items: readonly T[],
  toRow: (item: T, at: number) => Cell[],
): Promise<void> {
  const sink = client.query(copyFrom(`COPY ${table} (${columns.join(', ')}) FROM STDIN`));
  return pipeline(Readable.from(chunks(items, toRow), { highWaterMark: 1 }), sink);
}

function* chunks<T>(
  items: readonly T[],
  toRow: (item: T, at: number) => Cell[],
): Generator<string> {
  let chunk = '';
  for (const [at, item] of items.entries()) {
    chunk += `${toRow(item, at).map(cellText).join('\t')}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  if (chunk) yield chunk;
}

function cellText(cell: Cell): string {
  if (cell === null) return '\\N';
  if (typeof cell === 'string') {
    return NEEDS_ESCAPE.test(cell)
      ? cell.replace(/[\\\n\r\t]/g, (mark) => ESCAPES[mark] ?? mark)
      : cell;
  }
  return typeof cell === 'number' ? String(cell) : `\\\\x${cell.toString('hex')}`;
}
