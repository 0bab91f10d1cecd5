import type { SubmissionResult } from '../../engine/results/result.js';
import { grouped } from '../../engine/text/words.js';
import { byChange, type Progress } from '../../report/progress.js';
import {
  type Colours,
  listUnder,
  paragraph,
  textOfBlocks,
} from '../../report/terminal/terminal.js';

/** Who now passes, who slipped and who is stuck, and how many the rest are. */
export function progressText(
  progress: Progress,
  today: SubmissionResult[],
  colours: Colours,
): string {
  const groups = byChange(progress, today).filter(({ members }) => members.length > 0);
  const counts = groups.map(
    (each) => `${each.label.toLowerCase()} ${grouped(each.members.length)}`,
  );
  const lists = groups.map(({ label, members, isMain }) =>
    listUnder(label, isMain ? members.map(({ name, words }) => `${name}: ${words}`) : [], colours),
  );
  return textOfBlocks(paragraph(`Since ${progress.since}: ${counts.join(', ')}.`), ...lists);
}
