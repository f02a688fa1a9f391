import { LEAF_MEMBERS, RECORD_FIELDS, type RecordField } from '@auditrail/core/internal';
import type { BinaryRow } from './binary-copy';
import { JsonBytes, LONGEST_ESCAPE, viewOf } from './json-bytes';

/** In the order of canonical JSON. `v` comes after them all. */
export const LEAF_FIELDS = (Object.keys(RECORD_FIELDS) as RecordField[]).sort();
const VERSION_COLUMN = LEAF_FIELDS.length;

/**
 * The first columns of a row for `LeafBuilder`, from `audit_logs e`. The casts cost nothing unless
 * someone has changed a column's type. `abbrev` keeps a netmask, which `host` would hide.
 */
export const LEAF_COLUMNS = LEAF_FIELDS.map((field) => {
  const type = RECORD_FIELDS[field].column;
  const column = `e.${field}::${type}`;
  if (type === 'bytea') return `encode(${column}, 'hex')`;
  return type === 'inet' ? `abbrev(${column})` : column;
})
  .concat('e.leaf_version::integer')
  .join(', ');

/** For each version, where its members are in a row, and the columns that it must leave empty. */
const LAYOUTS = new Map(
  [...LEAF_MEMBERS].map(([version, fields]) => {
    const members = fields.toSorted().map((field, at) => {
      const key = Buffer.from(`${at === 0 ? '\0{' : ','}"${field}":`);
      const [column, type] = [LEAF_FIELDS.indexOf(field), RECORD_FIELDS[field].column];
      return { column, type, key: viewOf(key), keyLength: key.length };
    });
    const empty = LEAF_FIELDS.flatMap((field, column) => (fields.includes(field) ? [] : column));
    return [version, { members, empty, end: `,"v":${version}}` }];
  }),
);
const LETTER_N = 0x6e;
const ROOM_FOR_KEYS = 2_048;
/** Far beyond what the writer makes, and small enough to escape in memory. */
const MAX_ROW_BYTES = 128 * 1024 * 1024;
const POSTGRES_EPOCH_MS = Date.UTC(2000, 0, 1);
const [FIRST_MS, LAST_MS] = [Date.parse('0001-01-01T00:00Z'), Date.parse('+010000-01-01T00:00Z')];
const MINUTE_MS = 60_000;
/** Stands for a value that the writer can't have stored. No real leaf has it: it isn't JSON. */
const IMPOSSIBLE = '?';

/**
 * Makes the bytes of `leafText` straight from a row's columns, several times faster than through
 * objects. A row that differs in any way from what the writer stored gives other bytes.
 */
export class LeafBuilder {
  private readonly json = new JsonBytes();
  /** Each time column's last minute: neighbouring rows mostly share it, and `toISOString` is slow. */
  private readonly minutes = LEAF_FIELDS.map(() => ({ start: NaN, text: '' }));

  /** The leaf after RFC 6962's zero byte, ready to hash. Valid until the next call. */
  build(row: BinaryRow): Uint8Array {
    const { json } = this;
    const { view } = row;
    const layout = LAYOUTS.get(row.integer(VERSION_COLUMN));
    const rowBytes = row.start(VERSION_COLUMN) - row.start(0);
    if (!layout || rowBytes > MAX_ROW_BYTES || layout.empty.some((column) => !row.isNull(column))) {
      return Buffer.from(`\0${IMPOSSIBLE}`);
    }
    json.reset(rowBytes * LONGEST_ESCAPE + ROOM_FOR_KEYS);
    for (const { column, type, key, keyLength } of layout.members) {
      json.raw(key, 0, keyLength);
      const start = row.start(column);
      const end = start + row.length(column);
      if (end < start) json.ascii('null');
      else if (type === 'text' || type === 'inet' || type === 'bytea')
        json.string(view, start, end);
      else if (type === 'integer') json.ascii(String(view.getInt32(start)));
      else if (type === 'bigint') json.ascii(`"${row.bigint(column)}"`);
      else if (type === 'timestamptz') this.instant(column, millisecondsAt(view, start));
      // JSON's null must not pass for SQL's.
      else if (view.getUint8(start) === LETTER_N) json.ascii(IMPOSSIBLE);
      else json.raw(view, start, end);
    }
    json.ascii(layout.end);
    return json.result();
  }

  private instant(column: number, time: number): void {
    const { json } = this;
    const minute = this.minutes[column];
    if (!minute || !(time >= FIRST_MS && time < LAST_MS)) return json.ascii(IMPOSSIBLE);
    const start = Math.floor(time / MINUTE_MS) * MINUTE_MS;
    if (start !== minute.start) {
      minute.start = start;
      minute.text = new Date(start).toISOString().slice(0, 17);
    }
    const digits = String((time - start) | 0).padStart(5, '0');
    json.ascii('"');
    json.ascii(minute.text);
    json.ascii(`${digits.slice(0, 2)}.${digits.slice(2)}Z"`);
  }
}

/**
 * A binary `timestamptz` in milliseconds since 1970, or NaN if it isn't a whole millisecond.
 * PostgreSQL's microseconds can pass 2^53, so their two 32-bit halves are divided separately.
 */
function millisecondsAt(view: DataView, start: number): number {
  const high = view.getInt32(start);
  const low = (high % 1000) * 2 ** 32 + view.getUint32(start + 4);
  if (!Number.isInteger(low / 1000)) return NaN;
  return Math.trunc(high / 1000) * 2 ** 32 + low / 1000 + POSTGRES_EPOCH_MS;
}
