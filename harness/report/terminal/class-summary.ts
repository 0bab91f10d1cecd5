import type { Results } from '../../engine/results/result.js';
import { isNotHandedIn } from '../../engine/results/score.js';
import { printableLine } from '../../engine/text/printable.js';
import { count, grouped } from '../../engine/text/words.js';

/** `12 submissions: 7 passed, 4 failed, 1 could not be graded.` */
export function tallyOf({ submissions }: Results): string {
  const words = { pass: 'passed', fail: 'failed', error: 'could not be graded' };
  const said = submissions.map((each) =>
    isNotHandedIn(each) ? 'not handed in' : words[each.status],
  );
  const parts = [...Object.values(words), 'not handed in'].flatMap((word) => {
    const many = said.filter((each) => each === word).length;
    return many > 0 ? [`${grouped(many)} ${word}`] : [];
  });
  return `${count(submissions.length, 'submission')}${parts.length > 0 ? ': ' : ''}${parts.join(', ')}.`;
}

/** What to say once the results have gone to a file. */
export function receiptFor(results: Results, file: string): string {
  const partial = results.partial ? ' The results are partial.' : '';
  return `${tallyOf(results)}${partial}\nWrote ${printableLine(file)}`;
}
