import { randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from 'pg';
import { OperatorError } from '../../operator-error';
import { tryListening } from '../../ports';
import { serverAccount } from './account';
import { findBinaries } from './binaries';
import {
  type Credentials,
  newCredentials,
  readCredentials,
  urlOf,
  writeCredentials,
} from './credentials';
import { createRoles, initialiseCluster } from './initialise';
import { type Cluster, runningPort, startServer, stopServer } from './postmaster';
import { withStartLock } from './start-lock';
import { type ServerSettings, serverSettings } from './tuning';

// Each process that uses the server holds a connection of this name, which even kill -9 releases.
const LEASE_NAME = 'auditrail-lease';
const RESTART_PAUSE_MS = 1_000;

export interface EmbeddedPostgres {
  /** For the restricted role. */
  url: string;
  ownerUrl: string;
  superuserUrl: string;
  /** Stops the server, unless another process is using it. */
  close(): Promise<void>;
}

interface EmbeddedOptions {
  /** Makes the database if there is none, instead of refusing. */
  create?: boolean;
  /** On top of `serverSettings()`, if this call is the one that starts the server. */
  settings?: ServerSettings;
}

export function hasEmbeddedDatabase(dataDir: string): boolean {
  return existsSync(join(dataDir, 'postgres/PG_VERSION'));
}

/** Joins the data directory's running server or starts it, and starts it again if it dies. */
export async function startEmbeddedPostgres(
  directory: string,
  options: EmbeddedOptions = {},
): Promise<EmbeddedPostgres> {
  const dataDir = resolve(directory);
  if (!options.create && !hasEmbeddedDatabase(dataDir)) {
    throw new OperatorError(
      `There is no database in ${dataDir}. Name the right directory with --data-dir, or set DATABASE_URL.`,
    );
  }
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const dir = join(dataDir, 'postgres');
  const account = serverAccount(dir);
  const cluster = { dir, account, binaries: findBinaries(account, dataDir) };
  const settings = { ...serverSettings(), ...options.settings };

  let lease: Client;
  let closed = false;
  const takeLease = async (credentials: Credentials): Promise<void> => {
    if (!(await runningPort(cluster))) await startServer(cluster, credentials.port, settings);
    lease = await connectLease(credentials);
    lease.once('end', () => void renewLease(credentials));
    await createRoles(lease, credentials);
  };
  const renewLease = async (credentials: Credentials): Promise<void> => {
    const lost = lease;
    while (!closed && lease === lost) {
      await sleep(RESTART_PAUSE_MS, undefined, { ref: false });
      const renew = async (): Promise<unknown> => closed || takeLease(credentials);
      // The server's own log has the cause, and requests get a 503 meanwhile.
      if (!closed) await withStartLock(dataDir, renew).catch(() => undefined);
    }
  };

  const credentials = await withStartLock(dataDir, async () => {
    const current = await prepare(dataDir, cluster);
    await takeLease(current);
    return current;
  });
  return {
    url: urlOf(credentials, 'app'),
    ownerUrl: urlOf(credentials, 'owner'),
    superuserUrl: urlOf(credentials, 'superuser'),
    async close(): Promise<void> {
      closed = true;
      if (!hasEmbeddedDatabase(dataDir)) return lease.end();
      await withStartLock(dataDir, async () => {
        const shared = await hasOtherUsers(lease);
        await lease.end();
        if (!shared) await stopServer(cluster);
      });
    },
  };
}

/** With pg alone: the tests' global set-up loads this file, and can't resolve the libraries. */
async function connectLease(credentials: Credentials): Promise<Client> {
  const client = new Client({
    connectionString: urlOf(credentials, 'superuser', 'postgres'),
    application_name: LEASE_NAME,
    connectionTimeoutMillis: 10_000,
  });
  // Without a listener, a lost connection would end the process.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

/** Makes the cluster if need be, and settles its port. */
async function prepare(dataDir: string, cluster: Cluster): Promise<Credentials> {
  if (!hasEmbeddedDatabase(dataDir)) {
    const credentials = newCredentials(await freePort());
    writeCredentials(dataDir, credentials);
    await initialiseCluster(cluster, credentials);
  }
  const stored = readCredentials(dataDir);
  const port = (await runningPort(cluster)) ?? (await freePort(stored.port));
  if (port !== stored.port) writeCredentials(dataDir, { ...stored, port });
  return { ...stored, port };
}

async function freePort(preferred?: number): Promise<number> {
  // Below the range that systems lend to outgoing connections, so that it is free at a restart.
  const port = preferred ?? randomInt(20_000, 32_000);
  try {
    await tryListening(port, '127.0.0.1');
    return port;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return freePort();
    throw error;
  }
}

function hasOtherUsers(lease: Client): Promise<boolean> {
  const sql =
    'SELECT FROM pg_stat_activity WHERE application_name = $1 AND pid <> pg_backend_pid()';
  // Without a connection there is no telling; a process that still needs the server restarts it.
  return lease.query(sql, [LEASE_NAME]).then(
    ({ rows }) => rows.length > 0,
    () => false,
  );
}
