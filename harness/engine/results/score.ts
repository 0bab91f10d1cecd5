import type { Cause } from './cause.js';
import type { Checks, Finding, Fix, Grading } from './result.js';
import { blameOf, checkOf, failuresOf, isNotStarted } from './verdict.js';

export interface Scoring {
  points: number;
  /** The percentage of the points that is for how the array is read. */
  halvingShare: number;
  /** The percentage of the points that each slip costs, where that beats the parts' points. */
  slipPenalty?: number;
  /** All of the points for a pass, and none for anything else. */
  passFail?: boolean;
}

export const DEFAULT_SCORING: Scoring = { points: 100, halvingShare: 50 };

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
  'other-problem',
  'unclear-problem',
  'unreadable-answer',
]);

export function toHundredths(points: number): number {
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

/** The points earned for the answers, or for the reads. */
export function partEarned(part: 'answers' | 'reads', grading: Grading, scoring: Scoring): number {
  const [answers, reads] = pointsFor(grading.checks, scoring);
  const found = { answers, reads }[part];
  return found && isEarned(found.check, grading) ? found.points : 0;
}

/** Results without the flag tell it by a midpoint that is put where nothing was divided. */
function suppliesSearch({ suppliesSearch: isFlagged, kind, edits }: Fix): boolean {
  return isFlagged ?? (kind === 'midpoint' && !edits.some(({ before }) => /\/|>>/.test(before)));
}

/** Earlier releases name a slip that has no finding of its own only in another one's hint. */
function linesInHint({ hint }: Finding): number[] {
  // Stryker disable next-line StringLiteral: any text without a digit names no line
  const named = / Lines? (\d.*) needs? a change too\.$/.exec(hint)?.[1] ?? '';
  return (named.match(/(?<=^|, | and )\d+/g) ?? []).map(Number);
}

/** How many slips separate it from a pass. Absent unless a fix of the student's own search passes. */
export function slipsIn(grading: Grading): number | undefined {
  const fixed = failuresOf(grading).filter(({ fix }) => fix?.passes);
  if (fixed.length === 0 || isNotStarted(grading)) return undefined;
  if (fixed.some(({ fix }) => fix && suppliesSearch(fix))) return undefined;
  const unblamed = fixed
    .flatMap(linesInHint)
    .filter((named) => !fixed.some(({ line }) => line === named));
  return new Set(fixed.map(blameOf)).size + new Set(unblamed).size;
}

function partsEarned(grading: Grading, scoring: Scoring): number {
  return partEarned('answers', grading, scoring) + partEarned('reads', grading, scoring);
}

/** What the slip penalty adds to the parts' points. */
export function slipCredit(grading: Grading, scoring: Scoring): number {
  const { points, slipPenalty } = scoring;
  const slips = slipsIn(grading);
  if (slipPenalty === undefined || slips === undefined) return 0;
  const mark = (points * (100 - slips * slipPenalty)) / 100;
  return toHundredths(Math.max(0, mark - partsEarned(grading, scoring)));
}

export function pointsEarned(grading: Grading, scoring: Scoring): number {
  if (scoring.passFail) return grading.status === 'pass' ? scoring.points : 0;
  return toHundredths(partsEarned(grading, scoring) + slipCredit(grading, scoring));
}

/** Whether the failure may be the grader's, or its machine's, rather than the student's. */
export function isGraderToBlame(grading: Grading): boolean {
  if (grading.status === 'pass') return false;
  return (
    grading.decidedByTime === true ||
    failuresOf(grading).some(({ cause }) => BEYOND_THE_GRADER.has(cause))
  );
}

/** Whether a failure leaves the mark to a person. */
export function withholdsMark(cause: Cause): boolean {
  return cause === 'no-solution' || BEYOND_THE_GRADER.has(cause);
}

/** One of an assignment's several exercises is missing, which counts as 0. */
export function isNotHandedIn({ findings }: Grading): boolean {
  return findings[0]?.cause === 'not-handed-in';
}

/** The mark. There is none, rather than a zero, where no code was judged by its own merits. */
export function scoreOf(grading: Grading, scoring: Scoring = DEFAULT_SCORING): number | undefined {
  const isAbsent = grading.findings[0]?.cause === 'no-solution';
  return isAbsent || isGraderToBlame(grading) ? undefined : pointsEarned(grading, scoring);
}

/** One student's mark for several exercises. There is none while any of them has none. */
export function meanScoreOf(
  gradings: Grading[],
  scoring: Scoring = DEFAULT_SCORING,
): number | undefined {
  const scores = gradings.flatMap((grading) => scoreOf(grading, scoring) ?? []);
  if (scores.length < gradings.length) return undefined;
  if (scoring.passFail) return Math.min(...scores);
  return toHundredths(scores.reduce((sum, score) => sum + score, 0) / scores.length);
}
