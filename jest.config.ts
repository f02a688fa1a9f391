import { availableParallelism } from 'node:os';
import type { Config } from 'jest';

const swc = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', decorators: true },
    transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
    keepClassNames: true,
  },
  module: { type: 'commonjs' },
};

const shared = {
  testEnvironment: 'node',
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.[jt]s$': ['@swc/jest', swc] },
  // These ship only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!(.*/)?(jose|content-disposition|cookie)/)'],
  moduleNameMapper: {
    '^@auditrail/(http|pg)-kit$': '<rootDir>/libs/$1-kit/src',
    '^@auditrail/(core|nest|react)$': '<rootDir>/libs/audit-$1/src',
    '^@auditrail/(core|nest|react)/(.+)$': '<rootDir>/libs/audit-$1/src/$2',
  },
} satisfies Config;

const config: Config = {
  // Jest's default leaves a core idle, and these tests mostly wait for PostgreSQL.
  maxWorkers: Math.min(4, availableParallelism()),
  workerIdleMemoryLimit: '1500MB',
  testTimeout: 120_000,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      roots: ['<rootDir>/libs', '<rootDir>/apps/web', '<rootDir>/apps/bench'],
    },
    // Jest runs this set-up, which starts PostgreSQL, only if one of the API's specs is to run.
    {
      ...shared,
      displayName: 'api',
      roots: ['<rootDir>/apps/api'],
      globalSetup: '<rootDir>/apps/api/test/support/global-setup.mjs',
      globalTeardown: '<rootDir>/apps/api/test/support/global-teardown.mjs',
    },
  ],
};

export default config;
