import { hash } from 'node:crypto';
import { isLaterLeafVersion } from '@auditrail/core/internal';
import { Stamper } from '../../recording/stamp';
import type { BinaryRow } from './binary-copy';
import { LeafBuilder } from './leaf-builder';
import { COLUMN } from './stored-entry.sql';

/** The bulk operations that the `action_key` column names. */
const KEYED_OPERATIONS: unknown[] = ['create', 'update', 'delete', 'restore'];
const DIGEST_BYTES = 32;

export type EntryFault = 'version' | 'stamp' | 'items' | 'derived';

/**
 * Checks rows of `STORED_COLUMNS`. Digests are latin1 strings here, a byte to a character: making
 * a Buffer for each would take longer than the hashing.
 */
export class EntryInspector {
  private readonly builder = new LeafBuilder();
  private readonly stamper: Stamper;

  constructor(hmacKey: Buffer) {
    this.stamper = new Stamper(hmacKey);
  }

  leafHash(row: BinaryRow): string {
    return hash('sha256', this.builder.build(row), 'binary');
  }

  /** The first check that the row fails, or null if it is as a holder of the keys wrote it. */
  fault(row: BinaryRow, leafHash: string): EntryFault | null {
    if (isLaterLeafVersion(row.integer(COLUMN.leaf_version))) return 'version';
    if (!holdsDigest(row, COLUMN.stamp, this.stamper.stamp(leafHash))) return 'stamp';
    if (!itemsHold(row)) return 'items';
    return derivedColumnsHold(row) ? null : 'derived';
  }
}

export function holdsDigest(row: BinaryRow, column: number, digest: string): boolean {
  if (row.length(column) !== DIGEST_BYTES) return false;
  const start = row.start(column);
  let difference = 0;
  for (let at = 0; at < DIGEST_BYTES; at++) {
    difference |= (row.bytes[start + at] as number) ^ digest.charCodeAt(at);
  }
  return difference === 0;
}

function itemsHold(row: BinaryRow): boolean {
  if (row.isNull(COLUMN.items_digest)) return true;
  const start = row.start(COLUMN.items);
  const lines = row.bytes.subarray(start, start + row.length(COLUMN.items));
  return hash('sha256', lines) === row.text(COLUMN.items_digest);
}

/** Checks the search columns. Call it once the stamp holds, when the JSON is known to be valid. */
function derivedColumnsHold(row: BinaryRow): boolean {
  if (row.isNull(COLUMN.bulk) && row.isNull(COLUMN.impersonator)) {
    return row.sameValue(COLUMN.action_key, COLUMN.action) && row.isNull(COLUMN.impersonator_name);
  }
  const member = (column: number, name: string): unknown =>
    row.isNull(column)
      ? null
      : (JSON.parse(row.text(column) ?? '') as Record<string, unknown>)[name];
  const action = row.text(COLUMN.action);
  const operation = member(COLUMN.bulk, 'operation');
  const key = KEYED_OPERATIONS.includes(operation) ? `${action}:${String(operation)}` : action;
  return (
    row.text(COLUMN.action_key) === key &&
    row.text(COLUMN.impersonator_name) === member(COLUMN.impersonator, 'username')
  );
}
