import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'unit', include: ['{apps,packages}/*/src/**/*.test.ts'], testTimeout: 60_000 } },
      {
        test: {
          name: 'integration',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/{browser,system}/**'],
          testTimeout: 120_000,
          hookTimeout: 180_000,
        },
      },
      {
        // These need system packages, which `.ci/run` installs.
        test: {
          name: 'system',
          include: ['tests/{browser,system}/**/*.test.ts'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
