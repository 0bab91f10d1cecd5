import { groupBy } from '../../engine/group-by.js';
import type { SubmissionResult } from '../../engine/results/result.js';

/** Fewer files than this are no class. */
const LEAST_VOTES = 3;

/** The problem that more than half of those who were graded as written solve. */
export function usualProblem(rows: (SubmissionResult | undefined)[]): string | undefined {
  const votes = rows.flatMap((row) => row?.gradedAs?.problem ?? []);
  return groupBy(votes, String).find(
    ({ length }) => length >= LEAST_VOTES && length > votes.length / 2,
  )?.[0];
}

/** A sound plain search in a class on rotated arrays passes, and a mentor should know why. */
export function withClassNote(row: SubmissionResult, usual: string): SubmissionResult {
  const { problem = usual } = row.gradedAs ?? {};
  if (problem === usual) return row;
  const note = {
    code: 'unlike-the-class',
    severity: 'note',
    cause: 'unlike-the-class',
    message: `it was graded as ${problem}, but most of the class solve ${usual}`,
    hint: `If ${usual} was set, grade with --as-written --exercise ${usual}.`,
  } as const;
  return { ...row, findings: [...row.findings, note] };
}
