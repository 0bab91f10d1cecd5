import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { packageRoot } from '../../package-root.js';

/** A folder that holds `exercises/` and `canonical-data/`. */
export interface Track {
  root: string;
}

export const shippedTrack: Track = { root: resolve(packageRoot) };

export function holdsFolder(parent: string, name: string): boolean {
  return existsSync(join(parent, name)) && statSync(join(parent, name)).isDirectory();
}

export function isTrack(folder: string): boolean {
  return holdsFolder(folder, 'exercises') && holdsFolder(folder, 'canonical-data');
}

export function trackAround(folder: string): Track | undefined {
  const root = resolve(folder);
  if (isTrack(root)) return { root };
  return dirname(root) === root ? undefined : trackAround(dirname(root));
}

/** The track that `folder` lies in, or else the one that ships with probemark. */
export function findTrack(folder: string = process.cwd()): Track {
  return trackAround(folder) ?? shippedTrack;
}

/** Every exercise that has canonical data, in alphabetical order. */
export function slugsOf(track: Track): string[] {
  return readdirSync(join(track.root, 'canonical-data'))
    .filter((name) => name.endsWith('.json') && !name.startsWith('.'))
    .map((name) => name.slice(0, -'.json'.length))
    .sort();
}

interface ExerciseFiles {
  folder: string;
  canonicalData: string;
  definition: string;
  testsToml: string;
  instructions: string;
  stub: string;
  suite: string;
  knownSolutions: string;
}

/** The `tests.toml` files that an exercise has, in Exercism's places or ours. The first is read. */
export function testsTomlsIn(folder: string): string[] {
  const practice = join(dirname(folder), 'practice', basename(folder));
  return [join(folder, '.meta'), folder, join(practice, '.meta')]
    .map((place) => join(place, 'tests.toml'))
    .filter((file) => existsSync(file));
}

/** The track's folder as messages give it: relative when it lies below the working folder. */
export function shownRoot({ root }: Track): string {
  const fromHere = relative(process.cwd(), root);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? root : fromHere;
}

/** Where an exercise's files belong. */
export function filesOf(track: Track, slug: string): ExerciseFiles {
  const root = shownRoot(track);
  const folder = join(root, 'exercises', slug);
  return {
    folder,
    canonicalData: join(root, 'canonical-data', `${slug}.json`),
    definition: join(folder, 'exercise.json'),
    testsToml: testsTomlsIn(folder)[0] ?? join(folder, 'tests.toml'),
    instructions: join(folder, 'instructions.md'),
    stub: join(folder, `${slug}.ts`),
    suite: join(folder, `${slug}.test.ts`),
    knownSolutions: join(root, 'solutions', slug),
  };
}
