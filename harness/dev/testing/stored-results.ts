import { join } from 'node:path';
import type { Results } from '../../engine/results/result.js';
import { readResults } from '../../load/read-results.js';
import { packageRoot } from '../../package-root.js';

/** A pass, a fail and an error, as the first release wrote them. Never regenerate this file. */
export const VERSION_1_FILE = join(
  packageRoot,
  'harness/dev/releases/6abf1cb/three-results.fixture.json',
);

export const storedResults = (): Results => readResults(VERSION_1_FILE);
