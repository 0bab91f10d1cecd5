import type { SubmissionResult } from '../../../engine/results/result.js';
import { failuresOf } from '../../../engine/results/verdict.js';
import { printableLine } from '../../../engine/text/printable.js';
import { inert } from '../../../report/exports/csv.js';
import { fullStop, whereIs } from '../feedback/plain-feedback.js';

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

/** What the mentor wrote in Moodle stays. The lines of an earlier run are replaced. */
export function moodleComment(
  results: SubmissionResult[],
  comment: string | undefined,
  existing: string = '',
  isAsciiOnly: boolean = false,
): string {
  const lines = [
    ...(comment ? [`From your mentor: ${comment.replace(/\s*\n\s*/g, ' ')}`] : []),
    ...results.map(
      (result) => (results.length > 1 ? `${result.exercise}: ` : '') + firstThingToFix(result),
    ),
  ];
  // Moodle shows a comment as HTML.
  const html = lines.map((line) =>
    printableLine(line).replace(
      isAsciiOnly ? /[&<>\P{ASCII}]/gu : /[&<>]/g,
      (found) => ENTITIES[found] ?? `&#${found.codePointAt(0)};`,
    ),
  );
  return [existing.replace(EARLIER, ''), ...html.map((line) => `${TAG} ${inert(line)}`)]
    .filter(Boolean)
    .join('\n');
}
