import { extname } from 'node:path';

/** One student's solution, found but not yet read. */
export interface Submission {
  name: string;
  /** As the user would name it: shown in results. */
  path: string;
  /** The file that exports the solution. */
  entry: string;
  /** Imports may reach files below this folder. Null when the file may import nothing. */
  root: string | null;
}

export const SOURCE_EXTENSIONS = ['.ts', '.js', '.mts', '.mjs', '.cts', '.cjs'];

export function isSourceFile(name: string): boolean {
  return SOURCE_EXTENSIONS.includes(extname(name).toLowerCase());
}
