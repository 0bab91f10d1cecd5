import { groupBy } from '../../engine/group-by.js';
import type { SubmissionResult } from '../../engine/results/result.js';
import { isGraderToBlame } from '../../engine/results/score.js';
import { failuresOf } from '../../engine/results/verdict.js';
import { originOf } from '../../load/downloads/platforms/origin.js';
import type { Earlier, Progress, ProgressStep } from '../../report/progress.js';
import { standingOf } from '../../report/standing.js';

/** A result, with what might identify its student in another week's. */
interface Row {
  result: SubmissionResult;
  isEarlier: boolean;
  id?: string;
  /** Moodle numbers its students anew for each assignment, and Gradescope each submission. */
  isIdLasting: boolean;
  name: string;
}

function rowOf(result: SubmissionResult, isEarlier: boolean): Row {
  const origin = originOf(result);
  const isNamedInPath = origin && origin.platform !== 'Blackboard';
  return {
    result,
    isEarlier,
    id: origin && `${origin.platform} ${origin.id}`,
    isIdLasting: origin !== undefined && origin.platform !== 'Moodle',
    name: (isNamedInPath ? origin.name : result.name).normalize().toLowerCase(),
  };
}

/** The surest first. A student's work on another exercise counts only when there is no other. */
const KEYS: ((row: Row) => string | undefined)[] = [
  ({ id, result }) => id && `${id} ${result.exercise}`,
  ({ name, result }) => `${name} ${result.exercise}`,
  ({ id }) => id,
  ({ name }) => name,
];

/** Each of today's results with its student's earlier one. Namesakes are never guessed at. */
function pairsOf(
  earlier: SubmissionResult[],
  today: SubmissionResult[],
): Map<SubmissionResult, SubmissionResult> {
  const left = new Set([
    ...earlier.map((each) => rowOf(each, true)),
    ...today.map((each) => rowOf(each, false)),
  ]);
  const pairs = new Map<SubmissionResult, SubmissionResult>();
  for (const keyOf of KEYS) {
    for (const [then, now, third] of groupBy([...left].filter(keyOf), (row) => keyOf(row) ?? '')) {
      if (!then?.isEarlier || !now || now.isEarlier || third) continue;
      if (then.isIdLasting && now.isIdLasting && then.id !== now.id) continue;
      pairs.set(now.result, then.result);
      left.delete(then);
      left.delete(now);
    }
  }
  return pairs;
}

function stepOf(then: SubmissionResult, now: SubmissionResult): Omit<ProgressStep, 'earlier'> {
  if (now.status === 'pass')
    return { change: then.status === 'pass' ? 'still-passes' : 'now-passes' };
  if (isGraderToBlame(now)) return { change: 'unclear' };
  if (then.status === 'pass') return { change: 'slipped' };
  const [first] = failuresOf(then);
  const same = failuresOf(now).find(
    ({ code, cause }) => code === first?.code && cause === first.cause,
  );
  // Another release may have another name for the cause, but untouched code is stuck all the same.
  const textsOf = ({ sources }: SubmissionResult): string =>
    JSON.stringify(sources.map(({ text }) => text));
  const isUntouched = now.sources.length > 0 && textsOf(now) === textsOf(then);
  const stuckOn = same ?? (isUntouched ? failuresOf(now)[0] : undefined);
  return stuckOn ? { change: 'stuck', stuckOn: stuckOn.message } : { change: 'other-cause' };
}

function earlierOf(result: SubmissionResult): Earlier {
  return { name: result.name, exercise: result.exercise, standing: standingOf(result) };
}

/** How many students have several results for one exercise, as when two weeks' are merged. */
export function repeatedStudents(results: SubmissionResult[]): number {
  const rows = results.map((result) => rowOf(result, false));
  const keyOf = ({ id, isIdLasting, result }: Row): string =>
    `${isIdLasting ? id : result.name} ${result.exercise}`;
  return groupBy(rows, keyOf).filter(({ length }) => length > 1).length;
}

export function progressOf(
  earlier: SubmissionResult[],
  today: SubmissionResult[],
  since: string,
): Progress {
  const pairs = pairsOf(earlier, today);
  const paired = new Set(pairs.values());
  return {
    since,
    steps: today.map((now) => {
      const then = pairs.get(now);
      return then ? { ...stepOf(then, now), earlier: earlierOf(then) } : { change: 'new' };
    }),
    missing: earlier.filter((each) => !paired.has(each)).map(earlierOf),
  };
}
