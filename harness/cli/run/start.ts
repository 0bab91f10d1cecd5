import { normalize, resolve, sep } from 'node:path';
import type { LanguageName } from '../../engine/results/result.js';
import { printableLine } from '../../engine/text/printable.js';
import { UserError } from '../../engine/user-error.js';
import { findTrack } from '../../load/track/track.js';
import { shellQuoted } from '../../report/terminal/shell-quoted.js';
import { coloursFor, paragraph } from '../../report/terminal/terminal.js';
import { INSTRUCTIONS } from '../../students/workspace/exercise-files.js';
import { defaultFolder, startWorkspace, type Workspace } from '../../students/workspace/start.js';
import { Exit } from '../exit-status.js';

function changeFolder(folder: string): string[] {
  if (resolve(folder) === process.cwd()) return [];
  const path = normalize(folder);
  // `cd` would take a leading dash or plus for an option.
  return [`cd ${shellQuoted(/^[-+]/.test(path) ? `.${sep}${path}` : path)}`];
}

function outcomeOf(slug: string, folder: string, { written, kept }: Workspace): string[] {
  const place = resolve(folder) === process.cwd() ? 'this folder' : folder;
  if (kept.length === 0) return [`Started ${slug} in ${place}.`];
  if (written.length === 0) return [`${slug} is already started in ${place}. Nothing was changed.`];
  return [
    `Started ${slug} in ${place}.`,
    `Added: ${written.join(', ')}`,
    `Already there, and left unchanged: ${kept.join(', ')}`,
  ];
}

export function run(
  slug: string,
  folder: string = defaultFolder(slug),
  { language }: { language?: LanguageName },
): Exit {
  if (folder === '') throw new UserError('the name of the folder is empty');
  if (printableLine(folder) !== folder)
    throw new UserError(`cannot make ${folder}: its name holds a control character`);
  const workspace = startWorkspace(findTrack(), slug, folder, language);
  const colours = coloursFor(process.stdout);
  const lines = [
    ...outcomeOf(slug, folder, workspace).flatMap((line) => paragraph(line)),
    ...paragraph(`Read ${INSTRUCTIONS}, and write your solution in ${workspace.solution}.`),
    // The purpose has a line of its own, so that a command can be pasted whole in any shell.
    ...workspace.steps.flatMap(([command, purpose], nth) => [
      '',
      `${purpose}:`,
      ...[...(nth === 0 ? changeFolder(folder) : []), command].map(
        (line) => `  ${colours.cyan(printableLine(line))}`,
      ),
    ]),
    ...(workspace.caveat ? ['', ...paragraph(workspace.caveat)] : []),
  ];
  console.log(lines.join('\n'));
  return Exit.passed;
}
