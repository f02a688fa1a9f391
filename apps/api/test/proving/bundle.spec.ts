import { createHash, generateKeyPairSync } from 'node:crypto';
import { formatVerifierKey, verifierKey } from '@auditrail/core/proofs';
import {
  auditrail,
  exit,
  FORGED_ROW,
  PAST_TRIGGERS,
  savedForms,
  seal,
  signInReseller,
  useScratch,
  writeBulk,
  writeSome,
} from '../support/log-tools';
import { useApp } from '../support/test-app';

const app = useApp({ backgroundJobs: false });
const scratch = useScratch();
let answer, bundle, lines;

const download = (filter, client = app.admin) =>
  client.get(`/audit/export?format=bundle&${filter}`);
const check = async (content, key = answer.verifier_key) =>
  auditrail(['verify-bundle', await scratch.file(content), '--key', key]);
const parsed = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const manifestOf = (text) => JSON.parse(parsed(text).at(-1).manifest.split('\n')[1]);

beforeAll(async () => {
  await writeSome(app, 300);
  await seal(app);
  await writeSome(app, 3, { username: 'محمد', reason: 'line\u2028break' });
  await writeBulk(app, ['first', 'second'], { username: 'محمد' });
  bundle = await download('user=محمد');
  lines = bundle.trimEnd().split('\n');
  answer = await app.admin.get('/audit/checkpoint');
});

test('a bundle holds what matches, pending entries too, under a signed manifest', async () => {
  expect(parsed(bundle).map((line) => Object.keys(line)[0])).toEqual(
    'format entry item item entry entry entry manifest'.split(' '),
  );
  expect(manifestOf(bundle)).toMatchObject({
    filter: { user: 'محمد' },
    from: expect.any(String),
    scopes: 'all',
    count: 4,
    unsealed: 0,
    digest: createHash('sha256')
      .update(`${lines.slice(0, -1).join('\n')}\n`)
      .digest('hex'),
    checkpoint: answer.checkpoint,
  });
  expect(await check(bundle)).toEqual(exit(0, /intact: 4 entries[^]*"user":"محمد"/));
});

test('bundles of several batches, of many items and of nothing are intact too', async () => {
  await writeBulk(app, Array(1_001).fill('name'));
  expect(await check(await download('user=someone'))).toEqual(exit(0, 'intact: 301 entries'));
  expect(await check(await download('user=nobody'))).toEqual(exit(0, 'intact: 0 entries'));
});

test('removing, repeating, moving or changing any line shows', async () => {
  for (const [at, line] of lines.entries()) {
    const next = (at + 1) % lines.length;
    const variants = [
      lines.toSpliced(at, 1),
      lines.toSpliced(at, 0, line),
      lines.with(at, lines[next]).with(next, line),
      lines.with(at, line.replace('{', '{"note":1,')),
      lines.with(at, line.slice(0, -9)),
      lines.with(at, 'null'),
    ];
    for (const variant of variants) {
      expect([at, await check(variant.join('\n'))]).toEqual([at, exit(1, 'tampered with')]);
    }
  }
});

test.each([
  ['Sample 1', 'Sample 9', /Line 6 has entry \d+ with values that are not the ones sealed/],
  ['"second"', '"other"', /Line 2 has an entry whose bulk items were changed/],
  ['\\"count\\":4', '\\"count\\":3', /Line 8 has a manifest that has a signature that does not/],
  [/"proof":\[/, '"proof":7,"x":[', /Line 2 is damaged/],
  ['—', '?', /Line 1 has lost its dash, as when saved in a code page/],
  [/\{"manifest.*/, '', /cut short/],
])('a finding names the line (%s)', async (from, to, finding) => {
  expect(await check(bundle.replace(from, to))).toEqual(exit(1, finding));
});

test("neither another bundle's manifest nor a checkpoint can stand in", async () => {
  const other = (await download('user=nobody')).trimEnd().split('\n').at(-1);
  expect(await check(lines.with(-1, other).join('\n'))).toEqual(exit(1, 'manifest says 0'));
  const checkpoint = JSON.stringify({ manifest: answer.checkpoint });
  expect(await check(lines.with(-1, checkpoint).join('\n'))).toEqual(exit(1, 'other signed note'));
});

test('it fails under the key of another log', async () => {
  const { x } = generateKeyPairSync('ed25519').publicKey.export({ format: 'jwk' });
  const key = verifierKey(answer.verifier_key.split('+')[0], Buffer.from(x, 'base64url'));
  expect(await check(bundle, formatVerifierKey(key))).toEqual(exit(1, 'not signed by the key'));
});

test('bundles and key files are read however they were saved', async () => {
  for (const form of savedForms(bundle)) expect(await check(form)).toEqual(exit(0, 'intact'));
  for (const form of [...savedForms(`${answer.verifier_key}\n`), JSON.stringify(answer)]) {
    expect(await check(bundle, await scratch.file(form))).toEqual(exit(0, 'intact'));
  }
});

test('what keeps it from checking exits with 2 and says why', async () => {
  const ndjson = await app.admin.get('/audit/export?format=ndjson');
  for (const other of ['', ndjson]) {
    expect(await check(other)).toEqual(exit(2, 'is not an Auditrail evidence bundle'));
  }
  expect(await check(bundle.replace('"version":1', '"version":2'))).toEqual(exit(2, 'newer'));
  expect(await check(bundle, 'junk')).toEqual(exit(2, 'is not a verifier key'));
  const missing = ['verify-bundle', 'no-such-file', '--key', answer.verifier_key];
  expect(await auditrail(missing)).toEqual(exit(2, 'There is no file'));
});

test("a reseller's bundle holds only what is in scope, and says so", async () => {
  const { client, scope } = await signInReseller(app, 'north');
  const [own] = await writeSome(app, 1, { actor_scope: scope, entity_scope: scope });
  await writeSome(app, 1, { actor_scope: scope, entity_scope: scope + 1 });
  const text = await download('user=someone', client);
  expect(parsed(text).flatMap(({ entry }) => entry?.id ?? [])).toEqual([own]);
  expect(await check(text)).toEqual(exit(0, `Scope: only resellers ${scope}`));
});

test('a forged row is left out and counted, and an edited one fails its proof', async () => {
  await app.sql(FORGED_ROW);
  expect(await check(await download('entity_type=sample'))).toEqual(exit(0, 'not sealed: 1'));
  await app.sql(`${PAST_TRIGGERS} UPDATE audit_logs SET reason = 'x' WHERE id = 50`);
  expect(await check(await download('entity_type=sample'))).toEqual(exit(1, 'has entry 50 with'));
});
