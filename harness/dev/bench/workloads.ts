import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import type { LanguageName } from '../../engine/results/result.js';
import { expectsError } from '../../engine/spec/canonical-data.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { sourceOf } from '../../engine/spec/source-of.js';
import type { Submission } from '../../load/solution/submission.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { knownSolutions } from '../../maintainers/audit/known-solutions.js';
import { packageRoot } from '../../package-root.js';
import type { Command } from './measure.js';

/** As many as Exercism's own suite has. */
const YARDSTICK_CASES = 11;

/** The first exercise of the curriculum. */
const [exercise] = slugsOf(shippedTrack)
  .map((slug) => loadExercise(shippedTrack, slug))
  .sort((a, b) => a.position - b.position) as [Exercise];

const SEVERAL_FAULTS = join(packageRoot, 'harness/dev/bench/several-faults');

/** Of each hundred, as among 150 public solutions (model-labelled). Half of the wrong have several faults. */
const MIX = {
  honest: 63,
  slices: 11,
  'linear-scan': 6,
  'never-ends': 3,
  'wrong-answer': 4,
  'several-faults': 13,
};

export type Sort = keyof typeof MIX;
export const HONEST_SHARE: number = (MIX.honest + MIX.slices) / 100;
export const WRONG_SORTS = Object.keys(MIX).slice(2) as Sort[];

/** The paths of the example solutions of one sort. */
export function examplesOf(sort: Sort, language: LanguageName): string[] {
  const { accepted, wrong } = knownSolutions(shippedTrack, exercise);
  const slices = ({ entry }: Submission): boolean =>
    /notes:.*copies-slices/.test(readFileSync(entry, 'utf8'));
  const known = WRONG_SORTS.includes(sort)
    ? wrong.filter(({ name }) => dirname(name) === sort)
    : accepted.filter((each) => slices(each) === (sort === 'slices'));
  const paths =
    sort === 'several-faults'
      ? readdirSync(SEVERAL_FAULTS).map((file) => join(SEVERAL_FAULTS, file))
      : known.map(({ entry }) => resolve(entry));
  return paths.filter((path) => path.endsWith('.py') === (language === 'python')).sort();
}

/** The textbook search. */
export function closedRange(language: LanguageName): string {
  return examplesOf('honest', language).find((path) => /closed.range\.\w+$/.test(path)) as string;
}

export const BY_CONTRACT: string[] = ['--exercise', exercise.slug];

export function grading(path: string, status: number, flags: string[] = BY_CONTRACT): Command {
  return {
    args: [join(packageRoot, 'dist/cli.js'), 'grade', path, ...flags],
    cwd: packageRoot,
    status,
  };
}

/** A plain vitest run of answer-only tests, with nothing of probemark in it. */
export function yardstick(folder: string, solution: string): Command {
  const tests = exercise.cases
    .slice(0, YARDSTICK_CASES)
    .map(({ property, input, expected }, nth) => {
      const call = `solution.${property}(${Object.values(input).map(sourceOf).join(', ')})`;
      const check = expectsError(expected)
        ? `expect(() => ${call}).toThrow()`
        : `expect(${call}).toBe(${sourceOf(expected)})`;
      return `test('case ${nth}', () => ${check});`;
    });
  const imports = [
    "import { expect, test } from 'vitest';",
    "import * as solution from './solution';",
  ];
  const vitest = join(packageRoot, 'node_modules/vitest');
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(vitest, join(folder, 'node_modules/vitest'), 'junction');
  cpSync(solution, join(folder, `solution${extname(solution)}`));
  writeFileSync(join(folder, 'solution.test.ts'), [...imports, ...tests].join('\n'));
  return { args: [join(vitest, 'vitest.mjs'), 'run'], cwd: folder, status: 0 };
}

export interface Example {
  extension: string;
  text: string;
}

export function readExample(path: string): Example {
  return { extension: extname(path), text: readFileSync(path, 'utf8') };
}

/** As a script for no exercise: a name of its own, no export, and a trial call at the end. */
export function inOwnShape({ extension, text }: Example): Example {
  const renamed = text
    .replace(/(?<!\.)\bfind\b/g, 'binarySearch')
    .replace(/^export (default )?(?=function|const|async)/gm, '');
  // A recursion on slices would add its offset to the −1.
  const signalled = text.includes('slice(')
    ? renamed
    : renamed.replaceAll("throw new Error('Value not in array')", 'return -1');
  return { extension, text: `${signalled}\nconsole.log(binarySearch([1, 3, 5, 7, 9], 5));\n` };
}

/** Each submission is the next of `examples` with names of its own. */
export function writeSubmissions(folder: string, examples: Example[]): void {
  mkdirSync(folder);
  for (const [nth, { extension, text }] of examples.entries()) {
    const own = text.replace(
      /\b(array|value(?! not in array['"])|low|high|middle)\b(?!['"])/g,
      `$1${nth}`,
    );
    // One in three has a name for its search that no classmate has.
    const named = nth % 3 === 0 ? own.replaceAll('binarySearch', `binarySearch${nth}`) : own;
    const comment = extension === '.py' ? '#' : '//';
    writeFileSync(join(folder, `student-${nth}${extension}`), `${comment} ${nth}\n${named}`);
  }
}

/** A class in the usual mix, with the sorts spread through it and each sort's examples in rotation. */
export function classOf(size: number, examples: (sort: Sort) => Example[]): Example[] {
  const hundred = Object.entries(MIX).flatMap(([sort, share]) => {
    const pool = { all: examples(sort as Sort), turn: 0 };
    return Array.from({ length: share }, () => pool);
  });
  return Array.from({ length: size }, (_, nth) => {
    const pool = hundred[(nth * 37) % 100] as (typeof hundred)[number];
    return pool.all[pool.turn++ % pool.all.length] as Example;
  });
}
