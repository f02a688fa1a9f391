import { defineConfig } from '@playwright/test';

export default defineConfig({
  outputDir: '../../test-results',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  projects: [
    {
      name: 'browser',
      testIgnore: ['process/**', 'deploy/**', 'upgrade/**'],
      // One worker, so that the demo is filled once.
      workers: 1,
      use: {
        viewport: { width: 1440, height: 900 },
        locale: 'en-US',
        screenshot: 'only-on-failure',
      },
    },
    { name: 'process', testDir: 'process', timeout: 180_000 },
  ],
});
