import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { packageRoot } from '../package-root.js';

/** A folder that holds `exercises/` and `canonical-data/`. */
export interface Track {
  root: string;
}

export const shippedTrack: Track = { root: resolve(packageRoot) };

/** The track that `folder` lies in, or else the one that ships with probemark. */
export function findTrack(folder: string = process.cwd()): Track {
  const root = resolve(folder);
  const holds = (name: string): boolean =>
    existsSync(join(root, name)) && statSync(join(root, name)).isDirectory();
  if (holds('exercises') && holds('canonical-data')) return { root };
  return dirname(root) === root ? shippedTrack : findTrack(dirname(root));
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

/** Where an exercise's files belong. Paths are relative when they lie below the working folder. */
export function filesOf(track: Track, slug: string): ExerciseFiles {
  const fromHere = relative(process.cwd(), track.root);
  const root = fromHere.startsWith('..') || isAbsolute(fromHere) ? track.root : fromHere;
  const folder = join(root, 'exercises', slug);
  const exercismToml = join(folder, '.meta', 'tests.toml');
  return {
    folder,
    canonicalData: join(root, 'canonical-data', `${slug}.json`),
    definition: join(folder, 'exercise.json'),
    testsToml: existsSync(exercismToml) ? exercismToml : join(folder, 'tests.toml'),
    instructions: join(folder, 'instructions.md'),
    stub: join(folder, `${slug}.ts`),
    suite: join(folder, `${slug}.test.ts`),
    knownSolutions: join(root, 'solutions', slug),
  };
}
