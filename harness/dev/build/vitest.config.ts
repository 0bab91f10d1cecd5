import { defineConfig } from 'vitest/config';
import { packageRoot } from '../../package-root.js';

// Kept out of the root, so that a plain `vitest` there still finds the exercises' suites.
export default defineConfig(({ mode }) => ({
  test: {
    root: packageRoot,
    // Long sweeps run on their own, and so do tests that pack and install, which need the registry.
    include: [
      mode === 'install' || mode === 'sweep'
        ? `harness/**/*.${mode}.test.ts`
        : 'harness/**/!(*.install|*.sweep).test.ts',
    ],
    exclude: ['harness/dev/releases/*/**'],
    // Loading the engine again for each file would take longer than most files' tests.
    isolate: mode === 'install',
    setupFiles: ['harness/dev/testing/clean-up.ts'],
    testTimeout: 120_000,
    hookTimeout: 300_000,
    maxWorkers: '100%',
  },
}));
