import { clipped, firstFew } from '../../../engine/text/words.js';
import { UserError } from '../../../engine/user-error.js';
import type { Sheet } from './sheet.js';

const HEADINGS_LISTED = 12;

export interface GradebookRow {
  /** Its place in the sheet. */
  row: number;
  id: string;
  name: string;
  /** Moodle's `Participant 123`. */
  identifier?: string;
  /** In Moodle's group work. */
  group?: string;
  /** The mark that it has, as written. */
  mark: string;
  /** Why it is to be left alone: `excused`. */
  exemption?: string;
  /** The words that say whether it is locked, when they are in a language that we cannot read. */
  mayBeLocked?: string;
  isLate?: boolean;
  /** Why a person should look before the student gets a mark. */
  doubt?: string;
}

/** For a file whose code page cannot be told: it gives back every byte that it was given. */
export const BYTE_FOR_BYTE = 'latin1';

/** One assignment in a mentor's exported file. */
export interface Gradebook {
  platform: 'Canvas' | 'Moodle';
  sheet: Sheet;
  headings: string[];
  idColumn: number;
  markColumn: number;
  /** Neither the mentor nor its title settled which column that is. */
  isColumnGuessed?: boolean;
  commentColumn?: number;
  /** The assignment's maximum, as written. Empty when the file has none. */
  maximum: string;
  rows: GradebookRow[];
  /** The file that the platform imports. `head` is the rows that go above the students. */
  upload: { columns: number[]; head: string[][]; separator: string; number(mark: number): string };
  /** How the file was read, if it is not Unicode. */
  codePage?: string;
}

export interface ColumnChoice {
  /** The title that the mentor gave. */
  column?: string;
  /** The exercises that were graded. */
  slugs: string[];
  /** The names in the download, which tell a file's code page. */
  names?: string[];
}

/** A file that has been recognised, in which the column for the marks is yet to be chosen. */
export type Recognised = (choice: ColumnChoice) => Gradebook;

export function isHeading(heading: string, title: string): boolean {
  const plain = (text: string): string =>
    text.trim().replace(/\s+/g, ' ').normalize('NFKC').toLowerCase();
  return plain(heading) === plain(title);
}

export function askForColumn(problem: string, headings: string[]): UserError {
  const quoted = headings.map((heading) => `"${clipped(heading, 60)}"`);
  return new UserError(`${problem}; give --column one of ${firstFew(quoted, HEADINGS_LISTED)}`);
}
