import type { Colours } from '../../../report/terminal/terminal.js';
import type { Attempt } from '../attempt.js';
import type { Journal } from '../journal/keep-journal.js';
import { fixLines } from './fixes.js';
import { journalLines } from './journal.js';
import { meritLines } from './merits.js';
import { standingLines } from './standing.js';

export function kataText(attempts: Attempt[], journal: Journal, colours: Colours): string {
  return [
    standingLines(attempts, colours),
    fixLines(attempts, colours),
    meritLines(attempts, colours),
    journalLines(journal, colours),
  ]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
