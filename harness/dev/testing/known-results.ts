import { join, parse } from 'node:path';
import type { SubmissionResult } from '../../engine/results/result.js';
import { packageRoot } from '../../package-root.js';
import { gradeFile } from './solutions.js';

/** Grades `binary-search/accepted/slices.ts` and the like, each under its file's name. */
export async function knownResults(...paths: string[]): Promise<SubmissionResult[]> {
  const results: SubmissionResult[] = [];
  for (const path of paths) {
    const result = await gradeFile(join(packageRoot, 'solutions', path), path.split('/')[0]);
    results.push({ ...result, name: parse(path).name, path });
  }
  return results;
}

/** The least that a row can hold: nothing was found to grade. */
export const EMPTY_ROW: SubmissionResult = {
  name: 'absent',
  path: 'class/absent',
  exercise: 'binary-search',
  status: 'error',
  searches: 0,
  checks: { answers: 'unknown' },
  findings: [],
  probes: [],
  cases: [],
  sources: [],
};
