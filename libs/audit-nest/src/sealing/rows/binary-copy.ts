import { setImmediate as nextTurn } from 'node:timers/promises';
import type { ClientBase } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { viewOf } from './json-bytes';

const HEADER_BYTES = 19;
const MAX_COLUMNS = 64;

/** One row of a binary COPY, in place. It is overwritten by the next. */
export class BinaryRow {
  bytes: Buffer = Buffer.alloc(0);
  view = viewOf(this.bytes);
  private readonly starts = new Uint32Array(MAX_COLUMNS);
  private readonly lengths = new Int32Array(MAX_COLUMNS);

  start(column: number): number {
    return this.starts[column] as number;
  }

  /** -1 for NULL. */
  length(column: number): number {
    return this.lengths[column] as number;
  }

  isNull(column: number): boolean {
    return this.length(column) < 0;
  }

  text(column: number, encoding: BufferEncoding = 'utf8'): string | null {
    if (this.isNull(column)) return null;
    const start = this.start(column);
    return this.bytes.toString(encoding, start, start + this.length(column));
  }

  sameValue(column: number, other: number): boolean {
    const [first, second, length] = [this.start(column), this.start(other), this.length(column)];
    if (length !== this.length(other)) return false;
    for (let at = 0; at < length; at++) {
      if (this.bytes[first + at] !== this.bytes[second + at]) return false;
    }
    return true;
  }

  /** An `integer`; NaN for NULL. */
  integer(column: number): number {
    return this.isNull(column) ? NaN : this.view.getInt32(this.start(column));
  }

  /** A `bigint`, rounded beyond 2^53; NaN for NULL. */
  number(column: number): number {
    if (this.isNull(column)) return NaN;
    const start = this.start(column);
    return this.view.getInt32(start) * 2 ** 32 + this.view.getUint32(start + 4);
  }

  /** The exact digits of a `bigint`. */
  bigint(column: number): string {
    const value = this.number(column);
    const rounded = Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return String(rounded ? this.bytes.readBigInt64BE(this.start(column)) : value);
  }

  /**
   * Moves to the row at `offset` and gives where it ends. If the row isn't all in `bytes` yet, the
   * result is past their end, and is the least that must have arrived before the next try.
   */
  locate(bytes: Buffer, offset: number): number {
    if (bytes !== this.bytes) [this.bytes, this.view] = [bytes, viewOf(bytes)];
    const { view } = this;
    let at = offset + 2;
    if (at > bytes.length) return at;
    const columns = view.getInt16(offset);
    if (columns < 0) return Infinity;
    for (let column = 0; column < columns; column++) {
      if (at + 4 > bytes.length) return at + 4;
      const length = view.getInt32(at);
      this.starts[column] = at + 4;
      this.lengths[column] = length;
      at += 4 + Math.max(length, 0);
    }
    return at;
  }
}

/**
 * Streams a query's rows without making an object or a string of each. Other work gets a turn
 * after every chunk. If `visit` throws, the connection must be closed.
 */
export async function forEachRow(
  client: ClientBase,
  select: string,
  visit: (row: BinaryRow) => void,
): Promise<void> {
  const row = new BinaryRow();
  let held: Buffer[] = [];
  let [heldBytes, needed, offset] = [0, HEADER_BYTES, HEADER_BYTES];
  for await (const chunk of client.query(copyTo(`COPY (${select}) TO STDOUT (FORMAT binary)`))) {
    held.push(chunk as Buffer);
    heldBytes += (chunk as Buffer).length;
    if (heldBytes < needed) continue;
    const bytes = Buffer.concat(held);
    let end = row.locate(bytes, offset);
    for (; end <= bytes.length; end = row.locate(bytes, offset)) {
      visit(row);
      offset = end;
    }
    held = [bytes.subarray(offset)];
    [heldBytes, needed, offset] = [bytes.length - offset, end - offset, 0];
    await nextTurn();
  }
}
