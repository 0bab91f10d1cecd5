import { existsSync } from 'node:fs';
import { LIMITS } from '../engine/limits.js';
import type { Exercise } from '../engine/spec/exercise.js';
import { withUnixLineEnds } from '../engine/text/line-ends.js';
import { readText } from '../load/files/read-file.js';
import { filesOf, type Track } from '../load/track/track.js';
import { solutionName } from './solution-name.js';
import { stubSource } from './stub-source.js';
import { suiteSource } from './suite-source.js';

/** Escapes and indentation make a suite longer than its data. */
const SUITE_BYTES = 20 * LIMITS.specBytes;

export function isSuiteStale(track: Track, exercise: Exercise): boolean {
  const { suite } = filesOf(track, exercise.slug);
  return (
    !existsSync(suite) || withUnixLineEnds(readText(suite, SUITE_BYTES)) !== suiteSource(exercise)
  );
}

/** The text of the suite if it is stale, and of a stub if there is none, by path. */
export function generatedFiles(track: Track, exercise: Exercise): Map<string, string> {
  const { suite, stub, folder } = filesOf(track, exercise.slug);
  const files = new Map<string, string>();
  if (isSuiteStale(track, exercise)) files.set(suite, suiteSource(exercise));
  if (!solutionName(folder, exercise.slug)) files.set(stub, stubSource(exercise));
  return files;
}
