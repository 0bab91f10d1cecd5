import { existsSync } from 'node:fs';
import { basename, dirname, extname } from 'node:path';
import { UserError } from '../../files/user-error.js';
import { writeWholeFile } from '../../files/write-file.js';
import { gradeSubmission } from '../../grading/grade.js';
import { coloursFor, PLAIN } from '../../report/terminal.js';
import { submissionText } from '../../report/text.js';
import type { Results } from '../../results/result.js';
import { DEFAULT_SEED, planFor } from '../../searches/plan.js';
import { loadExercise } from '../../spec/exercise.js';
import { findTrack, slugsOf } from '../../spec/track.js';
import { Exit } from '../exit-status.js';

interface Options {
  exercise?: string;
  format: 'text' | 'json';
  output?: string;
  seed?: number;
}

export async function run(
  paths: string[],
  { exercise, format, output, seed = DEFAULT_SEED }: Options,
): Promise<Exit> {
  const track = findTrack();
  const absent = paths.find((path) => !existsSync(path));
  if (absent) throw new UserError(`cannot read ${absent}: no such file or folder`);
  const slug = exercise ?? slugsOf(track).find((candidate) => paths[0]?.includes(candidate));
  if (!slug) throw new UserError('cannot tell which exercise this is; name it with --exercise');
  const plan = planFor(loadExercise(track, slug), seed);

  const results: Results = { schemaVersion: 1, seed, submissions: [] };
  for (const path of paths) {
    const submission = {
      name: basename(path, extname(path)),
      path,
      entry: path,
      root: dirname(path),
    };
    results.submissions.push(await gradeSubmission(submission, plan));
  }
  const colours = output ? PLAIN : coloursFor(process.stdout);
  const text =
    format === 'json'
      ? `${JSON.stringify(results)}\n`
      : results.submissions.map((result) => submissionText(result, colours)).join('\n');
  if (output) await writeWholeFile(output, text);
  else process.stdout.write(text);
  return results.submissions.every(({ status }) => status === 'pass') ? Exit.passed : Exit.failed;
}
