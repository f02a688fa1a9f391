import { defineConfig } from '@playwright/test';
import { RELEASES } from './releases';

export default defineConfig<object, { commit: string }>({
  outputDir: '../../../test-results/upgrade',
  timeout: 420_000,
  expect: { timeout: 90_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // One worker, so that each release makes its data once.
  workers: 1,
  projects: RELEASES.map((commit) => ({ name: commit, use: { commit } })),
});
