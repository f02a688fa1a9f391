import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runSql } from '../../../test/support/database';
import { eventually } from '../../../test/support/test-app';
import { withConnection } from './connection';
import { startEmbeddedPostgres } from './embedded/embedded-postgres';

const dir = mkdtempSync(join(tmpdir(), 'auditrail-test-'));
const file = (name: string) => join(dir, name);
let primary: Awaited<ReturnType<typeof startEmbeddedPostgres>>;
let standby: typeof primary;
const portOf = (server: typeof primary) => Number(new URL(server.url).port);

function selfSigned(name: string, commonName: string) {
  const key = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'];
  const files = ['-keyout', file(`${name}.key`), '-out', file(`${name}.crt`)];
  execFileSync('openssl', ['req', '-x509', ...key, ...files, '-subj', `/CN=${commonName}`], {
    stdio: 'ignore',
  });
}

/** Two servers with one login. The primary has a self-signed certificate for localhost. */
beforeAll(async () => {
  chmodSync(dir, 0o755);
  selfSigned('server', 'localhost');
  selfSigned('client', 'tester');
  for (const name of ['primary', 'standby']) {
    const server = await startEmbeddedPostgres(file(name), { create: true });
    await runSql(server.superuserUrl, `CREATE ROLE tester LOGIN PASSWORD 'secret'`);
    await server.close();
    chmodSync(file(name), 0o755);
  }
  const { uid, gid } = statSync(file('primary/postgres'));
  chownSync(file('server.key'), uid, gid);
  writeFileSync(file('standby/postgres/standby.signal'), '');
  const settings = {
    ssl: 'on',
    ssl_cert_file: file('server.crt'),
    ssl_key_file: file('server.key'),
    ssl_ca_file: file('client.crt'),
  };
  primary = await startEmbeddedPostgres(file('primary'), { settings });
  standby = await startEmbeddedPostgres(file('standby'), {});
});

afterAll(async () => {
  await Promise.all([primary?.close(), standby?.close()]);
  rmSync(dir, { recursive: true, force: true });
});

async function reach(hosts: string, query: string, password = 'secret') {
  const url = `postgres://tester:${password}@${hosts}/auditrail?${query.replace(/\w+\.(crt|key)/g, file)}`;
  const sql = `SELECT ssl, inet_server_port() AS port FROM pg_stat_ssl WHERE pid = pg_backend_pid()`;
  return withConnection(url, async (client) => (await client.query(sql)).rows[0]);
}

describe('sslmode', () => {
  const usesTls = async (host: string, query: string) =>
    (await reach(`${host}:${portOf(primary)}`, query)).ssl;

  it.each([
    ['127.0.0.1', '', true],
    ['127.0.0.1', 'sslmode=disable', false],
    ['127.0.0.1', 'sslmode=allow', false],
    ['127.0.0.1', 'sslmode=prefer', true],
    ['127.0.0.1', 'sslmode=prefer&sslrootcert=client.crt', false],
    ['127.0.0.1', 'sslmode=require', true],
    ['127.0.0.1', 'sslmode=require&sslrootcert=server.crt', true],
    ['127.0.0.1', 'sslmode=verify-ca&sslrootcert=server.crt', true],
    ['localhost', 'sslmode=verify-full&sslrootcert=server.crt', true],
  ])('at %s with "%s" encrypts: %s', async (host, query, expected) => {
    expect(await usesTls(host, query)).toBe(expected);
  });

  it.each([
    ['sslmode=require&sslrootcert=client.crt', /self.signed/],
    ['sslmode=verify-ca', /self.signed/],
    ['sslmode=verify-ca&sslrootcert=client.crt', /self.signed/],
    ['sslmode=verify-full', /self.signed/],
    ['sslmode=verify-full&sslrootcert=server.crt', /does not match/],
    ['sslmode=verify-full&sslrootcert=missing.crt', /missing\.crt/],
  ])('"%s" is refused', (query, fault) =>
    expect(usesTls('127.0.0.1', query)).rejects.toThrow(fault),
  );

  it('goes without TLS only where that is allowed', async () => {
    const host = `127.0.0.1:${portOf(standby)}`;
    expect((await reach(host, 'sslmode=prefer')).ssl).toBe(false);
    await expect(reach(host, 'sslmode=require')).rejects.toThrow('does not support SSL');
    await expect(reach(host, '', 'wrong')).rejects.toThrow('password authentication failed');
  });

  it('follows the PG* variables', async () => {
    const before = process.env;
    process.env = { ...before, PGSSLMODE: 'verify-full', PGSSLROOTCERT: file('server.crt') };
    try {
      expect(await usesTls('localhost', '')).toBe(true);
      await expect(usesTls('127.0.0.1', '')).rejects.toThrow('does not match');
    } finally {
      process.env = before;
    }
  });

  it.each([
    ['hostssl all tester 127.0.0.1/32 scram-sha-256', 'sslmode=allow', true],
    ['hostnossl all tester 127.0.0.1/32 scram-sha-256', 'sslmode=prefer', false],
    [
      'hostssl all tester 127.0.0.1/32 cert',
      'sslmode=require&sslcert=client.crt&sslkey=client.key',
      true,
    ],
    ['host all tester 127.0.0.1/32 scram-sha-256', 'sslmode=disable', false],
  ])('meets "%s" with "%s"', async (rule, query, expected) => {
    const rules = `host all postgres 127.0.0.1/32 scram-sha-256\n${rule}\n`;
    writeFileSync(file('primary/postgres/pg_hba.conf'), rules);
    await runSql(primary.superuserUrl, 'SELECT pg_reload_conf()');
    await eventually(async () => expect(await usesTls('127.0.0.1', query)).toBe(expected));
  });
});

describe('several hosts', () => {
  const hosts = (...servers: (typeof primary)[]) =>
    servers.map((server) => `127.0.0.1:${portOf(server)}`).join();

  it.each([
    ['any', 'first'],
    ['read-write', 'primary'],
    ['primary', 'primary'],
    ['read-only', 'standby'],
    ['standby', 'standby'],
    ['prefer-standby', 'standby'],
  ] as const)('target_session_attrs=%s picks the %s', async (target, expected) => {
    for (const [first, second] of [
      [primary, standby],
      [standby, primary],
    ]) {
      const { port } = await reach(hosts(first, second), `target_session_attrs=${target}`);
      expect(port).toBe(portOf({ first, primary, standby }[expected]));
    }
  });

  it('settles for the primary only with prefer-standby, and says what each host lacked', async () => {
    const both = `${hosts(primary)},${encodeURIComponent(dir)}`;
    expect((await reach(both, 'target_session_attrs=prefer-standby')).port).toBe(portOf(primary));
    await expect(reach(both, 'target_session_attrs=standby')).rejects.toThrow(
      /not standby; .*ENOENT/,
    );
  });

  it('passes over a silent host, and does not wait for it again', async () => {
    let calls = 0;
    const silent = createServer((socket) => void (calls++, socket.resume())).listen(0, '127.0.0.1');
    await once(silent, 'listening');
    const both = `127.0.0.1:${(silent.address() as AddressInfo).port},${hosts(primary)}`;
    try {
      expect((await reach(both, '')).port).toBe(portOf(primary));
      expect((await reach(both, '')).port).toBe(portOf(primary));
      expect(calls).toBe(1);
    } finally {
      silent.close();
    }
  });
});
