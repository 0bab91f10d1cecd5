import { appendFileSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { MB } from '../../../engine/limits.js';
import { UserError } from '../../../engine/user-error.js';
import { fileError } from '../../../load/files/file-error.js';
import { readBytes } from '../../../load/files/read-file.js';
import type { Attempt } from '../attempt.js';
import { changesSince } from './changes.js';
import { additionTo, contentsOf } from './contents.js';
import { type Entry, JOURNAL_FILE } from './entry.js';

const MAX_BYTES = 10 * MB;

export interface Journal {
  /** Oldest first, with this run's changes at the end, whether or not they were saved. */
  entries: Entry[];
  /** How many lines this run added to the file. */
  saved: number;
  warnings: string[];
}

function bytesAt(path: string): Buffer {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  // In someone else's folder, a link could lead the writing to any file of the user's.
  if (stats?.isSymbolicLink()) throw new UserError(`cannot use ${path}: it is a link`);
  return stats ? readBytes(path, MAX_BYTES) : Buffer.alloc(0);
}

function passedOver(path: string, lines: number[], reason: string): string[] {
  if (lines.length === 0) return [];
  const more = lines.length > 5 ? ` and ${lines.length - 5} more` : '';
  const which = `line${lines.length > 1 ? 's' : ''} ${lines.slice(0, 5).join(', ')}${more}`;
  return [`${path}: passed over ${which} (${reason})`];
}

/** Reads the folder's journal and appends what has changed. No trouble with it stops the run. */
export function keepJournal(folder: string, attempts: Attempt[], mayWrite: boolean): Journal {
  const path = join(folder, JOURNAL_FILE);
  const at = new Date().toISOString();
  const journal: Journal = { entries: changesSince([], attempts, at), saved: 0, warnings: [] };
  try {
    const bytes = bytesAt(path);
    const { entries, damaged, newer } = contentsOf(bytes);
    const changes = changesSince(entries, attempts, at);
    journal.entries = [...entries, ...changes];
    journal.warnings = [
      ...passedOver(path, damaged, 'damaged'),
      ...passedOver(path, newer, 'written by a newer probemark'),
    ];
    if (mayWrite && changes.length > 0) {
      appendFileSync(path, additionTo(bytes, changes));
      journal.saved = changes.length;
    }
  } catch (error) {
    const { message } = error instanceof UserError ? error : fileError('write', path, error);
    journal.warnings.push(`${message}; this run is not recorded`);
  }
  return journal;
}
