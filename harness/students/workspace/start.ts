import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { devDependencies } from '../../../package.json';
import { isPython } from '../../engine/languages/names.js';
import { LIMITS } from '../../engine/limits.js';
import type { LanguageName } from '../../engine/results/result.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { isRecord } from '../../engine/spec/value.js';
import { UserError } from '../../engine/user-error.js';
import { TARBALL } from '../../load/downloads/unpack/file-kinds.js';
import { readJsonDocument, readText } from '../../load/files/read-file.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { findTrack, shippedTrack, type Track } from '../../load/track/track.js';
import { shellQuoted } from '../../report/terminal/shell-quoted.js';
import { CARRIED_DEPENDENCY, carriedExercise, carriedPackage, carriesPython } from './carried.js';
import { exerciseFiles, pythonName, suiteName } from './exercise-files.js';
import { projectFiles, RUN_KATA, RUN_TESTS, type Step, scriptSteps } from './project-files.js';
import type { FileSet } from './tarball.js';
import { writeNewFiles } from './write-new.js';

export interface Workspace {
  /** The file that the student edits. */
  solution: string;
  written: string[];
  kept: string[];
  /** Commands that work in the workspace, in order. */
  steps: Step[];
  /** Why the steps leave vitest out, if the path is the reason. */
  caveat?: string;
}

/** A colon splits the PATH that npm gives to scripts, and Node loads no module past a backslash. */
const BREAKS_NPM = sep === '/' ? /[:\\]/ : /;/;
/** vitest reads a path as a URL. */
const BREAKS_VITEST = /[#?]|%[\da-f]{2}/i;

function holdsExercise(folder: string, slug: string): boolean {
  return [suiteName(slug), pythonName(slug)].some((name) => existsSync(join(folder, name)));
}

/** A workspace keeps its language, as its copy of the grader and its scripts were made for that. */
function languageFor(folder: string, slug: string, asked?: LanguageName): LanguageName {
  const isStarted = existsSync(join(folder, TARBALL));
  const isInPython =
    isStarted && !existsSync(join(folder, suiteName(slug))) && carriesPython(folder);
  const own = isInPython ? 'python' : 'javascript';
  if (isStarted && asked && asked !== own)
    throw new UserError(`${folder} is a workspace for ${own}; give ${asked} a folder of its own`);
  if (asked === 'python' && !carriesPython(folder))
    throw new UserError(
      'this copy of probemark came with a JavaScript workspace, and has no Python; use the one that made that',
    );
  return asked ?? own;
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
  if (isWorkspace && name !== slug && holdsExercise(folder, `${name}`))
    throw new UserError(`${folder} is the workspace of ${name}; give ${slug} a folder of its own`);
  return !isWorkspace;
}

/** That project has none of our scripts, and may have a test file of its own under our name. */
function guestSteps(folder: string, { slug, kata }: Exercise, solution: string): Step[] {
  const suite = suiteName(slug);
  const isOurSuite =
    !isPython(solution) &&
    readText(join(folder, suite), 4 * LIMITS.specBytes).includes('probemark/suite');
  const [vitestMajor] = /\d+/.exec(devDependencies.vitest) as RegExpExecArray;
  const test: Step = [`npx --no-install vitest run ${shellQuoted(suite)}`, RUN_TESTS];
  const compare: Step = ['npx --no-install probemark kata', RUN_KATA];
  return [
    [
      `npm install --save-dev ./${TARBALL}${isOurSuite ? ` vitest@${vitestMajor}` : ''}`,
      'Add it to the project that is there',
    ],
    [`npx --no-install probemark grade ${shellQuoted(solution)}`, 'Grade your solution'],
    ...(isOurSuite ? [test] : []),
    ...(kata && !isPython(solution) ? [compare] : []),
  ];
}

/** Inside the exercise's own workspace, a second one would only hide the first. */
export function defaultFolder(slug: string): string {
  return existsSync(TARBALL) && holdsExercise('.', slug) ? '.' : slug;
}

/** Makes a workspace, or adds what an existing one lacks. It changes no file that is there. */
export function startWorkspace(
  track: Track,
  slug: string,
  folder: string,
  asked?: LanguageName,
): Workspace {
  const exercise = loadExercise(track, slug);
  const [breaksNpm] = BREAKS_NPM.exec(resolve(folder)) ?? [];
  if (breaksNpm)
    throw new UserError(
      `npm cannot run in ${resolve(folder)}; choose a path with no "${breaksNpm}"`,
    );
  const isGuest = isOtherProject(folder, slug);
  const language = languageFor(folder, slug, asked);
  // Otherwise `grade` in the workspace would find another track, or none with this exercise.
  const needsExercise = [track, findTrack(folder)].some(({ root }) => root !== shippedTrack.root);
  const { solution, files } = exerciseFiles(track, exercise, folder, language);
  // Packing is most of the work, so it is done only for a folder that needs it.
  const tarball: FileSet = new Map(
    existsSync(join(folder, TARBALL)) ? [] : [[TARBALL, carriedPackage(language)]],
  );
  const outcome = writeNewFiles(
    folder,
    new Map([
      ...files,
      ...(isGuest ? [] : projectFiles(exercise, solution)),
      ...tarball,
      ...(needsExercise ? carriedExercise(track, slug) : []),
    ]),
  );
  const steps = isGuest ? guestSteps(folder, exercise, solution) : scriptSteps(exercise, solution);
  const [breaksVitest] = BREAKS_VITEST.exec(resolve(folder)) ?? [];
  if (!breaksVitest || language === 'python') return { solution, ...outcome, steps };
  return {
    solution,
    ...outcome,
    steps: steps.filter(([, purpose]) => purpose !== RUN_TESTS),
    caveat: `vitest cannot run under a path that holds "${breaksVitest}". Move the folder if you want to use it.`,
  };
}
