import { createHash, createHmac } from 'node:crypto';
import { canonicalJson } from '@auditrail/core/internal';
import { checkEntryProof } from '@auditrail/core/proofs';
import { AuditKeys } from '@auditrail/nest/internal';
import { recordEntry } from '../support/following';
import {
  auditrail,
  exit,
  PAST_TRIGGERS,
  seal,
  targetOf,
  useScratch,
  writeSome,
} from '../support/log-tools';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
const id = { first: '', second: '' };

/** Inserts a row as a writer that knows only version 1 does. */
async function writeVersion1(description: string) {
  const [{ id }] = await app.sql(`SELECT nextval('audit_logs_id_seq') AS id`);
  const time = new Date().toISOString();
  const empty = `api_key bulk entity_id entity_name external_id impersonator ip_address items_digest
    reason request reverts user_agent user_id user_type username`;
  const row = {
    ...Object.fromEntries(empty.split(/\s+/).map((name) => [name, null])),
    ...{ id, created_at: time, recorded_at: time, actor_scope: 0, entity_scope: 0, changes: [] },
    ...{ action: 'update', outcome: 'success', entity_type: 'sample', source: 'panel' },
    ...{ description, search_text: description },
  };
  const hash = createHash('sha256').update(`\0${canonicalJson({ ...row, v: 1 })}`);
  const stamp = createHmac('sha256', app.nest.get(AuditKeys).hmac).update(hash.digest());
  const columns = Object.keys(row).join(', ');
  await app.sql(
    `INSERT INTO audit_logs (${columns}, stamp)
     SELECT ${columns}, $2 FROM json_populate_record(NULL::audit_logs, $1)`,
    [JSON.stringify(row), stamp.digest()],
  );
  return id as string;
}

async function verdictOn(entryId: string) {
  const entry = await app.admin.get(`/audit/${entryId}`);
  const { verifier_key: key } = await app.admin.get('/audit/checkpoint');
  return checkEntryProof(entry, await app.admin.get(`/audit/${entryId}/proof`), key);
}

async function bundle() {
  return (await app.admin.get('/audit/export?format=bundle&entity_type=sample')) as string;
}

async function verifyBundle(text: string) {
  const { verifier_key: key } = await app.admin.get('/audit/checkpoint');
  return auditrail(['verify-bundle', await scratch.file(text), '--key', key]);
}

/** Runs `check` while the superuser has a column of an entry changed. */
async function whileEdited(entryId: string, column: string, value: string, check: () => unknown) {
  const set = (to: string) =>
    app.sql(`${PAST_TRIGGERS} UPDATE audit_logs SET ${column} = ${to} WHERE id = ${entryId}`);
  const [{ was }] = await app.sql(
    `SELECT quote_nullable(${column}) AS was FROM audit_logs WHERE id = ${entryId}`,
  );
  await set(value);
  try {
    await check();
  } finally {
    await set(was);
  }
}

beforeAll(async () => {
  id.first = await writeVersion1('one');
  const actor = { userId: 17, username: 'ann', userType: 'support', auditSession: 'k3Xw' };
  id.second = await recordEntry(app, { actor });
  await writeVersion1('three');
  await seal(app);
});

test('the API shows the members of version 2, and null for them in version 1', async () => {
  expect(await app.admin.get(`/audit/${id.first}`)).toMatchObject({
    nonce: null,
    actor_id: null,
    context: null,
  });
  expect(await app.admin.get(`/audit/${id.second}`)).toMatchObject({
    nonce: expect.stringMatching(/^[0-9a-f]{32}$/),
    actor_id: '17',
    context: { session: 'k3Xw' },
  });
});

test('entries that are written together each get a nonce of their own', async () => {
  const ids = await writeSome(app, 50, { entity_type: 'batch' });
  const nonces = await app.sql('SELECT DISTINCT nonce FROM audit_logs WHERE id = ANY($1)', [ids]);
  expect(nonces.map(({ nonce }) => nonce.length)).toEqual(ids.map(() => 16));
});

test('a log of both versions is sealed, verified, proved and bundled', async () => {
  expect(await app.sql('SELECT * FROM audit_rejects')).toEqual([]);
  expect(await auditrail(['verify'], targetOf(app))).toEqual(exit(0, 'intact'));
  expect(await verdictOn(id.first)).toMatchObject({ holds: true });
  expect(await verdictOn(id.second)).toMatchObject({ holds: true });
  const text = await bundle();
  expect([...text.matchAll(/"v":(\d)/g)].map(([, version]) => version)).toEqual(['1', '2', '1']);
  expect(await verifyBundle(text)).toEqual(exit(0, 'intact: 3 entries'));
});

test.each([
  ['first', 'context', `'{"session":"k3Xw"}'`],
  ['first', 'actor_id', `'17'`],
  ['first', 'nonce', `'\\x00'`],
  ['first', 'leaf_version', '2'],
  ['second', 'leaf_version', '1'],
  ['second', 'leaf_version', '0'],
])('the %s version with %s set to %s fails every check', (which, column, value) =>
  whileEdited(id[which], column, value, async () => {
    expect(await auditrail(['verify'], targetOf(app))).toEqual(
      exit(1, `Entry ${id[which]}: changed after sealing`),
    );
    expect(await verdictOn(id[which])).toEqual({ holds: false, reason: expect.any(String) });
    expect(await verifyBundle(await bundle())).toEqual(exit(1, `entry ${id[which]} with values`));
  }),
);

test('a session that is shown beside a version 1 leaf does not pass for sealed', async () => {
  const entry = { ...(await app.admin.get(`/audit/${id.first}`)), context: { session: 'k3Xw' } };
  const { verifier_key: key } = await app.admin.get('/audit/checkpoint');
  expect(checkEntryProof(entry, await app.admin.get(`/audit/${id.first}/proof`), key)).toEqual({
    holds: false,
    reason: 'The sealed entry differs in: context.',
  });
});

test('a bundle with an entry of a later version could not be checked', async () => {
  expect(await verifyBundle((await bundle()).replace('"v":2', '"v":3'))).toEqual(
    exit(2, 'leaf version 3 on line 3, which needs a newer release'),
  );
});

test('a row of a later version could not be checked, and is never called intact', () =>
  whileEdited(id.second, 'leaf_version', '3', async () => {
    expect(await auditrail(['verify'], targetOf(app))).toEqual(
      exit(2, `Entry ${id.second}: couldn't check`),
    );
  }));
