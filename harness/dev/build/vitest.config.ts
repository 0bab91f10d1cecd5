import { defineConfig } from 'vitest/config';
import { packageRoot } from '../../package-root.js';

// Kept out of the root, so that a plain `vitest` there still finds the exercises' suites.
export default defineConfig(({ mode }) => ({
  test: {
    root: packageRoot,
    // Tests that pack and install take minutes and need the registry, so they run on their own.
    include: [
      mode === 'install' ? 'harness/**/*.install.test.ts' : 'harness/**/!(*.install).test.ts',
    ],
    exclude: ['harness/dev/first-release/stored/**'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
  },
}));
