import { extname } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { requireSafeOutput } from '../../load/downloads/safe-output.js';
import { writeWholeFile } from '../../load/files/write-file.js';
import { findTrack, slugsOf } from '../../load/track/track.js';
import { type Format, formatResults } from '../../report/format.js';
import { receiptFor } from '../../report/terminal/class-summary.js';
import { coloursFor, PLAIN } from '../../report/terminal/terminal.js';
import { workspaceFiles } from '../../students/workspace/workspace-files.js';
import type { Exit } from '../exit-status.js';
import { exitFor, type GradingOptions, gradePaths, remark } from '../grade-paths.js';

/** Up to this many submissions, when each was named by itself, are shown in full. */
const A_FEW = 10;

/** The line that says so, with a blank one above it and the cursor's below. */
const ROWS_OF_WATCHING = 3;

const MEANT_FOR: Record<string, string> = {
  '.csv': '--format csv',
  '.json': '--format json',
  '.xml': '--format junit',
  '.html': 'probemark report',
};

interface Options extends GradingOptions {
  format: Format;
  output?: string;
  input?: string;
  showFix?: boolean;
}

export async function run(named: string[], given: Options): Promise<Exit> {
  const options = { ...given, isWorkspace: named.length === 0 };
  const { output, exercise, input, format } = options;
  if (input !== undefined && format !== 'text')
    throw new UserError(`--input draws a search as text, so it cannot go with --format ${format}`);
  if (options.showFix && format !== 'text' && format !== 'json')
    throw new UserError(
      `--show-fix prints a diff as text, so it cannot go with --format ${format}`,
    );
  // Asked again on each save, as a workspace's solution may have been renamed.
  const paths = (): string[] =>
    named.length > 0 ? named : workspaceFiles(slugsOf(findTrack()), exercise);

  const once = async (): Promise<Exit> =>
    input === undefined
      ? grade(paths(), options)
      : (await import('../draw-input.js')).drawInput(paths(), input, options);
  if (!options.watch) return once();
  const { keepGrading } = await import('../keep-grading.js');
  return keepGrading(named.length > 0 ? named : ['.'], output, once);
}

async function grade(paths: string[], options: Options): Promise<Exit> {
  const { format, output, shard } = options;
  if (output !== undefined) requireSafeOutput(output, paths);
  const meant = format === 'text' && MEANT_FOR[extname(output ?? '').toLowerCase()];
  if (meant) remark(`${output} will hold plain text; you may want ${meant}`);
  const results = await gradePaths(paths, options);

  const isOneByOne = results.submissions.length <= Math.min(paths.length, A_FEW);
  const text = await formatResults(results, format, {
    colours: output === undefined ? coloursFor(process.stdout) : PLAIN,
    inFull: options.showFix || (isOneByOne && !shard && !results.partial),
    showsFixes: options.showFix,
  });
  const isWatched = options.watch && format === 'text' && typeof text === 'string';
  if (output === undefined) process.stdout.write(isWatched ? await onOneScreen(text) : text);
  else await writeWholeFile(output, text);
  if (output !== undefined && process.stderr.isTTY) console.error(receiptFor(results, output));
  return exitFor(results);
}

async function onOneScreen(text: string): Promise<string> {
  const { isTTY, rows, columns } = process.stdout;
  if (!isTTY || !rows || !columns) return text;
  const { fitToScreen } = await import('../../students/study/fit-to-screen.js');
  return fitToScreen(text, { rows: rows - ROWS_OF_WATCHING, columns });
}
