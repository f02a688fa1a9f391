import { execFile, execFileSync } from 'node:child_process';
import {
  appendFileSync,
  chownSync,
  existsSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Client } from 'pg';
import { ROOT, scratchDir } from '../../support/product';
import { freePort } from './network';

const VERSIONS = '/usr/lib/postgresql';
const PASSWORDS = { postgres: 'super', auditrail_owner: 'owner', auditrail_app: 'app' };

export type Postgres = Awaited<ReturnType<typeof startPostgres>>;

export function program(name: string) {
  const versions = existsSync(VERSIONS) ? readdirSync(VERSIONS).sort().reverse() : [];
  const path = versions.map((version) => join(VERSIONS, version, 'bin', name)).find(existsSync);
  if (!path) throw new Error(`${name} is missing. Install Debian's postgresql package.`);
  return path;
}

export const run = promisify(execFile);

/** PostgreSQL won't run as root. */
export function serverAccount() {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A server of its own, set up by the shipped `roles.sql`, or a streaming replica of another. */
export async function startPostgres(primaryUrl?: string) {
  const [dir, port, account] = [scratchDir(), await freePort(), serverAccount()];
  if (account) chownSync(dir.path, account.uid, account.gid);
  const asServer = (name: string, ...args: string[]) =>
    run(program(name), ['-D', 'data', ...args], { cwd: dir.path, ...account });
  const url = (role: keyof typeof PASSWORDS, database = 'auditrail') =>
    `postgres://${role}:${PASSWORDS[role]}@127.0.0.1:${port}/${database}`;
  const start = () => asServer('pg_ctl', '-l', 'log', '-t', '120', 'start');
  const crash = () => asServer('pg_ctl', '-m', 'immediate', 'stop');

  if (primaryUrl) {
    await asServer('pg_basebackup', '-d', primaryUrl, '-R', '--checkpoint=fast', '--no-sync');
  } else {
    writeFileSync(join(dir.path, 'password'), PASSWORDS.postgres, { mode: 0o644 });
    const login = ['-U', 'postgres', '--pwfile=password', '--auth=scram-sha-256'];
    await asServer('initdb', ...login, '--locale=C.UTF-8', '--no-sync');
  }
  // Without fsync, writes still outlive a crashed server; only a power cut would lose them.
  appendFileSync(
    join(dir.path, 'data/postgresql.conf'),
    `port = ${port}\nlisten_addresses = '127.0.0.1'\nunix_socket_directories = ''\nfsync = off\n`,
  );
  await start();
  const remove = () =>
    crash()
      .catch(() => undefined)
      .finally(dir.remove);
  if (!primaryUrl) {
    const script = ['-X', '-f', join(ROOT, 'docker/roles.sql'), url('postgres', 'postgres')];
    const env = {
      AUDITRAIL_OWNER_PASSWORD: PASSWORDS.auditrail_owner,
      AUDITRAIL_APP_PASSWORD: PASSWORDS.auditrail_app,
    };
    await run(program('psql'), script, { env }).catch((error) =>
      remove().then(() => Promise.reject(error)),
    );
  }

  return {
    port,
    url,
    start,
    crash,
    /** Its data directory. */
    path: join(dir.path, 'data'),
    /** Restarts it as a standby of another server, with its data as it is. */
    async follow(otherUrl: string) {
      await asServer('pg_ctl', 'stop');
      writeFileSync(join(dir.path, 'data/standby.signal'), '');
      appendFileSync(
        join(dir.path, 'data/postgresql.auto.conf'),
        `primary_conninfo = '${otherUrl}'\n`,
      );
      await start();
    },
    remove,
    log: () => readFileSync(join(dir.path, 'log'), 'utf8'),
    env: { DATABASE_URL: url('auditrail_app'), DATABASE_OWNER_URL: url('auditrail_owner') },
    async sql(text: string, role: keyof typeof PASSWORDS = 'postgres') {
      const client = new Client(url(role));
      await client.connect();
      return (await client.query(text).finally(() => client.end())).rows;
    },
  };
}
