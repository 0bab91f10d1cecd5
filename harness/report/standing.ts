import type { Grading, Place, ProbeRow } from '../results/result.js';
import { isNotStarted, type Verdict, verdictOf } from '../results/verdict.js';

/** A verdict as a mentor counts it: an untouched stub is not a crash. */
export type Standing = Verdict | 'not-started';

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
  'never-ends': 'Never ends',
  'does-not-load': 'Not graded',
  'not-started': 'Not started',
};

export function standingOf(grading: Grading): Standing {
  if (isNotStarted(grading)) return 'not-started';
  const verdict = verdictOf(grading);
  return verdict === 'accepted' && grading.status !== 'pass' ? 'does-not-load' : verdict;
}

/** The row of the longest arrays searched, on which a class is compared. Absent if none was read. */
export function worstRowOf({ probes }: Grading): ProbeRow | undefined {
  const longest = probes.at(-1);
  return longest?.worst ? longest : undefined;
}

export function lineAt({ file, line }: Place, { sources }: Grading): string | undefined {
  const source = sources.find((each) => each.file === file);
  return line === undefined ? undefined : source?.text.split('\n')[line - 1]?.trim();
}
