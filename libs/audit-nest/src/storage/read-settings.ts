import type { ClientBase } from 'pg';
import { hasOwnSession, NO_TIME_LIMITS } from '@auditrail/pg-kit';

export const SEARCH_LIMIT_SECONDS = 30;

// JIT compilation takes longer than most of these queries, and the indexes are for random access.
const PLANNER = { jit: 'off', random_page_cost: '1.1', work_mem: '32MB' };

function setAll(settings: Record<string, string>, scope: 'SESSION' | 'LOCAL'): string {
  return Object.entries(settings)
    .map(([name, value]) => `SET ${scope} ${name} = '${value}'`)
    .join('; ');
}

/** The settings made by the URL's `options`, for which PostgreSQL gives the source `client`. */
const SET_BY_URL = `SELECT name, setting FROM pg_settings WHERE source = 'client'`;

/** The time limit in force on each session that has been set up for searches. */
const limits = new WeakMap<ClientBase, number>();

/** Runs `work` with the planner's settings and the time limit of a search, given in seconds. */
export async function asSearch<T>(
  client: ClientBase,
  work: (limitSeconds: number) => Promise<T>,
): Promise<T> {
  if (await hasOwnSession(client)) return work(limits.get(client) ?? (await setUpSession(client)));
  const settings = { ...PLANNER, statement_timeout: `${SEARCH_LIMIT_SECONDS}s` };
  await client.query(`BEGIN READ ONLY; ${NO_TIME_LIMITS}; ${setAll(settings, 'LOCAL')}`);
  // After a failure the caller closes the connection, which ends the transaction.
  const result = await work(SEARCH_LIMIT_SECONDS);
  await client.query('COMMIT');
  return result;
}

/** Opens the one snapshot of an export, which may take any time. */
export async function beginLongRead(client: ClientBase): Promise<void> {
  await client.query(
    `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${NO_TIME_LIMITS}; ${setAll(PLANNER, 'LOCAL')}`,
  );
}

/** Applies the search settings. The URL's own settings win, but can't lengthen the time limit. */
async function setUpSession(client: ClientBase): Promise<number> {
  const { rows } = await client.query<{ name: string; setting: string }>(SET_BY_URL);
  const byUrl = new Map(rows.map(({ name, setting }) => [name, setting]));
  const limitMs = Math.min(
    Number(byUrl.get('statement_timeout')) || Infinity,
    SEARCH_LIMIT_SECONDS * 1_000,
  );
  const usual = Object.entries({ ...PLANNER, lock_timeout: '0' });
  const rest = Object.fromEntries(usual.filter(([name]) => !byUrl.has(name)));
  await client.query(setAll({ ...rest, statement_timeout: String(limitMs) }, 'SESSION'));
  limits.set(client, limitMs / 1_000);
  return limitMs / 1_000;
}
