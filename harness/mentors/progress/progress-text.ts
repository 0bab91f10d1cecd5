import type { SubmissionResult } from '../../engine/results/result.js';
import { printableLine } from '../../engine/text/printable.js';
import { grouped } from '../../engine/text/words.js';
import {
  CHANGE_LABELS,
  type Change,
  changeInWords,
  MAIN_CHANGES,
  type Progress,
} from '../../report/progress.js';
import { listUnder } from '../../report/terminal/class-lists.js';
import { type Colours, wrapped } from '../../report/terminal/terminal.js';

/** Who now passes, who slipped and who is stuck, and how many the rest are. */
export function progressText(
  { since, steps, missing }: Progress,
  today: SubmissionResult[],
  colours: Colours,
): string {
  const lines = (change: Change): string[] =>
    today.flatMap((result, nth) => {
      const step = steps[nth];
      return step?.change === change ? `${result.name}: ${changeInWords(step, result)}` : [];
    });
  const changes = Object.keys(CHANGE_LABELS) as Change[];
  const counts = [
    ...changes.map((change) => [CHANGE_LABELS[change], lines(change).length] as const),
    ['Missing', missing.length] as const,
  ].flatMap(([label, many]) => (many > 0 ? `${label.toLowerCase()} ${grouped(many)}` : []));
  const blocks = [
    wrapped(printableLine(`Since ${since}: ${counts.join(', ')}.`), 0),
    ...MAIN_CHANGES.map((change) => listUnder(CHANGE_LABELS[change], lines(change), colours)),
  ].filter((block) => block.length > 0);
  return `${blocks.map((block) => block.join('\n')).join('\n\n')}\n`;
}
