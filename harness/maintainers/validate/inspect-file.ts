import { existsSync } from 'node:fs';
import { isCanonicalData } from '#validators';
import { LIMITS } from '../../engine/limits.js';
import { type CanonicalData, type Case, readLeniently } from '../../engine/spec/canonical-data.js';
import type { ExerciseDefinition } from '../../engine/spec/definition.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { scanJson } from '../../engine/spec/json-document.js';
import { InvalidFileError, type Problem } from '../../engine/spec/problem.js';
import { schemaProblems } from '../../engine/spec/schema-problems.js';
import { UserError } from '../../engine/user-error.js';
import { readJsonDocument, readText } from '../../load/files/read-file.js';
import {
  caseProblems,
  lineOf,
  repeatedCalls,
  replacementProblems,
  unpassableProblems,
} from '../../load/track/case-problems.js';
import { ANSWERS_ONLY, assembleExercise, definitionOf } from '../../load/track/load-exercise.js';
import { readDefinition } from '../../load/track/read-definition.js';
import { scanTestsToml } from '../../load/track/tests-toml.js';
import { filesOf, shippedTrack, slugsOf, type Track } from '../../load/track/track.js';
import { selectionProblems, selectionWarnings } from './selection-problems.js';
import { reimplementsProblems, repeatedUuidProblems } from './uuid-problems.js';

/** The result of checking one file of canonical data. */
export interface Inspection {
  file: string;
  problems: Problem[];
  warnings?: Problem[];
  /** Absent when the file is not JSON. */
  data?: CanonicalData;
}

/** One of the track's exercises: its cases, its `exercise.json` and its `tests.toml`. */
export function inspectExercise(track: Track, slug: string): Inspection {
  const { canonicalData: file, testsToml } = filesOf(track, slug);
  const found: Problem[][] = [];
  const data = dataIn(file, found);
  const definition = definitionIn(track, slug, found);
  const toml = existsSync(testsToml)
    ? attempt(testsToml, found, () =>
        scanTestsToml(readText(testsToml, LIMITS.specBytes), testsToml),
      )
    : { problems: [], selections: [] };
  found.push(toml?.problems ?? []);
  if (!data) return { file, problems: found.flat() };

  if (data.slug !== slug && data.slug !== '') {
    const message = `"exercise" differs from the file's name; rename the file to ${data.slug}.json, or correct it here`;
    found.push([data.document.problemAt(['exercise'], message)]);
  }
  const selections = toml?.selections;
  const exercise = assembleExercise(slug, definition ?? ANSWERS_ONLY, data.cases, selections ?? []);
  if (selections) {
    found.push(selectionProblems(selections, data), replacementProblems(exercise, data, testsToml));
  }
  const current = currentCases(exercise);
  found.push(unpassableProblems(current, data, testsToml));
  if (definition) {
    found.push(definedProblems(current, data), unresolvedNames(track, slug, definition, data));
  }
  const warnings =
    selections && existsSync(testsToml) ? selectionWarnings(selections, data, testsToml) : [];
  return { file, data, problems: found.flat(), warnings };
}

/** A file from elsewhere. It holds old cases beside their replacements, and selects none. */
export function inspectExternalFile(track: Track, file: string): Inspection {
  const found: Problem[][] = [];
  const data = dataIn(file, found);
  if (data && slugsOf(track).includes(data.slug)) {
    const definition = definitionIn(track, data.slug, found);
    const exercise = definition && assembleExercise(data.slug, definition, data.cases, []);
    if (exercise) found.push(definedProblems(currentCases(exercise), data));
  }
  return { file, data, problems: found.flat() };
}

/** Why the `wanted` cases of a well-formed file from elsewhere cannot be added to the track. */
export function inspectImport(track: Track, data: CanonicalData, wanted: Case[]): Problem[] {
  const { slug } = data;
  const definition = definitionOf(track, slug);
  const exercise = currentCases(assembleExercise(slug, definition, wanted, []));
  return [
    ...repeatedUuidProblems([data]),
    ...reimplementsProblems(data),
    ...(existsSync(filesOf(track, slug).definition) ? definedProblems(exercise, data) : []),
  ];
}

/** The result of `read`, or undefined if it throws a `UserError`, which is added to `found`. */
function attempt<T>(file: string, found: Problem[][], read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const whole = { file, line: 1, column: 1, message: error.message };
    found.push(error instanceof InvalidFileError ? error.problems : [whole]);
    return undefined;
  }
}

function dataIn(file: string, found: Problem[][]): CanonicalData | undefined {
  const { problems = [], document } =
    attempt(file, found, () => scanJson(readText(file, LIMITS.specBytes), file)) ?? {};
  found.push(problems);
  if (!document) return undefined;
  const data = readLeniently(document);
  found.push(schemaProblems(document, isCanonicalData), reimplementsProblems(data));
  return data;
}

function definitionIn(
  track: Track,
  slug: string,
  found: Problem[][],
): ExerciseDefinition | undefined {
  const file = filesOf(track, slug).definition;
  return existsSync(file) ? attempt(file, found, () => readDefinition(file)) : undefined;
}

/** Without the cases that are malformed, or that were replaced, perhaps for being wrong. */
function currentCases(exercise: Exercise): Exercise {
  const replaced = new Set(
    exercise.cases
      .filter((each) => each.reimplements !== each.uuid)
      .map((each) => each.reimplements),
  );
  const cases = exercise.cases.filter(({ uuid, property }) => property && !replaced.has(uuid));
  return { ...exercise, cases };
}

function definedProblems(exercise: Exercise, data: CanonicalData): Problem[] {
  const { problemAt } = data.document;
  return [
    ...caseProblems(exercise, data),
    ...repeatedCalls(exercise.cases).map(([{ path }, first]) =>
      problemAt(
        [...path, 'input'],
        `the case on line ${lineOf(data, first)} has the same input; change this one, or remove it`,
      ),
    ),
  ];
}

/** Names in an `exercise.json` that refer to nothing. */
function unresolvedNames(
  track: Track,
  slug: string,
  { functions = {}, search }: ExerciseDefinition,
  data: CanonicalData,
): Problem[] {
  const { problemAt } = readJsonDocument(filesOf(track, slug).definition);
  if (!search) {
    return Object.keys(functions)
      .filter((name) => !data.cases.some(({ property }) => property === name))
      .map((name) =>
        problemAt(['functions', name], `no case calls "${name}"; correct it, or remove it`),
      );
  }
  const other = search.interpolationExercise;
  if (other === undefined || [track, shippedTrack].flatMap(slugsOf).includes(other)) return [];
  const message = `there is no exercise "${other}"; correct it, or remove it`;
  return [problemAt(['search', 'interpolationExercise'], message)];
}
