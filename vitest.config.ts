import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Node.js gives libraries the CommonJS build of graphql, and a schema must come from one copy.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    // The default leaves a core idle, which on two cores is half of them.
    maxWorkers: Math.min(4, availableParallelism()),
    // Files share no state but their modules, and loading those anew takes longer than most tests.
    isolate: false,
    restoreMocks: true,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{apps,packages}/*/src/**/*.test.ts'],
          testTimeout: 60_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          globalSetup: ['tests/support/postgres.ts', 'tests/support/worker.ts'],
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/{browser,cluster,system}/**'],
          testTimeout: 120_000,
          hookTimeout: 180_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
      {
        // These need system packages, which `.ci/run` installs.
        test: {
          name: 'system',
          globalSetup: ['tests/support/postgres.ts', 'tests/support/worker.ts'],
          include: ['tests/{browser,cluster,system}/**/*.test.ts'],
          expect: { poll: { timeout: 60_000 } },
          testTimeout: 400_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
