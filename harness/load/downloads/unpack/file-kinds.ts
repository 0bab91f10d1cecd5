import { extname } from 'node:path';
import { isPython } from '../../../engine/languages/names.js';
import { isSourceFile } from '../../solution/submission.js';

const PACKAGING =
  /^(node_modules|__MACOSX|__tests__|__pycache__|venv|site-packages|Thumbs\.db|desktop\.ini)$/i;
const TEST = /(^|\.)(tests?|spec)([ _-]?\(?\d+\)?)?\.\w+$|^test_.*\.py$|_tests?\.py$/i;
const TOOLING =
  /\.(d|config|conf|setup|workspace)(-\d+)?\.\w+$|^(test-runner|gulpfile)\.|^(setup|conftest|__init__)\.py$/i;
const PAPERWORK =
  /^(readme|requirements|licen[cs]e|notes|help|hints|instructions|results|grades|makefile|dockerfile)(\.|$)|\.(json|ya?ml|toml|lock|log|map|[ct]sv|xlsx?|ods|html?|xml|sh|ini|cfg|pyc)$/i;

/** The folders in which Exercism keeps a `config.json` that names the solution's files. */
export const CONFIG_FOLDERS = ['.meta', '.exercism'];

/** The copy of probemark in a workspace. */
export const TARBALL = 'probemark.tgz';

export const GRADESCOPE_METADATA = 'submission_metadata.yml';

/** Whether a file or folder is neither listed nor unpacked. */
export function isPassedOver(name: string, parent: string): boolean {
  if (CONFIG_FOLDERS.includes(parent)) return name !== 'config.json';
  return (name.startsWith('.') && !CONFIG_FOLDERS.includes(name)) || isPackaging(name);
}

export function isPackaging(name: string): boolean {
  return PACKAGING.test(name);
}

export function isTestFile(name: string): boolean {
  return isSourceFile(name) && TEST.test(name);
}

/** Source that is not named as a test, a declaration or a tool's settings. */
export function couldBeSolution(name: string): boolean {
  return isSourceFile(name) && !TEST.test(name) && !TOOLING.test(name);
}

/** What lies about in a class's folder without being anybody's work. */
export function isPaperwork(name: string): boolean {
  return isSourceFile(name) ? !couldBeSolution(name) : PAPERWORK.test(name);
}

export function isTestFolder(name: string): boolean {
  return /^(tests?|specs?|coverage)$/i.test(name) || CONFIG_FOLDERS.includes(name);
}

export function isBuildFolder(name: string): boolean {
  return /^(dist|build|out)$/i.test(name);
}

export function isSourceFolder(name: string): boolean {
  return /^(src|source|lib)$/i.test(name);
}

export function isZip(name: string): boolean {
  return extname(name).toLowerCase() === '.zip';
}

/** Whether grading could ever read a file of this name. */
export function isWorthReading(name: string): boolean {
  return isSourceFile(name) || (/\.json$/i.test(name) && name !== 'package-lock.json');
}

/** A file's stem as a slug would be spelt. Python cannot import a name with a hyphen. */
export function titleOf(name: string): string {
  return isPython(name) ? stemOf(name).replaceAll('_', '-') : stemOf(name);
}

export function stemOf(name: string): string {
  return name.slice(0, name.length - extname(name).length);
}
