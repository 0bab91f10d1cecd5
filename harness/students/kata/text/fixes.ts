import { failuresOf, isNotStarted } from '../../../engine/results/verdict.js';
import { printableLine } from '../../../engine/text/printable.js';
import { shellQuoted } from '../../../report/terminal/shell-quoted.js';
import { type Colours, wrapped } from '../../../report/terminal/terminal.js';
import { failureLines } from '../../../report/terminal/text.js';
import type { Attempt } from '../attempt.js';

/** Undefined for a path that could not be typed as it is shown. */
function asArgument(path: string): string | undefined {
  return printableLine(path) === path ? shellQuoted(path.replace(/^-/, './-')) : undefined;
}

/** Someone who came through an npm script may have no `probemark` on their PATH. */
function ownCommand(): string {
  return process.env.npm_lifecycle_event ? 'npx --no-install probemark' : 'probemark';
}

function fixOf({ label, path, grading }: Attempt, colours: Colours): string[] {
  const [first] = failuresOf(grading);
  if (!first || isNotStarted(grading)) return [];
  const heading = wrapped(colours.bold(printableLine(`To fix first in ${label}`)), 0);
  const argument = path === undefined ? undefined : asArgument(path);
  // With no command to send the student to, the whole explanation goes here.
  if (argument === undefined) return ['', ...heading, ...failureLines(first, grading, colours)];
  const brief = failureLines({ ...first, example: undefined }, grading, colours);
  const command = `${ownCommand()} grade ${argument} -e ${grading.exercise}`;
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
