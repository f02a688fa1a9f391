import type { ClientBase } from 'pg';
import { bindings } from '@auditrail/pg-kit';
import { DAY_MS, DAYS, TIMEZONE, YEAR_START } from '../data/year';

export type Filter = Partial<
  Record<'user' | 'action' | 'entity_type' | 'entity_id' | 'ip' | 'q' | 'from' | 'to', string>
>;

/** The year, less a little at each end, so that no two questions are the same. */
export function yearRange(variant: number): Required<Pick<Filter, 'from' | 'to'>> {
  const trim = (variant % 200) * 1_234_567;
  return {
    from: new Date(YEAR_START + trim).toISOString(),
    to: new Date(YEAR_START + DAYS * DAY_MS - trim).toISOString(),
  };
}

function where(filter: Filter, scopes?: number[]): [sql: string, values: unknown[]] {
  const { bind, values } = bindings();
  const text = (value: string): string => bind(value, 'text');
  const inBulk = (test: string): string =>
    `id = ANY(ARRAY(SELECT entry_id FROM plain.audit_items WHERE ${test}))`;
  const { user, action, entity_type, entity_id, ip, q, from, to } = filter;
  const tests = [
    from && `created_at >= ${bind(from, 'timestamptz')}`,
    to && `created_at < ${bind(to, 'timestamptz')}`,
    user && `(username = ${text(user)} OR impersonator = ${text(user)})`,
    action && `(action = ${text(action)} OR operation = ${text(action)})`,
    entity_type && `entity_type = ${text(entity_type)}`,
    entity_id && `(entity_id = ${text(entity_id)} OR ${inBulk(`entity_id = ${text(entity_id)}`)})`,
    ip && `ip_address <<= ${bind(ip, 'inet')}`,
    q &&
      `(description ILIKE ${text(`%${q.replace(/[\\%_]/g, '\\$&')}%`)} OR ${inBulk(`lower(entity_name) = lower(${text(q)})`)})`,
    scopes && `ARRAY[actor_scope, entity_scope] <@ ${bind(scopes, 'integer[]')}`,
  ];
  return [tests.filter(Boolean).join(' AND '), values];
}

export interface PlainPage {
  rows: { id: string; created_at: Date }[];
  total: number;
}

export async function plainPage(
  db: ClientBase,
  filter: Filter,
  scopes?: number[],
  offset = 0,
): Promise<PlainPage> {
  const [matches, values] = where(filter, scopes);
  const counted = await db.query<{ count: string }>(
    `SELECT count(*) FROM plain.audit_logs WHERE ${matches}`,
    values,
  );
  const page = await db.query<PlainPage['rows'][number]>(
    `SELECT * FROM plain.audit_logs WHERE ${matches} ORDER BY created_at DESC, id DESC LIMIT 50 OFFSET ${offset}`,
    values,
  );
  return { rows: page.rows, total: Number(counted.rows[0]?.count) };
}

/** Counts by a column, or by the panel's day. */
export async function plainCounts(
  db: ClientBase,
  filter: Filter,
  by: string,
): Promise<Map<string | null, number>> {
  const [matches, values] = where(filter);
  const key = by === 'day' ? `date_trunc('day', created_at, '${TIMEZONE}')` : by;
  const { rows } = await db.query<{ key: Date | string | null; count: string }>(
    `SELECT ${key} AS key, count(*) FROM plain.audit_logs WHERE ${matches} GROUP BY 1 ORDER BY 2 DESC`,
    values,
  );
  return new Map(
    rows.map(({ key, count }) => [key instanceof Date ? key.toISOString() : key, Number(count)]),
  );
}
