import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { signInToApi } from '../support/api';
import { embedded, expect, test } from '../support/process-fixtures';
import { ADMIN_PASSWORD, auditrail } from '../support/product';

test('passes a sound installation, and names each fault of another', async ({ dir, serve }) => {
  const doctor = (env = {}) => auditrail(['doctor', '--data-dir', dir], { env });
  expect(await doctor()).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('There is no database'),
  });
  expect(readdirSync(dir)).toEqual([]);
  const { url } = await serve();
  expect(await doctor()).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^(ok .*\n){4}$/),
  });

  const admin = await signInToApi(url);
  for (const username of ['first', 'second']) {
    await admin.post('/users', { username, password: ADMIN_PASSWORD, user_type: 'support' });
    await signInToApi(url, username);
  }
  const { sql, port } = embedded(dir);
  await sql('GRANT DELETE ON audit_logs TO auditrail_app');
  await sql('DROP TRIGGER append_only ON audit_items');
  await sql(`UPDATE users SET username = 'System' WHERE username = 'first'`);
  chmodSync(join(dir, 'keys.json'), 0o644);
  const broken = await doctor({ AUDITRAIL_TRUSTED_PROXIES: '0.0.0.0/0' });
  expect(broken.code).toBe(1);
  expect(broken.stdout).toMatch(/FAIL .*may change or delete rows of audit_logs/);
  expect(broken.stdout).toMatch(/FAIL .*trigger is missing or disabled on audit_items/);
  expect(broken.stdout).toMatch(/FAIL .*keys.json is open to other users/);
  expect(broken.stdout).toMatch(/warn +accounts .*"System"/);
  expect(broken.stdout).toMatch(/warn .*trusts the whole internet/);
  expect(broken.stdout).toMatch(/warn .*by 3 users, all came from 127.0.0.1/);

  const { owner } = JSON.parse(readFileSync(join(dir, 'postgres.json'), 'utf8'));
  const server = `postgres://${owner.user}:${owner.password}@127.0.0.1:${port}`;
  expect((await doctor({ DATABASE_URL: `${server}/auditrail` })).stdout).toMatch(
    /warn .*owns the audit tables/,
  );
  await sql(`CREATE DATABASE plain LOCALE 'C' TEMPLATE template0`);
  const plain = await doctor({
    DATABASE_URL: `${server}/plain`,
    DATABASE_REPLICA_URLS: `${server}/plain`,
  });
  expect(plain.code).toBe(0);
  expect(plain.stdout).toMatch(/warn .*non-Latin.*\nwarn .*pending.*\nwarn .*not a replica/);
});
