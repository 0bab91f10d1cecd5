import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { UserError } from '../../engine/user-error.js';
import { fileError, tryingTo } from '../files/file-error.js';
import { isInside } from '../solution/resolve-import.js';
import { isSourceFile } from '../solution/submission.js';
import { isZip } from './unpack/file-kinds.js';
import { textOf } from './unpack/tree.js';

/** Throws now, and not after grading, if `output` cannot be written or would replace an input. */
export function requireSafeOutput(output: string, inputs: string[]): void {
  if (output === '') throw new UserError('--output needs the name of a file');
  tryingTo('write', output, () => {
    requireWritable(output);
    if (!existsSync(output) || !statSync(output).isFile()) return;
    const real = realpathSync.native(output);
    const places = inputs.filter(existsSync).map((input) => realpathSync.native(input));
    const isInput =
      places.includes(real) ||
      // Any source file might be imported by a solution.
      isSourceFile(real) ||
      isZip(real) ||
      (places.some((place) => isInside(place, real)) && !looksLikeResults(real));
    if (isInput)
      throw new UserError(
        `--output would overwrite ${output}, which may be someone's work; choose another name`,
      );
  });
}

export function requireWritable(output: string): void {
  const stats = statSync(output, { throwIfNoEntry: false });
  if (stats?.isDirectory() || output.endsWith('/') || output.endsWith(sep))
    throw fileError('write', output, { code: 'EISDIR' });
  if (stats) accessSync(output, constants.W_OK);
  if (stats && !stats.isFile()) return;
  let folder = dirname(resolve(output));
  while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
  if (!statSync(folder).isDirectory()) throw fileError('write', output, { code: 'ENOTDIR' });
  accessSync(folder, constants.W_OK);
}

/** Results from an earlier run may lie in the class's folder, and may be replaced. */
function looksLikeResults(path: string): boolean {
  if (!/\.json$/i.test(path)) return /\.(csv|html?|xml|txt|log)$/i.test(path);
  // A file that is too large to be a solution's reads as empty.
  return /^\s*(\{\s*"schemaVersion"|$)/.test(textOf({ name: path, shown: path, path }));
}
