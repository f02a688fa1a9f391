// Checks that specs lie where docs/development.md says, and that no project is left out of the checks.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, sep } from 'node:path';
import { test } from 'node:test';

/** The folders of apps/api/test whose specs sweep the whole application. */
const SWEEPS = ['routes', 'robustness'];

const isSpec = (path) => /\.(spec|test)\.\w+$/.test(path);

function isInPlace(path) {
  // Neither Jest nor Playwright is to pass over a spec because of its name.
  if (!path.endsWith('.spec.ts')) return false;
  if (path.startsWith('apps/e2e/')) return true;
  const feature = /^apps\/api\/test\/([^/]+)\//.exec(path)?.[1];
  if (feature) return SWEEPS.includes(feature) || existsSync(`libs/audit-nest/src/${feature}`);
  const isCode = (name) => /\.tsx?$/.test(name) && !isSpec(name);
  return /^\w+\/[^/]+\/src\//.test(path) && readdirSync(dirname(path)).some(isCode);
}

const list = (dir, options) =>
  readdirSync(dir, options).map((name) => `${dir}/${name.replaceAll(sep, '/')}`);
const projects = ['apps', 'libs'].flatMap((dir) => list(dir)).filter((path) => !path.includes('.'));

test('every spec is in its place', () => {
  const files = projects.flatMap((project) => list(project, { recursive: true }));
  const specs = files.filter((path) => isSpec(path) && !path.includes('/node_modules/'));
  assert.ok(specs.length > 0);
  assert.deepEqual(
    specs.filter((path) => !isInPlace(path)),
    [],
  );
});

for (const path of [
  'apps/api/test/loose.spec.ts',
  'apps/api/test/support/helper.spec.ts',
  'apps/api/test/subscribers/renewal.spec.ts',
  'libs/audit-core/test/merkle.spec.ts',
  'libs/audit-core/src/proofs/merkle.test.ts',
  'libs/audit-react/src/entries/badge.spec.tsx',
]) {
  test(`${path} would be out of place`, () => assert.equal(isInPlace(path), false));
}

for (const project of projects) {
  test(`${project} has its Nx targets`, () => {
    const { targets } = JSON.parse(readFileSync(`${project}/project.json`, 'utf8'));
    const needed = existsSync(`${project}/src`) ? ['build', 'lint', 'typecheck', 'test'] : ['lint'];
    assert.deepEqual(
      needed.filter((name) => !targets[name]),
      [],
    );
  });
}
