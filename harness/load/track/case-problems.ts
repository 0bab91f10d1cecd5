// Problems in an exercise's included cases that stop it from being graded.

import { existsSync } from 'node:fs';
import { groupBy } from '../../engine/group-by.js';
import {
  answerKey,
  type CanonicalData,
  type Case,
  callKey,
  groupsAround,
} from '../../engine/spec/canonical-data.js';
import type { Contract } from '../../engine/spec/definition.js';
import type { Problem } from '../../engine/spec/problem.js';
import { caseFaults } from './right-answer.js';

type Included = Contract & { cases: Case[] };

function howToExclude(uuid: string, testsToml: string): string {
  return `in ${testsToml}, put "include = false" under [${uuid}]`;
}

/** A file that was copied from upstream may hold dozens of such cases. */
function howToExcludeAll(uuid: string, testsToml: string, { document }: CanonicalData): string {
  const atOnce = `, or let \`probemark case import ${document.file} --write\` write that file`;
  return howToExclude(uuid, testsToml) + (existsSync(testsToml) ? '' : atOnce);
}

export function lineOf({ document }: CanonicalData, { path }: Case): number {
  return document.problemAt(path, '').line;
}

/** Exercism's format leaves the choice between a case and its replacement to the track. */
export function replacementProblems(
  { cases }: Included,
  data: CanonicalData,
  testsToml: string,
): Problem[] {
  const included = new Set(cases.map(({ uuid }) => uuid));
  const replaces = new Map(data.cases.map(({ uuid, reimplements }) => [uuid, reimplements]));
  return cases.flatMap(({ uuid, reimplements, path }) => {
    const passed = new Set([uuid]);
    for (let old = reimplements; old && !passed.has(old); old = replaces.get(old)) {
      passed.add(old);
      if (!included.has(old)) continue;
      const message = `this case and the one it replaces are both included; ${howToExcludeAll(old, testsToml, data)}`;
      return [data.document.problemAt([...path, 'reimplements'], message)];
    }
    return [];
  });
}

/** Invalid inputs, and wrong expected answers. */
export function caseProblems(exercise: Included, { document }: CanonicalData): Problem[] {
  return exercise.cases.flatMap((canonical) =>
    caseFaults(exercise, canonical).map(({ path, message }) =>
      document.problemAt([...canonical.path, ...path], message),
    ),
  );
}

/** Whether the case has the scenario `random`, and is not a number that a `tolerance` can judge. */
export function isRandomCase(
  { tolerance }: Pick<Contract, 'tolerance'>,
  data: CanonicalData,
  canonical: Case,
): boolean {
  const isEstimate = tolerance !== undefined && typeof canonical.expected === 'number';
  const isMarked = [canonical, ...groupsAround(data, canonical)].some(
    ({ scenarios }) => Array.isArray(scenarios) && scenarios.includes('random'),
  );
  return isMarked && !isEstimate;
}

/** Each case that makes the same call as an earlier one, with the first of those. */
export function repeatedCalls(cases: Case[]): [repeat: Case, first: Case][] {
  const replaced = new Set(cases.map(({ reimplements }) => reimplements));
  const current = cases.filter(({ uuid }) => !replaced.has(uuid));
  return groupBy(current, callKey).flatMap(([first, ...repeats]) =>
    repeats.map((repeat): [Case, Case] => [repeat, first]),
  );
}

/** Cases that even a right solution would fail, where probemark cannot work out the answers. */
export function unpassableProblems(
  exercise: Included,
  data: CanonicalData,
  testsToml: string,
): Problem[] {
  if (exercise.search) return [];
  const { problemAt } = data.document;
  const random = new Set(exercise.cases.filter((each) => isRandomCase(exercise, data, each)));
  const contradictions = repeatedCalls(exercise.cases.filter((each) => !random.has(each))).filter(
    ([repeat, first]) => answerKey(repeat) !== answerKey(first),
  );
  return [
    ...[...random].map(({ path, uuid, description }) =>
      problemAt(
        path,
        `${JSON.stringify(description)} has the scenario "random", so no fixed answer can judge it; ${howToExcludeAll(uuid, testsToml, data)}`,
      ),
    ),
    ...contradictions.map(([{ path, uuid }, first]) =>
      problemAt(
        [...path, 'expected'],
        `the case on line ${lineOf(data, first)} makes the same call but expects something else; correct one, or ${howToExclude(uuid, testsToml)}`,
      ),
    ),
  ];
}
