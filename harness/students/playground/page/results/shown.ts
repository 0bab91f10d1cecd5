import type { Finding, Grading } from '../../../../engine/results/result.js';
import { failuresOf, isEcho, isNotStarted } from '../../../../engine/results/verdict.js';
import type { Answer, Replay } from '../../worker/protocol.js';

export function gradingIn(answer: Answer | undefined): Grading | undefined {
  return answer && 'grading' in answer ? answer.grading : undefined;
}

/** What is paged through, one at a time: each fault once, or else the notes. */
export function findingsIn(grading: Grading | undefined): Finding[] {
  if (!grading || grading.status === 'pass') return grading?.findings ?? [];
  const failures = failuresOf(grading);
  return failures.filter((finding) => !isEcho(finding, failures));
}

/** The call to step through: the student's own, that of the finding on show, or a passing sample. */
export function replayIn(
  answer: Answer | undefined,
  finding: Finding | undefined,
): Replay | undefined {
  if (!answer || 'complaint' in answer) return undefined;
  if ('tried' in answer) return answer.tried.example.search && answer.tried;
  const { grading, replays } = answer;
  const example = finding?.example ?? grading.worstSearch;
  if (replays?.sample) return replays.sample;
  if (!example?.search || isNotStarted(grading)) return undefined;
  return { example, lines: replays?.lines?.[example.call] };
}

/** What the file printed as it loaded. */
export function outputIn(answer: Answer | undefined): string | undefined {
  if (!answer || 'complaint' in answer) return undefined;
  return ('tried' in answer ? answer.tried : answer.grading).output ?? '';
}
