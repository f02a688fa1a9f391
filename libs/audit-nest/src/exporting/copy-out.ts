import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { selectOn, sharedZoneName } from '@auditrail/pg-kit';
import type { ReadPool } from '../storage/read-pool';

const FULL_CHUNK_BYTES = 48 * 1_024;

const zoneNames = new Map<string, string>();

/** Streams a COPY from a connection of its own, so that a slow reader holds up nobody else. */
export async function* copyOut(
  pool: ReadPool,
  sql: string,
  timezone: string,
  gone: AbortSignal,
): AsyncGenerator<Buffer> {
  const { client, close } = await pool.openLongRead();
  // A query that has found no row yet must stop too.
  const stop = (): void => void close();
  gone.addEventListener('abort', stop);
  try {
    gone.throwIfAborted();
    await client.query(`SELECT set_config('TimeZone', $1, true)`, [
      await zoneName(client, timezone),
    ]);
    const rows = client.query(copyTo(sql));
    // Errors reach the loop below; this only covers one that comes after it has been left.
    rows.on('error', () => undefined);
    for await (const chunk of rows as AsyncIterable<Buffer>) {
      yield chunk;
      // PostgreSQL sends 8 kB at a time. Letting that gather saves most of the reads and writes.
      if (chunk.length < FULL_CHUNK_BYTES) await sleep(1);
    }
  } finally {
    gone.removeEventListener('abort', stop);
    if (!gone.aborted) await close();
  }
}

/** A zone that this server lacks gives UTC. Exported times show their offset, so they stay right. */
async function zoneName(client: Client, timezone: string): Promise<string> {
  if (timezone === 'UTC') return timezone;
  const key = `${client.host} ${client.port} ${timezone}`;
  const name = zoneNames.get(key) ?? (await sharedZoneName(selectOn(client), timezone)) ?? 'UTC';
  zoneNames.set(key, name);
  return name;
}
