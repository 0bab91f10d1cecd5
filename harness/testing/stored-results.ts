import { join } from 'node:path';
import { packageRoot } from '../package-root.js';
import { readResults } from '../results/read-results.js';
import type { Results } from '../results/result.js';

/** A pass, a fail and an error, as the first release wrote them. Never regenerate this file. */
export const VERSION_1_FILE = join(packageRoot, 'harness/results/version-1.fixture.json');

export const storedResults = (): Results => readResults(VERSION_1_FILE);
