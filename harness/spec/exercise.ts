import { existsSync } from 'node:fs';
import { InvalidFileError, type Problem } from '../files/problem.js';
import { UserError } from '../files/user-error.js';
import { closest } from '../text/closest.js';
import { capitalised } from '../text/words.js';
import { type CanonicalData, type Case, canonicalDataOf } from './canonical-data.js';
import { type Contract, type ExerciseDefinition, withSearchDefaults } from './definition.js';
import { inputFaults } from './input-faults.js';
import { readJsonDocument } from './json-document.js';
import { readDefinition } from './read-definition.js';
import { readTestsToml, type Selection } from './tests-toml.js';
import { filesOf, slugsOf, type Track } from './track.js';

/** Plain data, so that it can be sent to a worker. */
export interface Exercise extends Contract {
  title: string;
  blurb: string;
  position: number;
  kata: boolean;
  /** The cases that `tests.toml` includes. */
  cases: Case[];
}

/** Throws a `UserError` for an unknown slug, and for files that could not be graded from. */
export function loadExercise(track: Track, slug: string): Exercise {
  requireSlug(track, slug);
  const files = filesOf(track, slug);
  const data = canonicalDataOf(readJsonDocument(files.canonicalData));
  const exercise = assembleExercise(
    slug,
    definitionOf(track, slug),
    data,
    readTestsToml(files.testsToml),
  );
  const problems = [...replacementProblems(exercise, data), ...inputProblems(exercise, data)];
  if (problems.length > 0) throw new InvalidFileError(problems);
  if (exercise.cases.length === 0) throw new UserError(`${files.testsToml} excludes every case`);
  return exercise;
}

export function requireSlug(track: Track, slug: string): void {
  const slugs = slugsOf(track);
  if (slugs.includes(slug)) return;
  const meant = closest(slug, slugs);
  const advice = meant ? `did you mean ${meant}?` : '`probemark list` shows them all';
  throw new UserError(`there is no exercise "${slug}"; ${advice}`);
}

/** An exercise with no `exercise.json` is graded on its answers alone. */
export function definitionOf(track: Track, slug: string): ExerciseDefinition {
  const file = filesOf(track, slug).definition;
  return existsSync(file) ? readDefinition(file) : { formatVersion: 1 };
}

/** Joins an exercise's three files without checking them against each other. */
export function assembleExercise(
  slug: string,
  definition: ExerciseDefinition,
  data: CanonicalData,
  selections: Selection[],
): Exercise {
  const excluded = new Set(selections.filter(({ include }) => !include).map(({ uuid }) => uuid));
  const cases = data.cases.filter(({ uuid }) => !excluded.has(uuid));
  const { search, functions, tolerance } = definition;
  return {
    slug,
    title: definition.title ?? capitalised(slug.replaceAll('-', ' ')),
    blurb: definition.blurb ?? '',
    position: definition.position ?? Number.MAX_SAFE_INTEGER,
    kata: definition.kata ?? false,
    functions: search ? { ...functions } : { ...functionsCalledBy(cases), ...functions },
    ...(tolerance !== undefined && { tolerance }),
    ...(search && { search: withSearchDefaults(search) }),
    cases,
  };
}

function functionsCalledBy(cases: Case[]): Record<string, string[]> {
  const parameters = new Map<string, string[]>();
  for (const { property, input } of cases) {
    const known = parameters.get(property) ?? [];
    parameters.set(property, [...new Set([...known, ...Object.keys(input)])]);
  }
  return Object.fromEntries(parameters);
}

/** Exercism's format leaves the choice between a case and its replacement to the track. */
export function replacementProblems({ cases }: Exercise, { document }: CanonicalData): Problem[] {
  const included = new Set(cases.map(({ uuid }) => uuid));
  return cases
    .filter(({ uuid, reimplements = '' }) => reimplements !== uuid && included.has(reimplements))
    .map(({ path, reimplements }) =>
      document.problemAt(
        [...path, 'reimplements'],
        `this case and the one it replaces are both included; in the exercise's tests.toml, put "include = false" under [${reimplements}]`,
      ),
    );
}

function inputProblems(exercise: Exercise, { document }: CanonicalData): Problem[] {
  return exercise.cases.flatMap((canonical) =>
    inputFaults(exercise, canonical).map(({ path, message }) =>
      document.problemAt([...canonical.path, ...path], message),
    ),
  );
}
