import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '../../engine/spec/problem.js';
import { closest } from '../../engine/text/closest.js';
import {
  filesOf,
  holdsFolder,
  shownRoot,
  slugsOf,
  type Track,
  testsTomlsIn,
} from '../../load/track/track.js';

/** Folders that are not exercises, besides hidden ones. Exercism's tracks have the first three. */
const OTHER_FOLDERS = ['concept', 'practice', 'shared', 'node_modules'];

/** Files and folders that would be ignored, though they look like part of the track. */
export function layoutProblems(track: Track): Problem[] {
  const slugs = slugsOf(track);
  const withoutData = ['exercises', 'canonical-data']
    .flatMap((name) => foldersIn(join(track.root, name)))
    .filter((name) => !slugs.includes(name));
  const withoutFolder = slugs.filter((slug) => !existsSync(filesOf(track, slug).folder));
  return [
    ...withoutData.flatMap((name) => missingData(track, name, withoutFolder)),
    ...misnamedData(track),
    ...slugs.flatMap((slug) => {
      const [read, ...unread] = testsTomlsIn(filesOf(track, slug).folder);
      return unread.map((file) => about(file, `only ${read} is read; merge the two files`));
    }),
  ];
}

function foldersIn(parent: string): string[] {
  return readdirSync(parent).filter(
    (name) => !name.startsWith('.') && !OTHER_FOLDERS.includes(name) && holdsFolder(parent, name),
  );
}

function missingData(track: Track, name: string, withoutFolder: string[]): Problem[] {
  const { folder, definition, canonicalData } = filesOf(track, name);
  // Upstream gives each exercise a folder, and every file this name.
  const misplaced = [folder, join(dirname(canonicalData), name)]
    .map((place) => join(place, 'canonical-data.json'))
    .find((file) => existsSync(file));
  if (misplaced) return [about(misplaced, `no cases are read here; move it to ${canonicalData}`)];
  if (!existsSync(folder)) return [];

  const isDefined = existsSync(definition);
  const meant = closest(name, withoutFolder);
  const fill = isDefined ? `run \`probemark case add ${name}\`` : `write ${canonicalData}`;
  const drop = meant ? `rename the folder to ${meant}` : 'remove the folder';
  return [
    about(isDefined ? definition : folder, `this exercise has no cases; ${fill}, or ${drop}`),
  ];
}

/** `x.JSON` or `x.json.txt`, as Windows and its editors may name a download. */
function misnamedData(track: Track): Problem[] {
  const folder = join(shownRoot(track), 'canonical-data');
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.json(\.txt)?$/i.test(name) && !name.endsWith('.json'))
    .map((name) => about(join(folder, name), 'this file is not read; end its name in .json'));
}

function about(file: string, message: string): Problem {
  return { file, line: 1, column: 1, message };
}
