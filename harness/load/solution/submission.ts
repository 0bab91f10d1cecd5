import { extname } from 'node:path';
import type { AsWritten } from '../../engine/fit/grade-as-written.js';
import { isPython } from '../../engine/languages/names.js';

/** One student's solution, found but not yet read. */
export interface Submission {
  name: string;
  /** As the user would name it: shown in results. */
  path: string;
  /** The file that exports the solution. */
  entry: string;
  /** Imports may reach files below this folder. Null when the file may import nothing. */
  root: string | null;
  /** Present when it is graded as its author wrote it, and not by the exercise's contract. */
  asWritten?: AsWritten;
  /** Other files of the student's that could have been the solution. */
  otherFiles?: string[];
}

export const SCRIPT_EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '.jsx'];

export function isSourceFile(name: string): boolean {
  return SCRIPT_EXTENSIONS.includes(extname(name).toLowerCase()) || isPython(name);
}
