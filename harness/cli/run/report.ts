import { extname } from 'node:path';
import { mergeResults } from '../../engine/results/merge.js';
import { requireSafeOutput } from '../../load/downloads/safe-output.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { readResults } from '../../load/read-results.js';
import { renderReport } from '../../report/html.js';
import { receiptFor } from '../../report/terminal/class-summary.js';
import type { Exit } from '../exit-status.js';
import { exitFor, type GradingOptions, gradePaths, remark } from '../grade-paths.js';

export async function run(
  paths: string[],
  options: GradingOptions & { output: string },
): Promise<Exit> {
  const { output, exercise, seed } = options;
  requireSafeOutput(output, paths);
  const isResults = (path: string): boolean => extname(path).toLowerCase() === '.json';
  const ungraded = paths.filter((path) => !isResults(path));
  const parts = paths.filter(isResults).map((source) => ({ source, results: readResults(source) }));

  if (ungraded.length > 0)
    parts.push({ source: 'this run', results: await gradePaths(ungraded, options) });
  else if (exercise !== undefined || seed !== undefined)
    remark('--exercise and --seed change nothing in results that are already graded');

  const { results, warnings } = mergeResults(parts);
  for (const warning of warnings) remark(warning);
  await writeWholeFile(output, renderReport(results));
  console.log(receiptFor(results, output));
  return exitFor(results);
}
