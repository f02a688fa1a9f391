import type { Client, ClientConfig } from 'pg';
import { openConnection } from './connections';
import { NO_TIME_LIMITS } from './sessions';

/** One view of the whole database, however long it takes and whatever is written meanwhile. */
const BEGIN_SNAPSHOT = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY;
  ${NO_TIME_LIMITS};
  SET LOCAL row_security = off`;

/** Runs `work` in a read-only snapshot, on a connection of its own that `signal` closes. */
export async function inSnapshot<T>(
  database: ClientConfig,
  signal: AbortSignal | undefined,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const client = await openConnection(database);
  const close = (): void => void client.end();
  signal?.addEventListener('abort', close);
  try {
    signal?.throwIfAborted();
    await client.query(BEGIN_SNAPSHOT);
    return await work(client);
  } finally {
    signal?.removeEventListener('abort', close);
    await client.end();
  }
}
