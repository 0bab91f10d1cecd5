import type { Finding } from '../../../engine/results/result.js';
import { unicodeEscape } from '../../../engine/text/printable.js';

export const JOURNAL_FILE = 'kata-journal.jsonl';
export const JOURNAL_VERSION = 1;

/** Codes and techniques are plain strings here, since a later release may add some. */
export interface RecordedFinding extends Pick<Finding, 'cause' | 'message'> {
  code: string;
  severity: string;
}

export interface RecordedSolution {
  /** The name under which it is exported. */
  name: string;
  technique?: string;
  findings: RecordedFinding[];
}

/** One line of the journal: one version of one file. */
export interface Entry {
  version: typeof JOURNAL_VERSION;
  /** When the run began. The entries of one run share it. */
  at: string;
  file: string;
  /** Of the file's text and that of its imports. */
  hash: string;
  solutions: RecordedSolution[];
}

function hasTexts(value: unknown, ...keys: string[]): value is Record<string, unknown> {
  return keys.every((key) => typeof (value as Record<string, unknown> | null)?.[key] === 'string');
}

function isSolution(value: unknown): boolean {
  return (
    hasTexts(value, 'name') &&
    (value.technique === undefined || typeof value.technique === 'string') &&
    Array.isArray(value.findings) &&
    value.findings.every((finding) => hasTexts(finding, 'code', 'severity', 'cause', 'message'))
  );
}

export function parseEntry(line: string): Entry | 'newer' | 'damaged' {
  let value: Record<string, unknown> | null;
  try {
    value = JSON.parse(line);
  } catch {
    return 'damaged';
  }
  const version = value?.version;
  if (typeof version === 'number' && version > JOURNAL_VERSION) return 'newer';
  const isEntry =
    version === JOURNAL_VERSION &&
    hasTexts(value, 'at', 'file', 'hash') &&
    Array.isArray(value.solutions) &&
    value.solutions.every(isSolution);
  return isEntry ? (value as unknown as Entry) : 'damaged';
}

/** In ASCII alone, which no change of encoding can spoil. */
export function formatEntry(entry: Entry): string {
  return JSON.stringify(entry).replace(/[^ -~]/g, unicodeEscape);
}
