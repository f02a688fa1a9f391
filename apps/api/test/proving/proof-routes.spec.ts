import {
  checkEntryProof,
  openCheckpoint,
  parseVerifierKey,
  treeHasher,
  verifyConsistency,
} from '@auditrail/core/proofs';
import { PAST_TRIGGERS, seal, signInReseller, writeSome } from '../support/log-tools';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const status = async (path, client = app.admin) => (await client.send('GET', path)).status;

async function verdict(id, client = app.admin) {
  const { verifier_key: key } = await client.get('/audit/checkpoint');
  const proof = await client.get(`/audit/${id}/proof`);
  return checkEntryProof(await client.get(`/audit/${id}`), proof, key);
}

test('every checkpoint is consistent with every later one, from the empty log on', async () => {
  const heads = [];
  for (const added of [0, 0, 1, 12, 1, 1, 238, 1, 30]) {
    const answer = await app.admin.get('/audit/checkpoint');
    heads.push(openCheckpoint(answer.checkpoint, parseVerifierKey(answer.verifier_key)));
    expect(heads.at(-1).size).toBe(answer.size);
    await writeSome(app, added);
    await seal(app);
  }
  const [empty, ...rest] = heads;
  expect(empty).toEqual({ size: 0, root: treeHasher().empty() });
  expect(await app.admin.get('/audit/consistency?from=0')).toEqual({ proof: [] });
  for (const [at, older] of rest.entries()) {
    for (const newer of rest.slice(at)) {
      const { proof } = await app.admin.get(
        `/audit/consistency?from=${older.size}&to=${newer.size}`,
      );
      const hashes = proof.map((hash) => Buffer.from(hash, 'base64'));
      expect(verifyConsistency(treeHasher(), older, hashes, newer)).toBe(true);
    }
  }
});

test('entries all over the tree have proofs that hold', async () => {
  for (const id of [1, 2, 16, 17, 100, 256, 257, 272, 273, 286]) {
    expect(await verdict(id)).toMatchObject({ holds: true, index: id - 1 });
  }
});

test('an entry has no proof until it is sealed', async () => {
  const [id] = await writeSome(app, 1);
  const answer = await app.admin.send('GET', `/audit/${id}/proof`);
  expect([answer.status, answer.headers.get('retry-after')]).toEqual([409, '1']);
  await seal(app);
  expect((await verdict(id)).holds).toBe(true);
});

test('the proof of an edited entry fails', async () => {
  await app.sql(`${PAST_TRIGGERS} UPDATE audit_logs SET username = 'ann' WHERE id = 50`);
  expect(await verdict(50)).toEqual({ holds: false, reason: expect.stringMatching(/not the one/) });
});

test.each([
  ['consistency', 'from'],
  ['consistency?from=-1&to=2', 'from'],
  ['consistency?from=1.5&to=2', 'from'],
  ['consistency?from=5&to=2', 'from'],
  ['consistency?from=1&to=99999', 'to'],
  ['consistency?from=1&to=99999999999999999999', 'to'],
  ['consistency?from=1&size=2', 'size'],
  ['checkpoint?size=2', 'size'],
  ['x/proof', 'id'],
])('%s is a 400 that names %s', async (path, field) => {
  expect((await app.admin.send('GET', `/audit/${path}`)).body).toMatchObject({
    status: 400,
    errors: [{ field }],
  });
});

test('the routes need a signed-in reader', async () => {
  for (const path of ['checkpoint', 'status', 'consistency?from=1', '1/proof']) {
    expect(await status(`/audit/${path}`, app.anonymous)).toBe(401);
  }
});

test('a reseller gets proofs only in scope, and neither counts nor findings', async () => {
  const { client, scope } = await signInReseller(app, 'north');
  const [own] = await writeSome(app, 1, { actor_scope: scope, entity_scope: scope });
  const [unsealedOther] = await writeSome(app, 1);
  for (const id of [1, unsealedOther, 99999]) {
    expect(await status(`/audit/${id}/proof`, client)).toBe(404);
  }
  await seal(app);
  expect((await verdict(own, client)).holds).toBe(true);
  expect((await client.send('POST', '/audit/verify')).status).toBe(403);

  expect((await app.admin.post('/audit/verify')).problem).toMatch(/Entry 50: changed/);
  expect(await client.get('/audit/status')).toEqual({
    sealed_size: null,
    sealed_at: expect.any(String),
    pending: null,
    last_verified: {
      at: expect.any(String),
      intact: false,
      complete: true,
      summary: 'The log failed verification.',
    },
    problem: null,
  });
});
