import type { Grading, Place, ProbeRow } from '../engine/results/result.js';
import { isNotHandedIn, scoreOf } from '../engine/results/score.js';
import { isNotStarted, type Verdict, verdictOf } from '../engine/results/verdict.js';

/** A verdict as a mentor counts it: an untouched stub is not a crash, and a 0 is a grade. */
export type Standing = Verdict | 'not-started' | 'not-handed-in' | 'not-graded';

/** From passing to farthest from it. */
export const STANDING_LABELS: Record<Standing, string> = {
  accepted: 'Accepted',
  'type-error': 'Type error',
  'too-many-reads': 'Too many reads',
  'off-centre': 'Off-centre',
  'linear-scan': 'Linear scan',
  'changes-input': 'Changes input',
  'wrong-answer': 'Wrong answer',
  crashes: 'Crashes',
  'never-ends': 'Does not finish',
  'does-not-load': 'Does not load',
  'not-started': 'Not started',
  'not-handed-in': 'Not handed in',
  'not-graded': 'Not graded',
};

export function standingOf(grading: Grading): Standing {
  if (isNotStarted(grading)) return 'not-started';
  if (isNotHandedIn(grading)) return 'not-handed-in';
  const verdict = verdictOf(grading);
  if (verdict === 'does-not-load' && scoreOf(grading) === undefined) return 'not-graded';
  return verdict === 'accepted' && grading.status !== 'pass' ? 'not-graded' : verdict;
}

/**
 * For each exercise, a row of the longest arrays that anyone was given. A class is compared on that
 * length alone: a search that never ends reaches only short ones, where its count would look good.
 */
export function yardsticksOf(
  gradings: Grading[],
): Map<string, Pick<ProbeRow, 'length' | 'optimal'>> {
  const longest = new Map<string, ProbeRow>();
  for (const { exercise, probes } of gradings) {
    const row = probes.at(-1);
    if (row && row.length > (longest.get(exercise)?.length ?? 0)) longest.set(exercise, row);
  }
  return longest;
}

/**
 * The row of the longest arrays searched. Absent if none was read, if they are not of `length`, or
 * if the answers are wrong, since a search that skips elements would seem to beat the optimum.
 */
export function worstRowOf({ probes, checks }: Grading, length?: number): ProbeRow | undefined {
  const longest = checks.answers === 'fail' ? undefined : probes.at(-1);
  return longest?.worst && longest.length === (length ?? longest.length) ? longest : undefined;
}

export function lineAt({ file, line }: Place, { sources }: Grading): string | undefined {
  const source = sources.find((each) => each.file === file);
  return line === undefined ? undefined : source?.text.split('\n')[line - 1]?.trim();
}
