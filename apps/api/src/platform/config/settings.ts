import { resolve } from 'node:path';
import { proxyTrust, rangeMatcher } from '@auditrail/http-kit';
import { parseDatabaseUrl, UrlError } from '@auditrail/pg-kit';
import { OperatorError } from '../operator-error';
import { type Config, LOG_LEVELS } from './config';

export const DEFAULT_DATA_DIR = '.data';

/** What the operator chose. It becomes a `Config` once the database is open. */
export interface Settings extends Omit<Config, 'databaseUrl' | 'backgroundJobs'> {
  /** Undefined for the embedded database. */
  externalDatabase: { url: string; ownerUrl: string } | undefined;
}

/** Flags win over the environment, where an empty variable counts as not set. */
export function readSettings(
  flags: { dataDir?: string } = {},
  env: NodeJS.ProcessEnv = process.env,
): Settings {
  const text = (name: string): string | undefined => env[name]?.trim() || undefined;
  const list = (name: string): string[] | undefined =>
    text(name)
      ?.split(/[\s,]+/)
      .filter(Boolean);
  const integer = (name: string, byDefault: number, min: number, max: number): number =>
    wholeNumber(name, text(name) ?? String(byDefault), min, max);
  const choice = <T extends string>(name: string, byDefault: T, choices: readonly T[]): T => {
    const value = (text(name)?.toLowerCase() ?? byDefault) as T;
    if (choices.includes(value)) return value;
    throw new OperatorError(`${name} must be one of: ${choices.join(', ')}.`);
  };
  const ranges = (name: string, check: (items: string[]) => unknown): string[] | undefined => {
    const items = list(name);
    try {
      check(items ?? []);
    } catch (error) {
      throw new OperatorError(`${name}: ${(error as Error).message}.`);
    }
    return items;
  };

  if (flags.dataDir?.trim() === '') throw new OperatorError('--data-dir must not be empty.');
  const replicas = splitUrls(text('DATABASE_REPLICA_URLS') ?? '');
  return {
    dataDir: resolve(flags.dataDir ?? text('AUDITRAIL_DATA_DIR') ?? DEFAULT_DATA_DIR),
    externalDatabase: externalDatabase(text),
    replicaUrls: replicas.map((url) => postgresUrl('DATABASE_REPLICA_URLS', url)),
    poolSize: integer('AUDITRAIL_POOL_SIZE', 10, 1, 1_000),
    adminPassword: env.AUDITRAIL_ADMIN_PASSWORD || undefined,
    trustedProxies: ranges('AUDITRAIL_TRUSTED_PROXIES', proxyTrust) ?? ['loopback'],
    proxyHeader: choice('AUDITRAIL_PROXY_HEADER', 'x-real-ip', ['x-real-ip', 'x-forwarded-for']),
    webhookAllowedTargets: ranges('AUDITRAIL_WEBHOOK_ALLOWED_TARGETS', rangeMatcher) ?? [],
    rateLimit: integer('AUDITRAIL_RATE_LIMIT', 120_000, 0, 1_000_000_000),
    // In a terminal, a line for each request would scroll the first password away.
    logLevel: choice('AUDITRAIL_LOG_LEVEL', process.stdout.isTTY ? 'warn' : 'info', LOG_LEVELS),
  };
}

export function wholeNumber(name: string, text: string, min: number, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw new OperatorError(`${name} must be a whole number from ${min} to ${max}, not "${text}".`);
}

function externalDatabase(
  text: (name: string) => string | undefined,
): Settings['externalDatabase'] {
  const url = text('DATABASE_URL');
  if (url === undefined) {
    const stray = ['DATABASE_OWNER_URL', 'DATABASE_REPLICA_URLS'].find(text);
    if (stray) throw new OperatorError(`${stray} needs DATABASE_URL to be set too.`);
    return undefined;
  }
  return {
    url: postgresUrl('DATABASE_URL', url),
    ownerUrl: postgresUrl('DATABASE_OWNER_URL', text('DATABASE_OWNER_URL') ?? url),
  };
}

/** A comma in a URL's hosts or parameters belongs to the URL, unless another URL follows it. */
function splitUrls(list: string): string[] {
  return list
    .split(/,*\s[\s,]*|,+(?=\w+:\/\/|$)/)
    .flatMap((url) => url.split(/(?<=:\/\/[^/?]*\/[^?]*),/))
    .filter(Boolean);
}

function postgresUrl(name: string, url: string): string {
  try {
    parseDatabaseUrl(url);
    return url;
  } catch (error) {
    // The value is left out, since it holds a password.
    throw error instanceof UrlError ? new OperatorError(`${name} ${error.fault}.`) : error;
  }
}
