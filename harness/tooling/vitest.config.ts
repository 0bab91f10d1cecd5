import { defineConfig } from 'vitest/config';
import { packageRoot } from '../package-root.js';

// Kept out of the root, so that a plain `vitest` there still finds the exercises' suites.
export default defineConfig({
  test: {
    root: packageRoot,
    include: ['harness/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
  },
});
