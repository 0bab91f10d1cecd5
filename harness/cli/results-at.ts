import { extname } from 'node:path';
import { mergeResults } from '../engine/results/merge.js';
import type { Results } from '../engine/results/result.js';
import { readResults } from '../load/read-results.js';
import { type GradingOptions, gradePaths, remark } from './grade-paths.js';

/** Grades what is not graded yet, and joins it with the results that are. */
export async function resultsAt(paths: string[], options: GradingOptions): Promise<Results> {
  const isResults = (path: string): boolean => extname(path).toLowerCase() === '.json';
  const ungraded = paths.filter((path) => !isResults(path));
  const parts = paths.filter(isResults).map((source) => ({ source, results: readResults(source) }));

  if (ungraded.length > 0)
    parts.push({ source: 'this run', results: await gradePaths(ungraded, options) });
  else if (options.exercise !== undefined || options.seed !== undefined)
    remark('--exercise and --seed change nothing in results that are already graded');
  else if (options.asWritten || options.function !== undefined)
    remark('--as-written and --function change nothing in results that are already graded');

  const { results, warnings } = mergeResults(parts);
  for (const warning of warnings) remark(warning);
  return options.exercises ? { ...results, exercises: options.exercises } : results;
}
