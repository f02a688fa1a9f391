import type { ClientBase } from 'pg';

/** Runs a statement and gives its rows. */
export type Select = <Row>(sql: string, values?: unknown[]) => Promise<Row[]>;

export function selectOn(client: ClientBase): Select {
  return async <Row>(sql: string, values?: unknown[]) =>
    (await client.query(sql, values)).rows as Row[];
}
