import { type Zippable, zipSync } from 'fflate';
import { type FileSet, modeOf } from '../../students/workspace/tarball.js';

const UNIX = 3;
const REGULAR_FILE = 0o100000;

/** Marked as made on Unix, so that scripts stay executable and names stay UTF-8. */
export function zipOf(files: FileSet): Buffer {
  const entries: Zippable = {};
  for (const [path, content] of files)
    entries[path] = [content, { os: UNIX, attrs: (REGULAR_FILE | modeOf(content)) * 2 ** 16 }];
  // A zip's dates are local, so this one is the same bytes in every time zone.
  return Buffer.from(zipSync(entries, { mtime: new Date(2000, 0, 1) }));
}
