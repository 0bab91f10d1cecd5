import { candidatesIn } from '../choose/candidates.js';
import type { Folder } from '../unpack/tree.js';
import type { Student } from './student.js';

const ITERATION = /^\d+$/;

/**
 * The latest iteration of each exercise in `solutions/<track>/<slug>/<iteration>/`, when `folder`
 * is such a backup, its `solutions` or one of its tracks. `around` starts with `folder`'s name.
 */
export function backupStudents(folder: Folder, around: string[], slugs: string[]): Student[] {
  const inner = folder.folders.find(({ name }) => name === 'solutions');
  const depth = inner ? -1 : around.indexOf('solutions');
  if (!inner && depth !== 0 && depth !== 1) return [];
  // Any other source would be someone else's, who must not be dropped.
  if (!candidatesIn(folder).every(({ route }) => ITERATION.test(route[2 - depth] ?? ''))) return [];

  const name = around[depth + 1] ?? folder.name;
  const tracks = depth === 1 ? [folder] : (inner ?? folder).folders;
  return tracks.flatMap((track) =>
    track.folders.flatMap((exercise) => {
      // Another language's track has no source of ours.
      const iterations = exercise.folders.filter((each) => candidatesIn(each).length > 0);
      const [work] = iterations.sort((a, b) => Number(b.name) - Number(a.name));
      const slug = exercise.name;
      return work && slugs.includes(slug) ? [{ name, work, around: [track.name], slug }] : [];
    }),
  );
}
