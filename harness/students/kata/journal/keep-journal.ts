import { createHash } from 'node:crypto';
import { appendFileSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../../../engine/group-by.js';
import { MB } from '../../../engine/limits.js';
import { isNotStarted } from '../../../engine/results/verdict.js';
import { firstFew } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import { fileError } from '../../../load/files/file-error.js';
import { readBytes } from '../../../load/files/read-file.js';
import type { Attempt } from '../attempt.js';
import { additionTo, contentsOf } from './contents.js';
import { type Entry, JOURNAL_FILE, JOURNAL_VERSION } from './entry.js';

const MAX_BYTES = 10 * MB;

export interface Journal {
  /** Oldest first, with this run's changes at the end, whether or not they were saved. */
  entries: Entry[];
  /** How many lines this run added to the file. */
  saved: number;
  warnings: string[];
}

/** Of the decoded text, so that other line ends or another encoding are no change. */
function hashOf({ grading: { sources, findings } }: Attempt): string {
  // A file that could not be read as source has only the reason to go by.
  const texts = sources.length > 0 ? sources.map(({ text }) => text) : [findings[0]?.message];
  return createHash('sha256').update(JSON.stringify(texts)).digest('hex').slice(0, 16);
}

function entryOf(attempts: Attempt[], at: string): Entry {
  const first = attempts[0] as Attempt;
  const solutions = attempts.map(({ name, technique, grading }) => ({
    name,
    technique,
    findings: grading.findings.map(({ code, severity, cause, message }) => ({
      code,
      severity,
      cause,
      message,
    })),
  }));
  return { version: JOURNAL_VERSION, at, file: first.file, hash: hashOf(first), solutions };
}

/** An entry for each file that has changed since its last. Stubs and mere renamings make none. */
function changesSince(entries: Entry[], attempts: Attempt[], at: string): Entry[] {
  const started = attempts.filter(({ grading }) => !isNotStarted(grading));
  const files = new Set(started.map(({ file }) => file));
  const latest = new Map(entries.map(({ file, hash }) => [file, hash]));
  const gone = new Set([...latest].filter(([file]) => !files.has(file)).map(([, hash]) => hash));
  return groupBy(started, ({ file }) => file)
    .map((own) => entryOf(own, at))
    .filter(({ file, hash }) => (latest.has(file) ? latest.get(file) !== hash : !gone.has(hash)));
}

function bytesAt(path: string): Buffer {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  // In someone else's folder, a link could lead the writing to any file of the user's.
  if (stats?.isSymbolicLink()) throw new UserError(`cannot use ${path}: it is a link`);
  return stats ? readBytes(path, MAX_BYTES) : Buffer.alloc(0);
}

function passedOver(path: string, lines: number[], reason: string): string[] {
  if (lines.length === 0) return [];
  const which = `line${lines.length > 1 ? 's' : ''} ${firstFew(lines, 5)}`;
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
