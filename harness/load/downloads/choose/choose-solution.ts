import type { Finding } from '../../../engine/results/result.js';
import type { Contract } from '../../../engine/spec/definition.js';
import { CONFIG_FOLDERS, isSourceFolder, stemOf } from '../unpack/file-kinds.js';
import { type Folder, filesBelow, textOf } from '../unpack/tree.js';
import {
  type Candidate,
  candidatesIn,
  declaredIn,
  pathWithin,
  withoutHelpers,
} from './candidates.js';
import { type Likeness, likeness } from './exercise-names.js';
import { listed, noSolution } from './no-solution.js';

/** One student's solution among their files, or why there is none to grade. */
export function chooseSolution(
  folder: Folder,
  contract: Contract,
): Candidate | { finding: Finding } {
  if (folder.fault) return noSolution('unreadable', folder.fault, 'Hand the work in again.');
  const all = candidatesIn(folder);
  const { slug } = contract;
  const declared = declaredIn(folder);
  const isNamed = (like: Likeness) => (candidate: Candidate) =>
    likeness(stemOf(candidate.file.name), slug) === like;
  const preferences: ((candidate: Candidate, rivals: Candidate[]) => boolean)[] = [
    (candidate) => declared.includes(pathWithin(candidate)),
    (candidate, rivals) => !rivals.some((rival) => isLaterIteration(rival, candidate, slug)),
    isNamed('exact'),
    isNamed('respelt'),
    (candidate) => isNamed('exact')(candidate) && candidate.route.length === 0,
    (candidate) => isNamed('exact')(candidate) && candidate.route.every(isSourceFolder),
    ({ route }) => route.some((name) => likeness(name, slug) !== undefined),
    ({ file }) => seemsToExport(textOf(file), contract),
    isNamed('mentions'),
  ];
  const best = preferences.reduce((left, isPreferred) => {
    const preferred = left.length > 1 ? left.filter((each) => isPreferred(each, left)) : left;
    return preferred.length > 0 ? preferred : left;
  }, all);

  const [main, ...others] = withoutHelpers(best.map(({ file }) => file));
  const chosen = others.length === 0 && best.find(({ file }) => file === main);
  if (chosen) return chosen;
  if (best.length === 0) return nothingIn(folder, slug);
  return noSolution(
    'several-solutions',
    `several files could be the solution: ${listed(best.map(pathWithin))}`,
    `Hand in only one of them, or name the one to grade ${slug}.ts and put it in the top folder.`,
  );
}

/** Exercism's backup keeps each attempt in `<slug>/<iteration>/`. */
function isLaterIteration({ route }: Candidate, than: Candidate, slug: string): boolean {
  const at = route.lastIndexOf(slug) + 1;
  return (
    at > 0 &&
    Number(route[at]) > Number(than.route[at]) &&
    route.slice(0, at).every((name, nth) => name === than.route[nth])
  );
}

/** Only a way to choose between files: whether one really exports is settled by loading it. */
function seemsToExport(text: string, { functions }: Contract): boolean {
  const words = new Set(text.match(/(?<!(?<!exports)\.)\b\w+/g));
  return (
    (words.has('export') || text.includes('exports')) &&
    Object.keys(functions).every((name) => words.has(name))
  );
}

function nothingIn(folder: Folder, slug: string): { finding: Finding } {
  const folders = folder.folders.filter(({ name }) => !CONFIG_FOLDERS.includes(name));
  const names = filesBelow({ ...folder, folders }).map(({ name }) => name);
  const message =
    names.length === 0
      ? 'no solution was handed in'
      : `no solution was handed in, only ${listed(names)}`;
  const hint = `Hand in your code as a TypeScript or JavaScript file named ${slug}.ts or ${slug}.js.`;
  return noSolution('no-solution', message, hint);
}
