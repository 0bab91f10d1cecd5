import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { withUnixLineEnds } from '../files/decode-text.js';
import { LIMITS } from '../files/limits.js';
import { readText } from '../files/read-file.js';
import { writeWholeFile } from '../files/write-file.js';
import type { Exercise } from '../spec/exercise.js';
import { filesOf, type Track } from '../spec/track.js';
import { SOURCE_EXTENSIONS } from '../submission/submission.js';
import { stubSource } from './stub-source.js';
import { suiteSource } from './suite-source.js';

export function isSuiteStale(track: Track, exercise: Exercise): boolean {
  const { suite } = filesOf(track, exercise.slug);
  return (
    !existsSync(suite) ||
    withUnixLineEnds(readText(suite, 4 * LIMITS.specBytes)) !== suiteSource(exercise)
  );
}

/** Writes the suite if it is stale, and a stub if there is none. Returns the files written. */
export async function generate(track: Track, exercise: Exercise): Promise<string[]> {
  const { suite, stub, folder } = filesOf(track, exercise.slug);
  const hasStub = SOURCE_EXTENSIONS.some((extension) =>
    existsSync(join(folder, exercise.slug + extension)),
  );
  const files = new Map<string, string>();
  if (isSuiteStale(track, exercise)) files.set(suite, suiteSource(exercise));
  if (!hasStub) files.set(stub, stubSource(exercise));
  for (const [path, text] of files) await writeWholeFile(path, text);
  return [...files.keys()];
}
