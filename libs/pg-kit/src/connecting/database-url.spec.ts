import { Client } from 'pg';
import { parseDatabaseUrl } from './database-url';

const addresses = (url: string, env = {}) =>
  parseDatabaseUrl(url, env).addresses.map(({ host, port }) => `${host} ${port}`);

it.each([
  ['postgres://u@a:1,b,[::1]:3,[2001:db8::2]/d', ['a 1', 'b 5432', '::1 3', '2001:db8::2 5432']],
  ['postgresql:///d?host=a,b&port=7', ['a 7', 'b 7']],
  ['postgres:///d?host=/run/pg,b&port=7,8', ['/run/pg 7', 'b 8']],
  ['postgres://%2Frun%2Fpg:7/d', ['/run/pg 7']],
])('finds the hosts of %s', (url, expected) => expect(addresses(url)).toEqual(expected));

it('takes from the PG* variables only what the URL leaves out', () => {
  const env = { PGHOST: 'a,b', PGPORT: '7', PGSSLMODE: 'require', PGTARGETSESSIONATTRS: 'primary' };
  expect(addresses('postgres:///d', env)).toEqual(['a 7', 'b 7']);
  expect(parseDatabaseUrl('postgres://c:8/d?sslmode=allow', env)).toMatchObject({
    addresses: [{ host: 'c', port: 8 }],
    tls: { mode: 'allow' },
    target: 'primary',
  });
});

it.each([
  'postgres://us%40er:p%2Fa:ss@db.example:6432/my%20base',
  'postgres://user:p@ss,word@db.example/base',
  'postgres://user:100%zz%40@db.example/base',
  'postgres://user:two words@db.example:7/base',
  'postgresql://user@/base?host=/run/postgresql&password=a+b',
])('reads %s as pg does', (url) => {
  const { user, password, database, host, port } = new Client(url);
  expect(parseDatabaseUrl(url)).toMatchObject({
    login: { user, password, database },
    addresses: [{ host, port }],
  });
});

it.each([
  ['', 'prefer'],
  ['ssl=true', 'verify-full'],
  ['ssl=0', 'disable'],
  ['ssl=no-verify', 'require'],
  ['sslmode=no-verify', 'require'],
  ['sslrootcert=ca.pem', 'verify-full'],
  ['sslrootcert=system', 'verify-full'],
])('takes "%s" for sslmode=%s', (query, mode) => {
  expect(parseDatabaseUrl(`postgres://h/d?${query}`, {}).tls.mode).toBe(mode);
});

it.each([
  ['h:70000/d', 'must look like'],
  ['::1/d', 'must look like'],
  ['a,b,c/d?port=1,2', '2 ports for 3 hosts'],
  ['h/d?sslmode=requir', 'sslmode to be one of'],
  ['h/d?target_session_attrs=writer', 'target_session_attrs to be one of'],
  ['h/d?sslmode=require&sslrootcert=system', 'verify-full'],
  ['h/d?connect_timeout=soon', 'connect_timeout'],
])('refuses %s', (rest, fault) => {
  const parse = () => parseDatabaseUrl(`postgres://u:s3cret@${rest}`, {});
  expect(parse).toThrow(fault);
  expect(parse).not.toThrow('s3cret');
});
