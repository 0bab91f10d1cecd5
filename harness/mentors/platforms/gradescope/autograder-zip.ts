import { join } from 'node:path';
import { LIMITS } from '../../../engine/limits.js';
import { withUnixLineEnds } from '../../../engine/text/line-ends.js';
import { TARBALL } from '../../../load/downloads/unpack/file-kinds.js';
import { readText } from '../../../load/files/read-file.js';
import type { Track } from '../../../load/track/track.js';
import { packageRoot } from '../../../package-root.js';
import { shellQuoted } from '../../../report/terminal/shell-quoted.js';
import {
  CARRIED_DEPENDENCY,
  carriedExercise,
  carriedPackage,
  jsonFile,
} from '../../../students/workspace/carried.js';
import { zipOf } from '../zip-of.js';
import type { AutograderSettings } from './gradescope-results.js';

function script(name: string): string {
  const path = join(packageRoot, 'harness/mentors/platforms/gradescope/autograder', name);
  return withUnixLineEnds(readText(path, LIMITS.sourceBytes));
}

/** Gradescope's two scripts, the running package, and the exercise as a track of one. */
export function autograderZip(
  track: Track,
  slug: string,
  { points, halvingShare, slipPenalty, visibility }: AutograderSettings,
  seed: number,
): Buffer {
  const settings = [
    `--points ${points} --halving-share ${halvingShare}`,
    ...(slipPenalty === undefined ? [] : [`--slip-penalty ${slipPenalty}`]),
    ...(visibility ? [`--visibility ${visibility}`] : []),
    `--seed ${seed} -- ${shellQuoted(slug, 'linux')}`,
  ].join(' ');
  const manifest = { name: 'autograder', private: true, dependencies: CARRIED_DEPENDENCY };
  return zipOf(
    new Map([
      ['setup.sh', Buffer.from(script('setup.sh'))],
      ['run_autograder', Buffer.from(script('run_autograder').replace('SETTINGS', () => settings))],
      ['package.json', jsonFile(manifest)],
      [TARBALL, carriedPackage('python')],
      ...carriedExercise(track, slug),
    ]),
  );
}
