import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { devDependencies } from '../../package.json';
import { LIMITS } from '../files/limits.js';
import { readText } from '../files/read-file.js';
import { UserError } from '../files/user-error.js';
import { loadExercise } from '../spec/exercise.js';
import { readJsonDocument } from '../spec/json-document.js';
import { findTrack, shippedTrack, type Track } from '../spec/track.js';
import { isRecord } from '../spec/value.js';
import { shellQuoted } from '../text/shell-quoted.js';
import { CARRIED_DEPENDENCY, carriedExercise, carriedPackage, TARBALL } from './carried.js';
import { exerciseFiles, suiteName } from './exercise-files.js';
import { projectFiles, SCRIPT_STEPS, type Step } from './project-files.js';
import { writeNewFiles } from './write-new.js';

export interface Workspace {
  /** The file that the student edits. */
  solution: string;
  written: string[];
  kept: string[];
  /** Commands that work in the workspace, in order. */
  steps: Step[];
}

/** Whether the folder has a `package.json` that `start` did not write. */
function isOtherProject(folder: string, slug: string): boolean {
  const path = join(folder, 'package.json');
  if (!existsSync(path)) return false;
  const { value } = readJsonDocument(path);
  if (!isRecord(value)) return true;
  const { name, scripts, devDependencies: tools } = value;
  const isWorkspace =
    isRecord(tools) &&
    tools.probemark === CARRIED_DEPENDENCY.probemark &&
    isRecord(scripts) &&
    scripts.grade !== undefined;
  if (isWorkspace && name !== slug && existsSync(join(folder, suiteName(`${name}`))))
    throw new UserError(`${folder} is the workspace of ${name}; give ${slug} a folder of its own`);
  return !isWorkspace;
}

/** That project has none of our scripts, and may have a test file of its own under our name. */
function guestSteps(folder: string, slug: string, solution: string): Step[] {
  const suite = suiteName(slug);
  const isOurSuite = readText(join(folder, suite), 4 * LIMITS.specBytes).includes(
    'probemark/suite',
  );
  const [vitestMajor] = /\d+/.exec(devDependencies.vitest) as RegExpExecArray;
  const test: Step = [
    `npx --no-install vitest run ${shellQuoted(suite)}`,
    'Run the cases as vitest tests',
  ];
  return [
    [
      `npm install --save-dev ./${TARBALL}${isOurSuite ? ` vitest@${vitestMajor}` : ''}`,
      'Add it to the project that is there',
    ],
    [`npx --no-install probemark grade ${shellQuoted(solution)}`, 'Grade your solution'],
    ...(isOurSuite ? [test] : []),
  ];
}

/** Makes a workspace, or adds what an existing one lacks. It changes no file that is there. */
export function startWorkspace(track: Track, slug: string, folder: string): Workspace {
  const exercise = loadExercise(track, slug);
  const isGuest = isOtherProject(folder, slug);
  // Otherwise `grade` in the workspace would find another track, or none with this exercise.
  const needsExercise = [track, findTrack(folder)].some(({ root }) => root !== shippedTrack.root);
  const { solution, files } = exerciseFiles(track, exercise, folder);
  const outcome = writeNewFiles(
    folder,
    new Map([
      ...files,
      ...(isGuest ? [] : projectFiles(exercise, solution)),
      [TARBALL, carriedPackage()],
      ...(needsExercise ? carriedExercise(track, slug) : []),
    ]),
  );
  return {
    solution,
    ...outcome,
    steps: isGuest ? guestSteps(folder, slug, solution) : SCRIPT_STEPS,
  };
}
