import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { withSearchDefaults } from '../engine/searches/kinds.js';
import type { Case } from '../engine/spec/canonical-data.js';
import type { Contract } from '../engine/spec/definition.js';
import { type ExerciseDefinition, FORMAT_VERSION } from '../engine/spec/definition.js';
import type { Exercise } from '../engine/spec/exercise.js';
import { withStudentNotice } from '../engine/spec/problem.js';
import type { Value } from '../engine/spec/value.js';
import { printableLine } from '../engine/text/printable.js';
import { caseFaults } from '../load/track/right-answer.js';
import { SuiteRun, type TestOutcome } from './suite-run.js';

/** What a generated suite says about itself. */
export interface SuiteOptions {
  /** The suite's `import.meta.url`. The solution lies beside it, named after the exercise. */
  url: string;
  slug: string;
  /** The parts of `exercise.json` that decide a verdict. */
  definition: Pick<ExerciseDefinition, 'formatVersion' | 'tolerance' | 'search'> & {
    functions: Record<string, string[]>;
  };
  /** Never called. It tells vitest's watch mode which file to follow. */
  watch?: () => unknown;
}

/** The body of a vitest test. */
export type TestBody = (context: { skip: (note?: string) => void }) => Promise<void>;

export interface Suite {
  /** One canonical case. Its reads are judged as well as its answer. */
  call(
    name: string,
    ...args: unknown[]
  ): { returns(expected: unknown): TestBody; throws(text: string): TestBody };
  /** One of the questions that `probemark grade` answers, over all of its searches. */
  check(check: 'answers' | 'halving' | 'budget' | 'input'): TestBody;
  /** Throws unless this probemark reads suites of that `formatVersion`. */
  requireFormat(version: number): void;
}

function bodyOf(test: () => Promise<TestOutcome>): TestBody {
  return async ({ skip }) => {
    const outcome = await test();
    if (outcome.kind === 'fail') throw outcome.error;
    if (outcome.kind === 'skip') skip(outcome.reason);
  };
}

function requireFormat(version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new Error(
    `this suite has formatVersion ${version}, and this probemark reads only up to version ${FORMAT_VERSION}; upgrade probemark`,
  );
}

/**
 * Stops a suite whose case contradicts its exercise, before any test can blame the solution. It is
 * called from the case's own line of `file`, which the stack then gives.
 */
function requireValidCase(contract: Contract, canonical: Case, file: string): void {
  const [fault] = contract.search ? caseFaults(contract, canonical) : [];
  if (!fault) return;
  const name = basename(file);
  const frame = new Error().stack?.split('\n').find((line) => line.includes(`${name}:`)) ?? '';
  const place = [name, /:(\d+):\d+\)?$/.exec(frame)?.[1]].filter(Boolean).join(':');
  const error = new Error(withStudentNotice(`${place}: ${printableLine(fault.message)}`));
  error.stack = `Error: ${error.message}\n${frame}`;
  throw error;
}

/** For the suites that `probemark generate` writes. They reach the verdict of `probemark grade`. */
export function openSuite({
  url,
  slug,
  definition: { formatVersion, functions, tolerance, search },
}: SuiteOptions): Suite {
  requireFormat(formatVersion);
  const exercise: Exercise = {
    slug,
    title: slug,
    blurb: '',
    position: 0,
    kata: false,
    functions,
    tolerance,
    search: search && withSearchDefaults(search),
    cases: [],
  };
  const run = new SuiteRun(exercise, dirname(fileURLToPath(url)));
  return {
    call(property, ...args) {
      const given = (functions[property] ?? [])
        .map((key, nth) => [key, args[nth]])
        .filter(([, value]) => value !== undefined);
      const expecting = (expected: unknown): TestBody => {
        const input = Object.fromEntries(given);
        const canonical: Case = {
          uuid: '',
          description: '',
          groups: [],
          path: [],
          property,
          input,
          expected: expected as Value,
        };
        requireValidCase(exercise, canonical, fileURLToPath(url));
        // Every case is known before any test runs, so explanations can pick the same examples as `grade`.
        exercise.cases.push(canonical);
        return bodyOf(() => run.testCase(canonical));
      };
      return { returns: expecting, throws: (error) => expecting({ error }) };
    },
    check: (check) => bodyOf(() => run.testCheck(check)),
    requireFormat,
  };
}
