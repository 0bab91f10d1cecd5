import { existsSync } from 'node:fs';
import { withSearchDefaults } from '../../engine/searches/kinds.js';
import {
  type CanonicalData,
  type Case,
  canonicalDataOf,
} from '../../engine/spec/canonical-data.js';
import type { Contract, ExerciseDefinition } from '../../engine/spec/definition.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { InvalidFileError, withStudentNotice } from '../../engine/spec/problem.js';
import { closest } from '../../engine/text/closest.js';
import { capitalised } from '../../engine/text/words.js';
import { UserError } from '../../engine/user-error.js';
import { readJsonDocument } from '../files/read-file.js';
import { caseProblems, replacementProblems, unpassableProblems } from './case-problems.js';
import { NewerFormatError, readDefinition } from './read-definition.js';
import { readTestsToml, type Selection } from './tests-toml.js';
import { filesOf, slugsOf, type Track } from './track.js';

/** Throws a `UserError` for an unknown slug, and for files that could not be graded from. */
export function loadExercise(track: Track, slug: string): Exercise {
  requireSlug(track, slug);
  try {
    return requireGradable(track, readExercise(track, slug));
  } catch (error) {
    if (error instanceof UserError && !(error instanceof NewerFormatError))
      error.message = withStudentNotice(error.message);
    throw error;
  }
}

/** An exercise beside all of its canonical data, included or not. */
interface ExerciseWithData {
  exercise: Exercise;
  data: CanonicalData;
}

/** Each file must be well formed, but the cases may be faulty: this is for the commands that fix them. */
export function readExercise(track: Track, slug: string): ExerciseWithData {
  requireSlug(track, slug);
  const files = filesOf(track, slug);
  const data = canonicalDataOf(readJsonDocument(files.canonicalData));
  const selections = readTestsToml(files.testsToml);
  return {
    exercise: assembleExercise(slug, definitionOf(track, slug), data.cases, selections),
    data,
  };
}

export function requireGradable(track: Track, { exercise, data }: ExerciseWithData): Exercise {
  const { testsToml } = filesOf(track, exercise.slug);
  const problems = [
    ...replacementProblems(exercise, data, testsToml),
    ...caseProblems(exercise, data),
    ...unpassableProblems(exercise, data, testsToml),
  ];
  if (problems.length > 0) throw new InvalidFileError(problems);
  if (exercise.cases.length > 0) return exercise;
  throw new UserError(`${testsToml} excludes every case`);
}

export function requireSlug(track: Track, slug: string): void {
  const slugs = slugsOf(track);
  if (slugs.includes(slug)) return;
  const meant = closest(slug, slugs);
  const advice = meant ? `did you mean ${meant}?` : '`probemark list` shows them all';
  throw new UserError(`there is no exercise "${slug}"; ${advice}`);
}

/** The definition of an exercise that has no `exercise.json`. */
export const ANSWERS_ONLY: ExerciseDefinition = { formatVersion: 1 };

export function definitionOf(track: Track, slug: string): ExerciseDefinition {
  const file = filesOf(track, slug).definition;
  return existsSync(file) ? readDefinition(file) : ANSWERS_ONLY;
}

/** Joins an exercise's three files without checking them against each other. */
export function assembleExercise(
  slug: string,
  definition: ExerciseDefinition,
  all: Case[],
  selections: Selection[],
): Exercise {
  const excluded = new Set(selections.filter(({ include }) => !include).map(({ uuid }) => uuid));
  const cases = all.filter(({ uuid }) => !excluded.has(uuid));
  const { search, functions, tolerance, level, knownAs } = definition;
  return {
    slug,
    title: definition.title ?? capitalised(slug.replaceAll('-', ' ')),
    blurb: definition.blurb ?? '',
    position: definition.position ?? Number.MAX_SAFE_INTEGER,
    ...(level && { level }),
    ...(knownAs && { knownAs }),
    kata: definition.kata ?? false,
    functions: search ? { ...functions } : functionsCalledBy(cases, functions),
    ...(tolerance !== undefined && { tolerance }),
    ...(search && { search: withSearchDefaults(search) }),
    cases,
  };
}

/** Parameters that are not `declared` come in the order in which the cases first use them. */
function functionsCalledBy(
  cases: Case[],
  declared: Contract['functions'] = {},
): Contract['functions'] {
  const parameters = new Map<string, string[]>();
  for (const { property, input } of cases) {
    const used = [...new Set([...(parameters.get(property) ?? []), ...Object.keys(input)])];
    parameters.set(property, (Object.hasOwn(declared, property) && declared[property]) || used);
  }
  return Object.fromEntries(parameters);
}
