import { clipped } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import type { Sheet } from './sheet.js';

const HEADINGS_LISTED = 12;

export interface GradebookRow {
  /** Its place in the sheet. */
  row: number;
  id: string;
  name: string;
  /** The mark that it has, as written. */
  mark: string;
  /** Why it is to be left alone: `excused`. */
  exemption?: string;
  isLate?: boolean;
  /** Why a person should look before the student gets a mark. */
  doubt?: string;
}

/** One assignment in a mentor's exported file. */
export interface Gradebook {
  platform: 'Canvas' | 'Moodle';
  sheet: Sheet;
  headings: string[];
  markColumn: number;
  commentColumn?: number;
  /** The assignment's maximum, as written. Empty when the file has none. */
  maximum: string;
  rows: GradebookRow[];
}

export interface ColumnChoice {
  /** The title that the mentor gave. */
  column?: string;
  /** The exercises that were graded. */
  slugs: string[];
}

/** A file that has been recognised, in which the column for the marks is yet to be chosen. */
export type Recognised = (choice: ColumnChoice) => Gradebook;

export function isHeading(heading: string, title: string): boolean {
  const plain = (text: string): string =>
    text.trim().replace(/\s+/g, ' ').normalize('NFKC').toLowerCase();
  return plain(heading) === plain(title);
}

export function askForColumn(problem: string, headings: string[]): UserError {
  const shown = headings.slice(0, HEADINGS_LISTED).map((heading) => `"${clipped(heading, 60)}"`);
  const more = headings.length > shown.length ? ` and ${headings.length - shown.length} more` : '';
  return new UserError(`${problem}; give --column one of ${shown.join(', ')}${more}`);
}
