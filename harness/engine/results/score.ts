import type { Cause } from './cause.js';
import type { Checks, Grading } from './result.js';
import { checkOf, failuresOf, isNotStarted } from './verdict.js';

export interface Scoring {
  points: number;
  /** The percentage of the points that is for how the array is read. */
  halvingShare: number;
}

export const USUAL_SCORING: Scoring = { points: 100, halvingShare: 50 };

/** Points that are earned whole or not at all. */
interface Part {
  check: keyof Checks;
  points: number;
}

/** Causes that say what the grader could not do, and nothing of whether the search is right. */
const BEYOND_THE_GRADER = new Set<Cause>([
  'grader-stopped',
  'several-solutions',
  'unreadable',
  'too-large',
  'not-source',
  'other-language',
  'refused-import',
  'not-in-sandbox',
  'not-in-sandbox-on-load',
  'no-search',
  'no-such-function',
  'unreadable-answer',
]);

function toHundredths(points: number): number {
  return Math.round(points * 100) / 100;
}

/** An exercise with no array to watch gives all its points for answers. */
export function pointsFor(checks: Checks, { points, halvingShare }: Scoring): Part[] {
  const reads = (['halving', 'budget'] as const).find((check) => check in checks);
  if (!reads) return [{ check: 'answers', points }];
  const share = toHundredths((points * halvingShare) / 100);
  return [
    { check: 'answers', points: toHundredths(points - share) },
    { check: reads, points: share },
  ];
}

/** Changing the array is a fault of how it is searched, and leaves right answers right. */
export function checksBehind(part: keyof Checks): (keyof Checks)[] {
  return part === 'answers' ? [part] : [part, 'input'];
}

export function hasNoWork(grading: Grading): boolean {
  return grading.searches === 0 || isNotStarted(grading);
}

export function isEarned(part: keyof Checks, grading: Grading): boolean {
  const failed = failuresOf(grading).map(({ code }) => checkOf(code, grading.checks));
  return (
    !hasNoWork(grading) &&
    grading.checks[part] === 'pass' &&
    !checksBehind(part).some((check) => failed.includes(check))
  );
}

export function pointsEarned(grading: Grading, scoring: Scoring): number {
  const earned = pointsFor(grading.checks, scoring).filter(({ check }) => isEarned(check, grading));
  return toHundredths(earned.reduce((sum, { points }) => sum + points, 0));
}

/** Whether the failure may be the grader's, or its machine's, rather than the student's. */
export function isGraderToBlame(grading: Grading): boolean {
  if (grading.status === 'pass') return false;
  return (
    grading.decidedByTime === true ||
    failuresOf(grading).some(({ cause }) => BEYOND_THE_GRADER.has(cause))
  );
}

/** The mark. There is none, rather than a zero, where no code was judged by its own merits. */
export function scoreOf(grading: Grading, scoring: Scoring = USUAL_SCORING): number | undefined {
  const isAbsent = grading.findings[0]?.cause === 'no-solution';
  return isAbsent || isGraderToBlame(grading) ? undefined : pointsEarned(grading, scoring);
}
