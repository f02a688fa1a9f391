import { randomBytes } from 'node:crypto';
import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { OperatorError } from '../../operator-error';

const DATABASE_NAME = 'auditrail';
const ROLES = {
  superuser: 'postgres',
  owner: 'auditrail_owner',
  app: 'auditrail_app',
} as const;
type Role = keyof typeof ROLES;

/** The content of `postgres.json` in the data directory. */
export interface Credentials extends Record<Role, { user: string; password: string }> {
  host: string;
  port: number;
  database: string;
}

function credentialsPath(dataDir: string): string {
  return join(dataDir, 'postgres.json');
}

export function newCredentials(port: number): Credentials {
  const login = (role: Role): Credentials[Role] => ({
    user: ROLES[role],
    password: randomBytes(24).toString('hex'),
  });
  const logins = { superuser: login('superuser'), owner: login('owner'), app: login('app') };
  return { host: '127.0.0.1', port, database: DATABASE_NAME, ...logins };
}

export function readCredentials(dataDir: string): Credentials {
  const path = credentialsPath(dataDir);
  const file = statSync(path, { throwIfNoEntry: false });
  if (!file)
    throw new OperatorError(`${path} is missing. Put back the one that belongs to this database.`);
  // Root could read it, but would leave files behind that their owner can't.
  if (file.uid !== (process.getuid?.() ?? file.uid)) {
    throw new OperatorError(
      `${dataDir} belongs to the user with id ${file.uid}. Run this as that user.`,
    );
  }
  try {
    const credentials = JSON.parse(readFileSync(path, 'utf8')) as Credentials;
    const { port, superuser, owner, app } = credentials;
    if (port && superuser.password && owner.password && app.password) return credentials;
  } catch {
    // The parser's message could quote a password.
  }
  throw new OperatorError(`${path} is damaged. Put back the one that belongs to this database.`);
}

export function writeCredentials(dataDir: string, credentials: Credentials): void {
  const path = credentialsPath(dataDir);
  writeFileSync(`${path}.tmp`, `${JSON.stringify(credentials, null, 2)}\n`, {
    mode: 0o600,
    flush: true,
  });
  renameSync(`${path}.tmp`, path);
}

export function urlOf(
  credentials: Credentials,
  role: Role,
  database = credentials.database,
): string {
  const { user, password } = credentials[role];
  // Spelled out, since the PG* variables may be meant for another server.
  const params = 'sslmode=disable&target_session_attrs=any';
  return `postgres://${user}:${password}@${credentials.host}:${credentials.port}/${database}?${params}`;
}
