import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { boundaries } from './tools/lint/boundaries.mjs';

const TESTS = ['**/*.spec.ts', 'apps/api/test/**', 'apps/e2e/**', 'examples/test/**'];

export default defineConfig(
  { ignores: ['**/dist', '.nx', '.data*', 'coverage', 'test-results', '**/*.generated.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  // Scripts run on Node or in a page, whose globals ESLint doesn't know.
  {
    files: ['**/*.{js,mjs}'],
    rules: { 'no-undef': 'off', '@typescript-eslint/no-require-imports': 'off' },
  },
  boundaries,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  // Playwright reads a fixture's needs from its first parameter, even an empty one.
  { files: ['apps/e2e/**', 'examples/test/**'], rules: { 'no-empty-pattern': 'off' } },
  {
    files: ['apps/web/src/**', 'libs/audit-react/src/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
