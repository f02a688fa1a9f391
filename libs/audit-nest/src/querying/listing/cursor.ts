import { invalidField } from '@auditrail/http-kit';
import type { Bind } from '@auditrail/pg-kit';

export const ORDERS = ['desc', 'asc'] as const;
export type Order = (typeof ORDERS)[number];

/** A place in the order by time, then id. */
export interface Position {
  created_at: string;
  id: string;
}

export function encodeCursor({ created_at, id }: Position): string {
  return Buffer.from(`${created_at} ${id}`).toString('base64url');
}

export function decodeCursor(cursor: string | undefined): Position | undefined {
  if (cursor === undefined) return undefined;
  const text = Buffer.from(cursor, 'base64url').toString();
  const [, created_at = '', id] = /^((?!0000)\d{4}-\S+Z) (\d{1,18})$/.exec(text) ?? [];
  if (!id || new Date(created_at).toJSON() !== created_at) {
    throw invalidField('cursor', 'must be a next_cursor that this route gave');
  }
  return { created_at, id };
}

export function pastPosition(position: Position | undefined, order: Order, bind: Bind): string {
  if (!position) return 'true';
  const [time, id] = [bind(position.created_at, 'timestamptz'), bind(position.id, 'bigint')];
  // Not a row comparison: beside a range's own bound, PostgreSQL 18 would start at that bound.
  const past = order === 'desc' ? '<' : '>';
  return `e.created_at ${past}= ${time} AND (e.created_at ${past} ${time} OR e.id ${past} ${id})`;
}
