import { createHash } from 'node:crypto';
import { groupBy } from '../../../engine/group-by.js';
import { isNotStarted } from '../../../engine/results/verdict.js';
import type { Attempt } from '../attempt.js';
import { type Entry, JOURNAL_VERSION } from './entry.js';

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
export function changesSince(entries: Entry[], attempts: Attempt[], at: string): Entry[] {
  const started = attempts.filter(({ grading }) => !isNotStarted(grading));
  const files = new Set(started.map(({ file }) => file));
  const latest = new Map(entries.map(({ file, hash }) => [file, hash]));
  const gone = new Set([...latest].filter(([file]) => !files.has(file)).map(([, hash]) => hash));
  return groupBy(started, ({ file }) => file)
    .map((own) => entryOf(own, at))
    .filter(({ file, hash }) => (latest.has(file) ? latest.get(file) !== hash : !gone.has(hash)));
}
