import { join } from 'node:path';
import { type Zippable, zipSync } from 'fflate';
import { withUnixLineEnds } from '../files/decode-text.js';
import { LIMITS } from '../files/limits.js';
import { readText } from '../files/read-file.js';
import { packageRoot } from '../package-root.js';
import type { Track } from '../spec/track.js';
import { shellQuoted } from '../text/shell-quoted.js';
import {
  CARRIED_DEPENDENCY,
  carriedExercise,
  carriedPackage,
  jsonFile,
  TARBALL,
} from '../workspace/carried.js';
import { type FileSet, modeOf } from '../workspace/tarball.js';
import type { Scoring } from './gradescope-results.js';

const UNIX = 3;
const REGULAR_FILE = 0o100000;

function script(name: string): string {
  const path = join(packageRoot, 'harness', 'courses', 'autograder', name);
  return withUnixLineEnds(readText(path, LIMITS.sourceBytes));
}

function zipOf(files: FileSet): Buffer {
  const entries: Zippable = {};
  for (const [path, content] of files)
    entries[path] = [content, { os: UNIX, attrs: (REGULAR_FILE | modeOf(content)) * 2 ** 16 }];
  // A zip's dates are local, so this one is the same bytes in every time zone.
  return Buffer.from(zipSync(entries, { mtime: new Date(2000, 0, 1) }));
}

/** Gradescope's two scripts, the running package, and the exercise as a track of one. */
export function autograderZip(
  track: Track,
  slug: string,
  { points, halvingShare }: Scoring,
  seed: number,
): Buffer {
  const settings = `--points ${points} --halving-share ${halvingShare} --seed ${seed} -- ${shellQuoted(slug, 'linux')}`;
  const manifest = { name: 'autograder', private: true, dependencies: CARRIED_DEPENDENCY };
  return zipOf(
    new Map([
      ['setup.sh', Buffer.from(script('setup.sh'))],
      ['run_autograder', Buffer.from(script('run_autograder').replace('SETTINGS', () => settings))],
      ['package.json', jsonFile(manifest)],
      [TARBALL, carriedPackage()],
      ...carriedExercise(track, slug),
    ]),
  );
}
