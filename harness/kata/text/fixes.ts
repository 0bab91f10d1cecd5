import { type Colours, wrapped } from '../../report/terminal.js';
import { failureLines } from '../../report/text.js';
import { failuresOf, isNotStarted } from '../../results/verdict.js';
import { printableLine } from '../../text/printable.js';
import type { Attempt } from '../attempt.js';

/** A path as one word of a command, in a form that Unix shells and PowerShell agree on. */
function asArgument(path: string): string | undefined {
  const word = (process.platform === 'win32' ? path.replaceAll('\\', '/') : path).replace(
    /^-/,
    './-',
  );
  if (/^[\p{L}\p{N}_./:-]+$/u.test(word)) return word;
  const isQuotable = printableLine(word) === word && !/["“”„$`\\!%]/.test(word);
  return isQuotable ? `"${word}"` : undefined;
}

function fixOf({ label, path, grading }: Attempt, colours: Colours): string[] {
  const [first] = failuresOf(grading);
  if (!first || isNotStarted(grading)) return [];
  const heading = wrapped(colours.bold(printableLine(`To fix first in ${label}`)), 0);
  const argument = path === undefined ? undefined : asArgument(path);
  // With no command to send the student to, the whole explanation goes here.
  if (argument === undefined) return ['', ...heading, ...failureLines(first, grading, colours)];
  const brief = failureLines({ ...first, example: undefined }, grading, colours);
  const command = `probemark grade ${argument} -e ${grading.exercise}`;
  return [
    '',
    ...heading,
    ...brief.filter((line) => line !== ''),
    `  ${colours.dim('In full:')} ${command}`,
  ];
}

/** The first thing to fix in each solution that fails. */
export function fixLines(attempts: Attempt[], colours: Colours): string[] {
  return attempts.flatMap((attempt) => fixOf(attempt, colours)).slice(1);
}
