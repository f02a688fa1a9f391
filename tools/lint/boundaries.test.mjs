// Shows that each rule about imports can fail. Nx's rule needs its project graph, as `npm run lint` leaves it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const eslint = new ESLint();
const [NX, LAYERS, ENTRY] = [
  '@nx/enforce-module-boundaries',
  'layers/one-way',
  'no-restricted-imports',
];

async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(`${code}\n`, { filePath });
  return messages.map(({ ruleId }) => ruleId);
}

// The folder of a new file, what it imports, and the rule that refuses it, if any.
const IMPORTS = [
  ['libs/audit-core/src', '@auditrail/http-kit', NX],
  ['libs/audit-core/src', '@nestjs/common', NX],
  ['libs/http-kit/src', '@auditrail/core', NX],
  ['libs/pg-kit/src', '@auditrail/nest', NX],
  ['libs/pg-kit/src', '@auditrail/http-kit'],
  ['libs/audit-nest/src', '@auditrail/react', NX],
  ['libs/audit-nest/src', '@auditrail/api', NX],
  ['libs/audit-nest/src', '../../audit-core/src/index', NX],
  ['libs/audit-react/src', '@auditrail/pg-kit', NX],
  ['apps/web/src', '@auditrail/nest', NX],
  ['apps/e2e', '@auditrail/api', NX],
  ['apps/bench/src', '@auditrail/api'],

  ['libs/audit-core/src/entries', '../diff/diff-builder', LAYERS],
  ['libs/audit-nest/src/context', '../recording/audit-recorder', LAYERS],
  ['libs/audit-nest/src/recording', '../context/audit-context'],
  ['libs/audit-nest/src/jobs', '../keys/audit-keys', LAYERS],
  ['libs/audit-nest/src/jobs', '..', LAYERS],
  ['libs/audit-nest/src/unlisted', '../host/options', LAYERS],
  ['libs/audit-nest/src/sealing/tree', '../sealer', LAYERS],
  ['libs/audit-react/src/api', '../explorer/explorer', LAYERS],
  ['libs/pg-kit/src/connecting', '../connections', LAYERS],
  ['apps/api/src/platform', '../modules/users/user.entity', LAYERS],
  ['apps/api/src/modules/users', '../auth/panel-policy', LAYERS],
  ['apps/api/src/modules/nas', '../tickets/ticket.entity', LAYERS],
  ['apps/api/src/modules/unlisted', '../subscribers/subscriber.entity'],
  ['apps/web/src/shared', '../features/users/users', LAYERS],
  ['apps/web/src/features/nas', '../users/users', LAYERS],

  ['apps/api/src/modules/users', '@auditrail/nest/internal', ENTRY],
  ['apps/api/src/modules/users', '@auditrail/core/internal', ENTRY],
  ['apps/api/src/modules/users', '@auditrail/nest/commands', ENTRY],
  ['apps/api/src/modules/users', '@auditrail/nest'],
  ['apps/api/src/cli', '@auditrail/nest/internal', ENTRY],
  ['apps/api/src/cli', '@auditrail/nest/commands'],
];

for (const [folder, source, rule] of IMPORTS) {
  test(`${folder} may ${rule ? 'not ' : ''}import ${source}`, async () => {
    const broken = await brokenRules(`${folder}/sample.ts`, `import '${source}';`);
    assert.deepEqual(broken, rule ? [rule] : []);
  });
}

test('the layers hold for every way of importing', async () => {
  const source = "'../sealing/sealer'";
  for (const code of [
    `export * from ${source};`,
    `export type { Sealer } from ${source};`,
    `export type Lazy = import(${source}).Sealer;`,
    `void import(${source});`,
  ]) {
    assert.deepEqual(await brokenRules('libs/audit-nest/src/host/sample.ts', code), [LAYERS], code);
  }
});
