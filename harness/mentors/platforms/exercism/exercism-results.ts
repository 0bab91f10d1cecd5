import { resolve, sep } from 'node:path';
import { CHECK_TITLES } from '../../../engine/results/check-titles.js';
import { placeName } from '../../../engine/results/place.js';
import type { CaseResult, Checks, Finding, Grading } from '../../../engine/results/result.js';
import { failuresOf, isNotStarted } from '../../../engine/results/verdict.js';
import type { Case } from '../../../engine/spec/canonical-data.js';
import type { Exercise } from '../../../engine/spec/exercise.js';
import { printable, printableLine } from '../../../engine/text/printable.js';
import { clipped } from '../../../engine/text/words.js';
import { explanationOf, failuresOfCheck } from '../../../report/terminal/text.js';
import { caseCode, checkCode } from './test-code.js';

type Status = 'pass' | 'fail' | 'error';

export interface Test {
  name: string;
  status: Status;
  message?: string;
  output?: string;
  test_code: string;
}

/** `results.json` in version 2 of Exercism's test-runner interface. */
type ExercismResults = { version: 2 } & (
  | { status: 'pass' | 'fail'; tests: Test[] }
  | { status: 'error'; message: string }
);

/** Of the 500 KB that the file may have. The rest is ample for what stands around the tests. */
export const TEST_BYTES = 490_000;
const MESSAGE_CHARACTERS = 20_000;
const CODE_CHARACTERS = 2000;
const OUTPUT_CHARACTERS = 500;
const TRUNCATED = '\nOutput was truncated. Please limit to 500 chars';
const SOLUTION_DIR = '<solution-dir>';

function cappedOutput(output: string): string {
  const text = printable(output.replace(/\n$/, ''));
  if (text.length <= OUTPUT_CHARACTERS) return text;
  return clipped(text, OUTPUT_CHARACTERS - TRUNCATED.length) + TRUNCATED;
}

/** Every failure in full, beginning with those of one check. */
function fullExplanation(check: keyof Checks, grading: Grading): string {
  const failures = new Set([...failuresOfCheck(check, grading), ...failuresOf(grading)]);
  return explanationOf([...failures], grading);
}

function caseTest(
  result: CaseResult,
  code: string,
  grading: Grading,
  isFirstFailure: boolean,
): Test {
  const { description, status, check = 'answers', message = '', output } = result;
  const test = { name: description, test_code: code, ...(output && { output }) };
  if (status === 'pass') return { ...test, status };
  if (status === 'skipped')
    return { ...test, status: 'error', message: 'Not run, because earlier cases never ended.' };
  const paragraphs = [
    ...(isNotStarted(grading) ? [] : [printableLine(message)]),
    ...(isFirstFailure ? [fullExplanation(check, grading)] : []),
  ];
  return { ...test, status, message: paragraphs.join('\n\n') };
}

function checkTest(check: keyof Checks, grading: Grading): Test {
  const [failure] = failuresOfCheck(check, grading);
  const test = {
    name: CHECK_TITLES[check],
    test_code: checkCode(check, grading, failure),
  };
  if (!failure) return { ...test, status: 'pass' };
  return { ...test, status: 'fail', message: fullExplanation(check, grading) };
}

/** In the order of the generated suite. A student sees only the first failure, so it says all. */
function testsOf(grading: Grading, exercise: Exercise): Test[] {
  const firstFailure = grading.cases.findIndex(({ status }) => status === 'fail');
  const cases = grading.cases.map((result, nth) =>
    caseTest(
      result,
      caseCode(exercise, exercise.cases[nth] as Case, grading.language),
      grading,
      nth === firstFailure,
    ),
  );
  if (isNotStarted(grading) && firstFailure >= 0) return cases.slice(0, firstFailure + 1);
  return [...cases, ...(exercise.search ? checkTests(grading) : [])];
}

/** A check that cannot be judged yet is left out. */
export function checkTests(grading: Grading): Test[] {
  return (Object.keys(grading.checks) as (keyof Checks)[])
    .filter((check) => grading.checks[check] !== 'unknown')
    .map((check) => checkTest(check, grading));
}

/** Tests that do not fit are left out from the end, but never the first failure. */
export function withinLimits(tests: Test[], bytes: number = TEST_BYTES): Test[] {
  const capped = tests.map(({ name, status, message, output, test_code }) => ({
    name: clipped(printableLine(name), CODE_CHARACTERS),
    status,
    ...(message !== undefined && { message: clipped(message, MESSAGE_CHARACTERS) }),
    ...(output !== undefined && { output: cappedOutput(output) }),
    test_code: clipped(test_code, CODE_CHARACTERS),
  }));
  const bytesOf = (test?: Test): number => Buffer.byteLength(`${JSON.stringify(test)},`);
  const firstFailure = capped.find(({ status }) => status !== 'pass');
  let room = bytes - bytesOf(firstFailure);
  return capped.filter((test) => {
    if (test === firstFailure) return true;
    room -= bytesOf(test);
    return room >= 0;
  });
}

function withoutFolder(text: string, folder: string): string {
  const absolute = resolve(folder);
  return absolute.endsWith(sep) ? text : text.replaceAll(absolute, SOLUTION_DIR);
}

function errorResults(message: string): ExercismResults {
  return { version: 2, status: 'error', message: clipped(message, MESSAGE_CHARACTERS) };
}

/** For a fault that is not the student's. */
export function runnerError(error: unknown, folder: string): ExercismResults {
  const reason = withoutFolder(error instanceof Error ? error.message : `${error}`, folder);
  return errorResults(`The tests could not be run: ${printableLine(reason)}`);
}

/** Why no search could be made, if none could. */
export function whyUngraded(
  grading: Grading,
  folder: string,
): { place: string; reason: string } | undefined {
  if (grading.status !== 'error' && grading.searches > 0) return undefined;
  const failures = failuresOf(grading).map(
    (failure): Finding => ({ ...failure, message: withoutFolder(failure.message, folder) }),
  );
  const { file = grading.sources[0]?.file, line } = failures[0] ?? {};
  const within = line === undefined ? file : placeName({ file, line }, grading);
  const place = [SOLUTION_DIR, within].filter(Boolean).join('/');
  return { place: printableLine(place), reason: explanationOf(failures, grading) };
}

export function exercismResults(
  grading: Grading,
  exercise: Exercise,
  folder: string,
): ExercismResults {
  const ungraded = whyUngraded(grading, folder);
  if (ungraded)
    return errorResults(`${ungraded.place}: no test could be run.\n\n${ungraded.reason}`);
  const status = grading.status === 'pass' ? 'pass' : 'fail';
  return { version: 2, status, tests: withinLimits(testsOf(grading, exercise)) };
}
