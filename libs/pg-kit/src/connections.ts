import { Client, type ClientConfig, Pool, type PoolConfig } from 'pg';
import type { DataSource } from 'typeorm';
import { parseDatabaseUrl } from './connecting/database-url';
import { UrlClient, type UrlClientConfig } from './connecting/url-client';

/**
 * How to connect to a URL, for `openConnection`, `openPool` or TypeORM's `extra`. Every URL goes
 * through here: pg by itself knows one host, and gives `sslmode` other meanings than libpq.
 */
export function connectionConfig(url: string, applicationName = 'auditrail'): PoolConfig {
  const parsed = parseDatabaseUrl(url);
  const config: PoolConfig & UrlClientConfig = {
    Client: UrlClient,
    url: () => parsed,
    application_name: applicationName,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
  return config;
}

/** How the host's pool connects to the primary. */
export function primaryConfig(dataSource: DataSource): ClientConfig {
  const { options } = (dataSource.driver as unknown as { master: Pool }).master;
  // The pool hides the password from a spread.
  return { ...options, password: options.password };
}

/** A connection outside every pool, for long work. The caller ends it. */
export async function openConnection(config: PoolConfig): Promise<Client> {
  const client = new ((config.Client as typeof Client | undefined) ?? Client)(config);
  // A lost connection also fails the running query, which is where it is handled.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

export function openPool(config: PoolConfig): Pool {
  const pool = new Pool({ ...config, idleTimeoutMillis: 300_000 });
  // A lost connection fails its query, or is dropped from the pool; neither ends the process.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}
