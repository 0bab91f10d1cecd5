import type { SubmissionResult } from '../../../engine/results/result.js';
import { failuresOf } from '../../../engine/results/verdict.js';
import { printableLine } from '../../../engine/text/printable.js';
import { inert } from '../../../report/exports/csv.js';
import { fullStop, whereIs } from '../feedback/plain-feedback.js';
import type { Sheet } from './sheet.js';

const TAG = '[probemark]';

/** Ours ends with its line or its paragraph, since it has no `<` of its own. */
const EARLIER = /\s*\[probemark\] [^<\r\n]*/g;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

function firstThingToFix(result: SubmissionResult): string {
  const [first] = failuresOf(result);
  if (!first) return 'It passes, and there is nothing to fix.';
  const where = whereIs(first, result);
  return `Fix this first${where ? ` (${where})` : ''}: ${fullStop(first.message)} ${first.hint}`;
}

/** The mentor's own comment stays. One from an earlier run is replaced. */
export function moodleComment(result: SubmissionResult, existing: string, sheet: Sheet): string {
  // Moodle shows a comment as HTML, so entities can also spell what a code page cannot.
  const html = printableLine(firstThingToFix(result)).replace(
    sheet.isUnicode ? /[&<>]/g : /[&<>]|\P{ASCII}/gu,
    (found) => ENTITIES[found] ?? `&#${found.codePointAt(0)};`,
  );
  const own = existing.replace(EARLIER, '');
  return `${own}${own === '' ? '' : '\n'}${TAG} ${inert(html)}`;
}
