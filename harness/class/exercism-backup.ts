import { candidatesIn } from './candidates.js';
import type { Student } from './student.js';
import type { Folder } from './tree.js';

/**
 * The latest iteration of each exercise in `solutions/<track>/<slug>/<iteration>/`, when `folder`
 * is such a backup, its `solutions` or one of its tracks. `around` starts with `folder`'s name.
 */
export function backupStudents(folder: Folder, around: string[], slugs: string[]): Student[] {
  const depth = around.indexOf('solutions');
  const inner = folder.folders.find(({ name }) => name === 'solutions');
  if (inner) return backupStudents(inner, [inner.name, ...around], slugs);
  const tracks = depth === 0 ? folder.folders : depth === 1 ? [folder] : [];
  const owner = around[depth + 1] ?? folder.name;

  const exercises = tracks.flatMap((track) =>
    track.folders.filter(({ name }) => slugs.includes(name)).map((each) => ({ track, each })),
  );
  return exercises.flatMap(({ track, each }) => {
    const iterations = each.folders.filter(({ name }) => /^\d+$/.test(name));
    const [work] = iterations.toSorted((a, b) => Number(b.name) - Number(a.name));
    // Another language's track has no source of ours.
    if (!work || iterations.length < each.folders.length || candidatesIn(each).length === 0)
      return [];
    return [{ name: owner, work, around: [track.name], slug: each.name }];
  });
}
