import type { ClientConfig } from 'pg';
import { readTls, type TlsSettings } from './tls';
import { oneOf, type UrlParams, UrlError } from './url-params';

const TARGETS = ['any', 'read-write', 'read-only', 'primary', 'standby', 'prefer-standby'] as const;
const PARTS = /^postgres(?:ql)?:\/\/(?:([^/?#]*)@)?([^/?#]*)(?:\/([^?#]*))?(?:\?([^#]*))?(?:#.*)?$/;
const HOST_AND_PORT = /^(?:\[([^\]]+)\]|([^:[\]\s]*))(?::(\d*))?$/;
const VARIABLES: Record<string, string> = {
  host: 'PGHOST',
  port: 'PGPORT',
  connect_timeout: 'PGCONNECT_TIMEOUT',
  target_session_attrs: 'PGTARGETSESSIONATTRS',
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslcrl: 'PGSSLCRL',
  sslnegotiation: 'PGSSLNEGOTIATION',
};
/** pg reads these itself, along with their variables. */
const LEFT_TO_PG = [
  'user',
  'password',
  'options',
  'application_name',
  'fallback_application_name',
  'sslnegotiation',
  'statement_timeout',
  'lock_timeout',
  'idle_in_transaction_session_timeout',
  'query_timeout',
];

export type Target = (typeof TARGETS)[number];

export interface Address {
  /** A name, an IP address or a Unix socket's folder. */
  host: string;
  port: number;
}

export interface DatabaseUrl {
  addresses: Address[];
  target: Target;
  tls: TlsSettings;
  /** How long to wait for each address; 0 for no limit. */
  connectTimeoutMs: number | undefined;
  /** The user, password, database and session options. */
  login: ClientConfig;
}

/** Reads a URL and the PG* variables as libpq does. Its errors never quote the URL. */
export function parseDatabaseUrl(url: string, env: NodeJS.ProcessEnv = process.env): DatabaseUrl {
  const [whole, userInfo = '', hostList = '', path = '', query = ''] = PARTS.exec(url) ?? [];
  if (whole === undefined) throw malformed();
  const [user = '', ...password] = userInfo.split(':');
  const hosts = hostList.split(',').map((item) => {
    const parts = HOST_AND_PORT.exec(item);
    if (!parts) throw malformed();
    return parts;
  });
  const given = withoutEmpty({
    user: decode(user),
    password: decode(password.join(':')),
    host: hosts.map(([, bracketed, name]) => decode(bracketed ?? name ?? '')).join(','),
    port: hosts.map(([, , , port]) => port ?? '').join(','),
    ...withoutEmpty(Object.fromEntries(new URLSearchParams(query))),
  });
  const inherited = Object.entries(VARIABLES).map(([name, variable]) => [name, env[variable]]);
  const params = { ...withoutEmpty(Object.fromEntries(inherited)), ...given };
  const login = withoutEmpty({
    ...Object.fromEntries(LEFT_TO_PG.map((name) => [name, given[name]])),
    database: decode(path) || given.dbname,
  });
  return {
    addresses: readAddresses(params),
    target: oneOf('target_session_attrs', params.target_session_attrs ?? 'any', TARGETS),
    tls: readTls(given, params),
    connectTimeoutMs: readTimeout(params.connect_timeout),
    login,
  };
}

function readAddresses(params: UrlParams): Address[] {
  const [hosts, ports] = [(params.host ?? '').split(','), (params.port ?? '').split(',')];
  if (ports.length > 1 && ports.length !== hosts.length) {
    throw new UrlError(`has ${ports.length} ports for ${hosts.length} hosts`);
  }
  return hosts.map((host, at) => {
    const port = Number((ports[at] ?? ports[0]) || 5432);
    if (!Number.isInteger(port) || port < 1 || port > 65_535) throw malformed();
    return { host: host || 'localhost', port };
  });
}

function readTimeout(seconds: string | undefined): number | undefined {
  if (seconds === undefined) return undefined;
  if (/^-?\d{1,6}$/.test(seconds)) return Math.max(0, Number(seconds) * 1_000);
  throw new UrlError('has a connect_timeout that is not a number of seconds');
}

function withoutEmpty(params: UrlParams): UrlParams {
  return Object.fromEntries(Object.entries(params).filter(([, value]) => value));
}

/** A stray percent sign stands for itself, as it does for pg. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(/%[0-7]\d/g, decodeURIComponent);
  }
}

function malformed(): UrlError {
  return new UrlError(
    'must look like postgres://user:password@host:5432/database, with special characters percent-encoded',
  );
}
