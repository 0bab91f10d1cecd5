import { candidatesIn, declaredIn, pathWithin } from '../choose/candidates.js';
import { likeness, slugNamed } from '../choose/exercise-names.js';
import { importedBy } from '../choose/glance.js';
import { isSourceFolder, stemOf, titleOf } from '../unpack/file-kinds.js';
import type { File, Folder } from '../unpack/tree.js';

/** The file that makes a folder one student's work rather than a class, if it holds one. */
export function ownSolution(folder: Folder, slugs: string[]): File | undefined {
  const all = candidatesIn(folder);
  const declared = declaredIn(folder);
  const configured = all.find((candidate) => declared.includes(pathWithin(candidate)));
  if (configured) return configured.file;

  const top = all.filter(({ route }) => route.length === 0).map(({ file }) => file);
  const exact = top.find(({ name }) =>
    slugs.some((slug) => likeness(titleOf(name), slug) === 'exact'),
  );
  if (exact) return exact;

  // Under any other spelling it may be one classmate's file among many.
  const named = all.filter(({ file }) => slugNamed(stemOf(file.name), slugs));
  const [only] = named;
  if (only && named.length === 1 && only.route.length === 0) {
    const files = all.map(({ file }) => file);
    return strangersTo(only.file, files).length === 0 ? only.file : undefined;
  }
  const project = named.length > 0 ? named : all;
  return project.every(({ route }) => isSourceFolder(route[0] ?? ''))
    ? project[0]?.file
    : undefined;
}

/** Those of `files` that `solution` does not need, and that do not import it. */
export function strangersTo(solution: File, files: File[]): File[] {
  const needed = new Set([solution]);
  for (const file of needed) for (const helper of importedBy(file, files)) needed.add(helper);
  return files.filter((file) => !needed.has(file) && importedBy(file, [solution]).length === 0);
}
