import type { ClientBase, QueryConfig, QueryResult, QueryResultRow } from 'pg';
import type { Select } from './select';

const TIME_LIMITS = `unnest(ARRAY['statement_timeout', 'lock_timeout', 'transaction_timeout',
  'idle_in_transaction_session_timeout', 'idle_session_timeout'])`;

function liftTimeLimits(isLocal: boolean): string {
  // `current_setting` skips the limits that an older server doesn't have.
  return `SELECT set_config(name, '0', ${isLocal}) FROM ${TIME_LIMITS} name
    WHERE current_setting(name, true) <> '0'`;
}

/** Frees the open transaction from the time limits of the role, the database and the URL. */
export const NO_TIME_LIMITS = liftTimeLimits(true);

/** Like `NO_TIME_LIMITS`, but what follows `work` in the transaction has the limits again. */
export async function withoutTimeLimits(select: Select, work: () => Promise<void>): Promise<void> {
  const limits = await select(`SELECT name, current_setting(name, true) FROM ${TIME_LIMITS} name`);
  await select(NO_TIME_LIMITS);
  await work();
  await select(
    `SELECT set_config(name, current_setting, true)
     FROM json_to_recordset($1) AS was (name text, current_setting text)
     WHERE current_setting <> '0'`,
    [JSON.stringify(limits)],
  );
}

const ownsSession = new WeakMap<ClientBase, boolean>();

/**
 * False behind a pooler such as PgBouncer, where the next transaction may run in another session
 * and nothing may be left in this one. A pooler gives itself away by making up the process id.
 */
export async function hasOwnSession(client: ClientBase): Promise<boolean> {
  let owns = ownsSession.get(client);
  if (owns === undefined) {
    const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
    owns = rows[0]?.pid === (client as ClientBase & { processID?: number }).processID;
    ownsSession.set(client, owns);
  }
  return owns;
}

/** Runs a frequent statement, planned once under its name where the session can keep that. */
export async function queryPrepared<Row extends QueryResultRow>(
  client: ClientBase,
  statement: QueryConfig & { name: string },
): Promise<QueryResult<Row>> {
  const keeps = await hasOwnSession(client);
  return client.query<Row>(keeps ? statement : { ...statement, name: undefined });
}

/**
 * Keeps the client on one server session, without time limits, for temporary tables and held
 * cursors. Behind a pooler only an open transaction does that, so one is begun and never committed.
 */
export async function holdSession(client: ClientBase): Promise<void> {
  const owns = await hasOwnSession(client);
  await client.query(owns ? liftTimeLimits(false) : `BEGIN; ${NO_TIME_LIMITS}`);
}
