import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { scratchDir } from '../../support/product';
import { freePort } from './network';
import { type Postgres, serverAccount } from './postgres';

/** Debian's PgBouncer, with its default settings but for `mode`, in front of every database. */
export async function startPgBouncer(postgres: Postgres, mode: 'session' | 'transaction') {
  const [dir, port] = [scratchDir(), await freePort()];
  chmodSync(dir.path, 0o755);
  writeFileSync(join(dir.path, 'users'), '"auditrail_owner" "owner"\n"auditrail_app" "app"\n');
  const settings = [
    '[databases]',
    `* = host=127.0.0.1 port=${postgres.port}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = scram-sha-256',
    'auth_file = users',
    `pool_mode = ${mode}`,
    // A client gets another session as often as can be, which shows up any state left in one.
    'server_round_robin = 1',
    ...(mode === 'session' ? ['default_pool_size = 45'] : []),
  ];
  writeFileSync(join(dir.path, 'pgbouncer.ini'), `${settings.join('\n')}\n`);
  const child = spawn('/usr/sbin/pgbouncer', ['pgbouncer.ini'], {
    cwd: dir.path,
    ...serverAccount(),
  });
  const ended = once(child, 'close');
  let log = '';
  child.stderr.on('data', (bytes) => (log += bytes));
  await expect.poll(() => log).toContain('process up');
  const url: Postgres['url'] = (...args) => postgres.url(...args).replace(/:\d+\//, `:${port}/`);
  return {
    url,
    async stop() {
      child.kill('SIGKILL');
      await ended.finally(dir.remove);
    },
  };
}
