import nx from '@nx/eslint-plugin';
import { oneWayImports } from './one-way-imports.mjs';

const may = (sourceTag, ...tags) => ({ sourceTag, onlyDependOnLibsWithTags: tags });

/** Between projects, by the tag in each `project.json`. One without a tag may import none. */
const depConstraints = [
  { ...may('layer:core'), allowedExternalImports: ['@noble/*', 'fast-check'] },
  may('layer:kit', 'layer:kit'),
  may('layer:server', 'layer:server', 'layer:kit', 'layer:core'),
  may('layer:browser', 'layer:browser', 'layer:core'),
];

const betweenProjects = (files, exceptions) => ({
  files,
  rules: { '@nx/enforce-module-boundaries': ['error', { depConstraints, ...exceptions }] },
});

const noEntryPoints = (files, regex, message) => ({
  files,
  ignores: ['**/*.spec.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

/** The parts of the ESLint configuration that say what may import what. */
export const boundaries = [
  { plugins: { '@nx': nx, layers: { rules: { 'one-way': oneWayImports } } } },
  betweenProjects(['{apps,libs}/**/*.{ts,tsx}']),
  // The benchmark drives the application's own code.
  betweenProjects(['apps/bench/**/*.ts'], { allow: ['^@auditrail/api$'] }),
  // The page loads the proof code lazily, and the rest of core at once.
  betweenProjects(['libs/audit-react/**/*.{ts,tsx}', 'apps/web/**/*.{ts,tsx}'], {
    checkDynamicDependenciesExceptions: ['@auditrail/core', '@auditrail/core/internal'],
  }),
  {
    files: ['{apps,libs}/*/src/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    rules: { 'layers/one-way': 'error' },
  },
  noEntryPoints(
    ['apps/api/src/modules/**'],
    '^@auditrail/[^/]+/(?!proofs$)',
    'The back office uses only what the libraries publish.',
  ),
  noEntryPoints(
    ['apps/api/src/cli/**'],
    '^@auditrail/[^/]+/(?!(proofs|commands)$)',
    'Commands reach the log through @auditrail/nest/commands.',
  ),
];
