import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import manifest from '../../../package.json';
import { LIMITS } from '../../engine/limits.js';
import type { LanguageName } from '../../engine/results/result.js';
import { TARBALL } from '../../load/downloads/unpack/file-kinds.js';
import { readBytes } from '../../load/files/read-file.js';
import { filesOf, type Track } from '../../load/track/track.js';
import { packageRoot } from '../../package-root.js';
import { type FileSet, npmTarball } from './tarball.js';

/** probemark is on no registry, so a folder that needs it depends on a copy of its own. */
export const CARRIED_DEPENDENCY = { probemark: `file:${TARBALL}` };

export function jsonFile(value: object): Buffer {
  return Buffer.from(`${JSON.stringify(value, null, 2)}\n`);
}

/** They would be most of the tarball. Grading needs neither, and the second suits only one Node. */
const LEFT_OUT = ['dist/playground', 'dist/commands.v8'];

const PYTHON = 'dist/python';

function filesUnder(path: string, leftOut: string[]): string[] {
  if (leftOut.includes(path)) return [];
  const stats = statSync(join(packageRoot, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(packageRoot, path))
    .filter((name) => name !== 'node_modules' && (name === '.meta' || !name.startsWith('.')))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`, leftOut));
}

/** The running package, with no script to run on install and none of the known solutions. It always grades JavaScript. */
export function carriedPackage(language: LanguageName = 'javascript'): Buffer {
  const leftOut = language === 'python' ? LEFT_OUT : [...LEFT_OUT, PYTHON];
  const { scripts: _scripts, devDependencies: _tools, ...published } = manifest;
  const folders = manifest.files.filter((entry) => !/^!?solutions\b/.test(entry));
  const files: FileSet = new Map([['package.json', jsonFile({ ...published, files: folders })]]);
  for (const path of ['LICENSE', ...folders].flatMap((entry) => filesUnder(entry, leftOut)))
    files.set(path, readBytes(join(packageRoot, path), Number.POSITIVE_INFINITY));
  return npmTarball(files);
}

/** Whether the copy in a folder grades Python. Where it has none, whether it would be given one that does. */
export function carriesPython(folder: string): boolean {
  const path = join(folder, TARBALL);
  if (!existsSync(path)) return existsSync(join(packageRoot, PYTHON));
  try {
    const maxOutputLength = LIMITS.unpackedBytes;
    const tar = gunzipSync(readBytes(path, maxOutputLength), { maxOutputLength });
    return tar.includes(`\0package/${PYTHON}/`);
  } catch {
    return false;
  }
}

/** The files that make a folder a track with this one exercise. */
export function carriedExercise(track: Track, slug: string): FileSet {
  const { canonicalData, definition, testsToml } = filesOf(track, slug);
  const sources = {
    [`canonical-data/${slug}.json`]: canonicalData,
    [`exercises/${slug}/exercise.json`]: definition,
    [`exercises/${slug}/tests.toml`]: testsToml,
  };
  // A track needs its `exercises/`, and neither git nor a zip keeps an empty folder.
  const files: FileSet = new Map([
    [`exercises/${slug}/exercise.json`, jsonFile({ formatVersion: 1 })],
  ]);
  for (const [path, source] of Object.entries(sources))
    if (existsSync(source)) files.set(path, readBytes(source, LIMITS.specBytes));
  return files;
}
