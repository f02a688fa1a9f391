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

const config: Config = {
  testEnvironment: 'node',
  roots: ['<rootDir>/libs', '<rootDir>/apps/api', '<rootDir>/apps/web', '<rootDir>/apps/bench'],
  testMatch: ['**/*.spec.ts'],
  globalSetup: '<rootDir>/apps/api/test/support/global-setup.mjs',
  globalTeardown: '<rootDir>/apps/api/test/support/global-teardown.mjs',
  // Jest's default leaves a core idle, and these tests mostly wait for PostgreSQL.
  maxWorkers: Math.min(4, availableParallelism()),
  workerIdleMemoryLimit: '1500MB',
  testTimeout: 120_000,
  transform: { '\\.[jt]s$': ['@swc/jest', swc] },
  // These ship only as ES modules.
  transformIgnorePatterns: ['/node_modules/(?!(.*/)?(jose|content-disposition|cookie)/)'],
  moduleNameMapper: {
    '^@auditrail/(http|pg)-kit$': '<rootDir>/libs/$1-kit/src',
    '^@auditrail/(core|nest|react)$': '<rootDir>/libs/audit-$1/src',
    '^@auditrail/(core|nest|react)/(.+)$': '<rootDir>/libs/audit-$1/src/$2',
  },
};

export default config;
