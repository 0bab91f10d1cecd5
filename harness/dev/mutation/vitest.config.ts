import { defineConfig } from 'vitest/config';

// These run once for each mutant, so each is a pure test that compiles nothing and opens no sandbox.
export default defineConfig({
  test: {
    include: [
      'harness/engine/judge/{answer,outcome,verdict,window}.test.ts',
      'harness/engine/searches/{adversary,make-search,need,phases,plan,random}.test.ts',
      'harness/engine/run-searches.test.ts',
      'harness/engine/results/{score,score-parts,verdict}.test.ts',
    ],
    isolate: false,
  },
});
