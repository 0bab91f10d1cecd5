import type { Checks, Finding, Grading } from '../../engine/results/result.js';
import { checkOf, failuresOf } from '../../engine/results/verdict.js';
import { PLAIN } from './terminal.js';
import { failureLines } from './text.js';

/** The failures that count against one check. */
export function failuresOfCheck(check: keyof Checks, grading: Grading): Finding[] {
  return failuresOf(grading).filter(({ code }) => checkOf(code, grading.checks) === check);
}

/** Failures in full and without colour, for a platform that shows text. */
export function explanationOf(failures: Finding[], grading: Grading): string {
  return failures.map((failure) => failureLines(failure, grading, PLAIN).join('\n')).join('\n\n');
}
