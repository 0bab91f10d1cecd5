/** A solution's files, wherever they are kept. Names are relative, with forward slashes. */
export interface SourceTree {
  /** The file that exports the solution. */
  entry: string;
  /** Throws a `LoadFault` for a file that cannot be read as source. */
  read(file: string): string;
  /** The file that `importer` means by `specifier`, if it is one of the solution's own. */
  resolve(specifier: string, importer: string): string | undefined;
}

export const TOO_LARGE_HINT =
  'Hand in only the source that you wrote, without data or bundled libraries.';

export function isRelative(specifier: string): boolean {
  return /^\.\.?(\/|$)/.test(specifier);
}
