import { CHECK_TITLES } from '../engine/results/check-titles.js';
import type { Checks } from '../engine/results/result.js';
import { searchOfCase } from '../engine/searches/canonical.js';
import { kindOf, unusedSettings } from '../engine/searches/kinds.js';
import { type CanonicalCase, type Case, expectsError } from '../engine/spec/canonical-data.js';
import type { Contract } from '../engine/spec/definition.js';
import type { Exercise } from '../engine/spec/exercise.js';
import { sourceOf } from '../engine/spec/source-of.js';
import type { Value } from '../engine/spec/value.js';
import { openChecks } from '../engine/summaries.js';

/** Tools look for these anywhere in a file's text, and so would find them in a string too. */
const DIRECTIVES = /@(?=vitest-|jest-|module-tag)|=(?<=sourceMappingURL=)|\.(?<=import\.)(?=meta)/g;

function literalOf(value: Value | undefined): string {
  return sourceOf(value).replace(DIRECTIVES, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);
}

function indented(lines: string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

function separated(blocks: string[][]): string[] {
  return blocks.flatMap((block, nth) => (nth === 0 ? block : ['', ...block]));
}

function describeBlock(title: string, blocks: string[][], options: string = ''): string[] {
  return [`describe(${literalOf(title)}, ${options}() => {`, ...indented(separated(blocks)), '});'];
}

/** The expression in a suite that tests one case. */
function caseSource(contract: Contract, canonical: CanonicalCase): string {
  const { property, input, expected } = canonical;
  const values = (contract.functions[property] ?? []).map((key) =>
    Object.hasOwn(input, key) ? input[key] : undefined,
  );
  const args = [
    property,
    ...values.slice(0, values.findLastIndex((value) => value !== undefined) + 1),
  ];
  const call = `suite.call(${args.map(literalOf).join(', ')})`;
  if (!expectsError(expected)) return `${call}.returns(${literalOf(expected)})`;
  const wanted = searchOfCase(contract, canonical).expected;
  return `${call}.throws(${literalOf((wanted.kind === 'throws' && wanted.message) || expected.error)})`;
}

function caseBlocks(exercise: Exercise, cases: Case[], depth: number): string[][] {
  const blocks: string[][] = [];
  for (let at = 0; at < cases.length; ) {
    const first = cases[at] as Case;
    const group = first.groups[depth];
    if (group === undefined) {
      blocks.push([`test(${literalOf(first.description)},`, `  ${caseSource(exercise, first)});`]);
      at++;
      continue;
    }
    const members: Case[] = [];
    while (cases[at]?.groups[depth] === group) members.push(cases[at++] as Case);
    blocks.push(describeBlock(group, caseBlocks(exercise, members, depth + 1)));
  }
  return blocks;
}

function definitionLines(
  { functions, tolerance, search }: Exercise,
  formatVersion: number,
): string[] {
  // A setting that the kind does not take is its default, and would only puzzle a reader.
  const isTaken = ([key]: [string, unknown]): boolean =>
    !search || !unusedSettings(search).includes(key);
  const entries = (fields: object): string[] =>
    Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .filter(isTaken)
      .map(([key, value]) => `${key}: ${literalOf(value as Value)},`);
  const searchLines = search ? ['search: {', ...indented(entries(search)), '},'] : [];
  return [
    'definition: {',
    ...indented([...entries({ formatVersion, functions, tolerance }), ...searchLines]),
    '},',
  ];
}

/** The text of `<slug>.test.ts`. Whatever comes from the cases is written as an escaped literal. */
export function suiteSource(exercise: Exercise): string {
  const { slug, cases, search } = exercise;
  const checks = (Object.keys(openChecks(exercise)) as (keyof Checks)[]).map((check) => [
    `test(${literalOf(CHECK_TITLES[check])}, suite.check(${literalOf(check)}));`,
  ]);
  const wider = search ? [describeBlock('the wider searches', checks)] : [];
  const formatVersion = search ? kindOf(search).since : 1;
  // The first release ignores a suite's version, and would judge a kind that it lacks as another.
  const guard = [
    '// If the next line fails, this probemark is too old for the suite: upgrade it.',
    `suite.requireFormat(${formatVersion});`,
  ];
  const options = [
    'url: import.meta.url,',
    `slug: ${literalOf(slug)},`,
    `watch: () => import(${literalOf(`./${slug}.js`)}),`,
  ];
  return [
    '// Written by `probemark generate` from the canonical data. Change that, not this file.',
    'import { openSuite } from "probemark/suite";',
    'import { describe, test } from "vitest";',
    '',
    'const suite = openSuite({',
    ...indented([...options, ...definitionLines(exercise, formatVersion)]),
    '});',
    ...(formatVersion > 1 ? guard : []),
    '',
    ...describeBlock(slug, [...caseBlocks(exercise, cases, 0), ...wider], '{ timeout: 120_000 }, '),
    '',
  ].join('\n');
}
