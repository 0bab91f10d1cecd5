import {
  closeSync,
  existsSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { requireWritable } from '../../load/downloads/safe-output.js';
import { tryingTo } from '../../load/files/file-error.js';
import { realPath } from '../../load/files/paths.js';
import { isInside } from '../../load/solution/resolve-import.js';
import { FEEDBACK_PAGE_MARK } from '../../report/html.js';

export const OUTPUTS = {
  gradebook: 'gradebook.csv',
  marks: 'marks.csv',
  zip: 'feedback.zip',
  pages: 'feedback',
} as const;

/** Throws now, and not after grading, if writing into `folder` would fail or touch an input. */
export function requireSafeFolder(folder: string, inputs: string[], csv: string): void {
  if (folder === '') throw new UserError('--output needs the name of a folder');
  const files = [csv, OUTPUTS.zip].map((name) => join(folder, name));
  const pages = join(folder, OUTPUTS.pages);
  const onDisk = (path: string): string => realPath(resolve(path), realpathSync.native);
  tryingTo('write in', folder, () => {
    for (const file of [...files, join(pages, 'page.html')]) requireWritable(file);
    for (const input of inputs.filter(existsSync)) {
      const real = onDisk(input);
      if (statSync(real).isDirectory() && isInside(real, onDisk(folder)))
        throw new UserError(
          `--output ${folder} is inside ${input}, where it would be taken for a student's work; choose a folder outside`,
        );
      if ([...files, pages].some((each) => isInside(onDisk(each), real)))
        throw new UserError(`--output ${folder} would overwrite ${input}; choose another folder`);
    }
  });
}

function isOurPage(path: string): boolean {
  if (!path.endsWith('.html') || !statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const start = Buffer.alloc(1000);
  const descriptor = openSync(path, 'r');
  readSync(descriptor, start);
  closeSync(descriptor);
  return start.includes(FEEDBACK_PAGE_MARK);
}

/** An earlier run's pages would pass for this week's. Nothing else is removed or replaced. */
export function clearPages(folder: string, names: string[]): void {
  if (!existsSync(folder)) return;
  tryingTo('write in', folder, () => {
    const ours = readdirSync(folder).filter((name) => isOurPage(join(folder, name)));
    const foreign = names.find(
      (name) => existsSync(join(folder, name)) && !isOurPage(join(folder, name)),
    );
    if (foreign)
      throw new UserError(
        `${join(folder, foreign)} is in the way, and probemark did not write it; move it, or choose another --output`,
      );
    for (const name of ours) rmSync(join(folder, name));
  });
}
