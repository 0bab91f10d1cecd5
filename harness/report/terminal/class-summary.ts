import type { Finding, Results, SubmissionResult } from '../../engine/results/result.js';
import { failuresOf } from '../../engine/results/verdict.js';
import { printableLine } from '../../engine/text/printable.js';
import { count, grouped } from '../../engine/text/words.js';

/** `12 submissions: 7 passed, 4 failed, 1 could not be graded.` */
export function tallyOf({ submissions }: Results): string {
  const words = { pass: 'passed', fail: 'failed', error: 'could not be graded' };
  const parts = Object.entries(words).flatMap(([status, word]) => {
    const many = submissions.filter((result) => result.status === status).length;
    return many > 0 ? [`${grouped(many)} ${word}`] : [];
  });
  return `${count(submissions.length, 'submission')}${parts.length > 0 ? ': ' : ''}${parts.join(', ')}.`;
}

/** What to say once the results have gone to a file. */
export function receiptFor(results: Results, file: string): string {
  const partial = results.partial ? ' The results are partial.' : '';
  return `${tallyOf(results)}${partial}\nWrote ${printableLine(file)}`;
}

interface SharedCause {
  /** As it was found in the first submission that has it. */
  finding: Finding;
  times: number;
}

/** What more than one student has to fix first, the commonest first. */
export function sharedCauses(submissions: SubmissionResult[]): SharedCause[] {
  const causes = new Map<string, SharedCause>();
  for (const finding of submissions.flatMap((result) => failuresOf(result).slice(0, 1))) {
    const key = `${finding.code} ${finding.cause}`;
    const shared = causes.get(key) ?? { finding, times: 0 };
    shared.times++;
    causes.set(key, shared);
  }
  return [...causes.values()].filter(({ times }) => times > 1).sort((a, b) => b.times - a.times);
}
