import type { Example, Grading } from '../../../../engine/results/result.js';
import { isNotStarted } from '../../../../engine/results/verdict.js';
import type { Answer, Request } from '../../worker/protocol.js';

/** The search that is in the replay. */
export interface Showing {
  request: Request;
  result: Grading;
  example: Example;
  /** The step that it stands at. */
  at: number;
  /** Each search gets controls of its own, so that one does not begin by playing. */
  serial: number;
}

let serial = 0;

export function gradingIn(answer: Answer | undefined): Grading | undefined {
  return answer && 'grading' in answer ? answer.grading : undefined;
}

/** Unless one is chosen: the example of the first finding, or else the worst search. */
export function showingOf(request: Request, answer: Answer, chosen?: Example): Showing | undefined {
  if ('complaint' in answer) return undefined;
  const start = { request, at: 0, serial: serial++ };
  if ('tried' in answer) return { ...start, ...answer.tried };
  const result = answer.grading;
  const first = result.findings.find(({ example }) => example?.search)?.example;
  const example = chosen ?? first ?? result.worstSearch;
  return example && !isNotStarted(result) ? { ...start, result, example } : undefined;
}
