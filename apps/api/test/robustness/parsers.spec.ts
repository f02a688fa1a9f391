import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { openCheckpoint, parseVerifierKey, ProofError } from '@auditrail/core/proofs';
import { ImportError } from '@auditrail/nest/commands';
import { checkBundle, Importer } from '@auditrail/nest/internal';
import { seal, writeBulk, writeSome } from '../support/log-tools';
import { useApp } from '../support/test-app';
import { damaged, oddText, runs, SEED, withOneOddValue } from './odd-values';

// The list's cursor and the address parser have such tests beside their code.

const app = useApp({ backgroundJobs: false });
let signed: { checkpoint: string; verifier_key: string };

beforeAll(async () => {
  await writeSome(app, 2);
  await writeBulk(app, ['ann', 'bob']);
  await seal(app);
  signed = await app.admin.get('/audit/checkpoint');
});

function forAll<T>(values: fc.Arbitrary<T>, count: number, check: (value: T) => Promise<void>) {
  const options = { seed: SEED, numRuns: runs(count), unbiased: true, endOnFailure: true };
  return fc.assert(fc.asyncProperty(values, check), options);
}

/** Undefined for a refusal of the parser's own kind. Any other error fails the test. */
async function unlessRefused<T>(Refusal: new (...args: never[]) => Error, parse: () => T) {
  try {
    return await parse();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** `lines` with one of them changed. */
function withOneLine(lines: string[], change: (line: string) => fc.Arbitrary<string>) {
  const changes = lines.map((line, at) => change(line).map((odd) => lines.with(at, odd)));
  return fc.oneof(...changes);
}

const oddJsonLine = (line: string) =>
  fc.oneof(
    damaged(line),
    withOneOddValue(JSON.parse(line)).map((json) => JSON.stringify(json)),
  );

it('refuses a damaged checkpoint or verifier key, or reads the same tree', async () => {
  const read = (note: string, key: string) => openCheckpoint(note, parseVerifierKey(key));
  const { checkpoint, verifier_key: key } = signed;
  const tree = read(checkpoint, key);
  const pairs = fc.oneof(
    fc.tuple(fc.oneof(damaged(checkpoint), oddText), fc.constant(key)),
    fc.tuple(fc.constant(checkpoint), fc.oneof(damaged(key), oddText)),
  );
  await forAll(pairs, 500, async (pair) => {
    expect([undefined, tree]).toContainEqual(await unlessRefused(ProofError, () => read(...pair)));
  });
});

it('finds fault with every bundle that says something else', async () => {
  const key = parseVerifierKey(signed.verifier_key);
  const lines: string[] = (await app.admin.get('/audit/export?format=bundle')).trim().split('\n');
  const intact = await checkBundle(lines, key);
  expect(intact.findings).toEqual([]);
  await forAll(withOneLine(lines, oddJsonLine), 300, async (odd) => {
    const report = await unlessRefused(ProofError, () => checkBundle(odd, key));
    if (!report || report.findings.length > 0) return;
    // The last line is the signed manifest, which covers the bytes of all others.
    expect([odd.slice(0, -1), report]).toEqual([lines.slice(0, -1), intact]);
  });
});

it("refuses a damaged cursor of the feed's", async () => {
  const { next_cursor } = (await app.admin.get('/audit/feed?limit=1')).meta;
  await forAll(damaged(next_cursor), 50, async (after) => {
    const { status } = await app.admin.send('GET', `/audit/feed?${new URLSearchParams({ after })}`);
    expect([200, 400]).toContain(status);
  });
});

it.each(['csv', 'ndjson'])('imports a damaged %s file whole, or not at all', async (format) => {
  const exported = await app.admin.get(`/audit/export?format=${format}&source=panel&order=asc`);
  const lines: string[] = exported.trim().split(/\r?\n/).slice(0, 4);
  const text = withOneLine(lines, format === 'csv' ? damaged : oddJsonLine);
  const files = fc.oneof(
    { weight: 9, arbitrary: text.map((odd) => Buffer.from(odd.join('\n'))) },
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 200 }) },
  );
  const path = join(app.config.dataDir, 'history');
  const outcomes: boolean[] = [];
  await forAll(files, 60, async (bytes) => {
    await writeFile(path, bytes);
    const source = `${format}-${outcomes.length}`;
    const result = await unlessRefused(ImportError, () =>
      app.nest.get(Importer).import(path, { source }),
    );
    outcomes.push(result !== undefined);
    const stored = await app.sql('SELECT FROM audit_logs WHERE source = $1', [source]);
    expect(stored).toHaveLength(result?.added ?? 0);
  });
  expect(outcomes).toEqual(expect.arrayContaining([true, false]));
  await seal(app);
  expect((await app.admin.post('/audit/verify')).last_verified.intact).toBe(true);
});
