import { type ClientConfig, DatabaseError } from 'pg';
import { errorCode } from '@auditrail/http-kit';
import type { Address, DatabaseUrl, Target } from './database-url';
import { tlsAttempts } from './tls';

const STARTING_OR_STOPPING = '57P03';
const CONNECTION_FAILURE = '08001';
/** Errors after which trying the same address with other TLS settings is pointless. */
const UNREACHABLE = /^(ECONNREFUSED|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)$/;
const SILENT_HOST_REST_MS = 30_000;

export const SERVER_STATE = `
  SELECT pg_is_in_recovery() AS standby, current_setting('transaction_read_only')::bool AS "readOnly"`;

export interface ServerState {
  standby: boolean;
  readOnly: boolean;
}

/** One connection that can be opened again and again. */
export interface Dialler {
  /** Closes the previous connection, if any. */
  dial(address: Address, ssl: ClientConfig['ssl']): Promise<void>;
  state(): Promise<ServerState>;
}

const SUITS: Record<Exclude<Target, 'any' | 'prefer-standby'>, (state: ServerState) => boolean> = {
  'read-write': ({ readOnly }) => !readOnly,
  'read-only': ({ readOnly }) => readOnly,
  primary: ({ standby }) => !standby,
  standby: ({ standby }) => standby,
};

/** Until when each host that timed out is tried last, so that new connections don't wait for it. */
const silentUntil = new Map<string, number>();

/** Leaves `dialler` connected to the first server of the URL that suits its target. */
export async function findServer(url: DatabaseUrl, dialler: Dialler): Promise<void> {
  const isSilent = (address: Address): number =>
    Number((silentUntil.get(nameOf(address)) ?? 0) > performance.now());
  const passes = url.target === 'prefer-standby' ? (['standby', 'any'] as const) : [url.target];
  const faults = new Map<string, string>();
  for (const target of passes) {
    for (const address of [...url.addresses].sort((a, b) => isSilent(a) - isSilent(b))) {
      try {
        await negotiate(url, address, dialler);
        if (target === 'any' || SUITS[target](await dialler.state())) return;
        faults.set(nameOf(address), `the server is not ${target}`);
      } catch (error) {
        // As in libpq, a server that turns the login down ends the search.
        if (error instanceof DatabaseError && error.code !== STARTING_OR_STOPPING) throw error;
        if (timedOut(error))
          silentUntil.set(nameOf(address), performance.now() + SILENT_HOST_REST_MS);
        faults.set(nameOf(address), (error as Error).message || (errorCode(error) ?? ''));
      }
    }
  }
  const lines = [...faults].map(([name, fault]) => (faults.size > 1 ? `${name}: ${fault}` : fault));
  throw Object.assign(new Error(lines.join('; ')), { code: CONNECTION_FAILURE });
}

async function negotiate(url: DatabaseUrl, address: Address, dialler: Dialler): Promise<void> {
  const errors: unknown[] = [];
  for (const ssl of address.host.startsWith('/') ? [false] : tlsAttempts(url.tls)) {
    try {
      return await dialler.dial(address, ssl);
    } catch (error) {
      if (timedOut(error) || UNREACHABLE.test(errorCode(error) ?? '')) throw error;
      errors.push(error);
    }
  }
  // Report the most useful error: the server's own refusal before a TLS failure, and a wrong
  // password before a missing pg_hba.conf line (28000).
  const refusals = errors.filter((error) => error instanceof DatabaseError);
  throw refusals.find(({ code }) => code !== '28000') ?? refusals[0] ?? errors.at(-1);
}

function timedOut(error: unknown): boolean {
  return (error as Error).message === 'timeout expired';
}

function nameOf({ host, port }: Address): string {
  return `${host} port ${port}`;
}
