import { isPython } from '../../../engine/languages/names.js';
import { otherLanguage } from '../../../engine/languages/other-language.js';
import { snakeCase } from '../../../engine/languages/python/contract.js';
import type { Finding } from '../../../engine/results/result.js';
import type { Contract } from '../../../engine/spec/definition.js';
import { CONFIG_FOLDERS, isSourceFolder, stemOf, titleOf } from '../unpack/file-kinds.js';
import { type File, type Folder, filesBelow } from '../unpack/tree.js';
import {
  type Candidate,
  candidatesIn,
  declaredIn,
  pathWithin,
  withoutHelpers,
} from './candidates.js';
import { type Likeness, likeness } from './exercise-names.js';
import { importedBy, isStub, seemsToExport, seemsToSearch } from './glance.js';
import { listed, noSolution } from './no-solution.js';

const COPY = / ?\((\d+)\)(?=\.\w+$|\/)/;

interface Chosen extends Candidate {
  /** The other files that could have been the solution, as paths within the folder. */
  others: string[];
}

/** One student's solution among their files, or why there is none to grade. */
export function chooseSolution(
  folder: Folder,
  contract: Contract,
  isAsWritten: boolean = false,
  among?: File[],
): Chosen | { finding: Finding } {
  if (folder.fault) return noSolution('unreadable', folder.fault, 'Hand the work in again.');
  const { slug } = contract;
  const eligible = candidatesIn(folder).filter(({ file }) => among?.includes(file) ?? true);
  const all = withoutStubs(eligible, contract);
  const declared = declaredIn(folder);
  const isNamed = (like: Likeness) => (candidate: Candidate) =>
    likeness(titleOf(candidate.file.name), slug) === like;
  const preferences: ((candidate: Candidate, rivals: Candidate[]) => boolean)[] = [
    (candidate) => declared.includes(pathWithin(candidate)),
    (candidate, rivals) => !rivals.some((rival) => isLaterIteration(rival, candidate, slug)),
    (candidate, rivals) => !rivals.some((rival) => isLaterCopy(rival, candidate)),
    isNamed('exact'),
    isNamed('respelt'),
    (candidate) => isNamed('exact')(candidate) && candidate.route.length === 0,
    (candidate) => isNamed('exact')(candidate) && candidate.route.every(isSourceFolder),
    ({ route }) => route.some((name) => likeness(name, slug) !== undefined),
    ({ file }) => seemsToExport(file, contract),
    isNamed('mentions'),
    ({ file }) => isAsWritten && seemsToSearch(file),
  ];
  const best = preferences.reduce((left, isPreferred) => {
    const preferred = left.length > 1 ? left.filter((each) => isPreferred(each, left)) : left;
    return preferred.length > 0 ? preferred : left;
  }, all);

  const [main, ...others] = withoutHelpers(best.map(({ file }) => file));
  const chosen = others.length === 0 && best.find(({ file }) => file === main);
  if (chosen) return { ...chosen, others: rivalsOf(chosen, all, contract) };
  if (best.length === 0) return nothingIn(folder, slug);
  return noSolution(
    'several-solutions',
    `several files could be the solution: ${listed(best.map(pathWithin))}`,
    `Hand in only one of them, or name the one to grade ${isPython(best[0]?.file.name ?? '') ? `${snakeCase(slug)}.py` : `${slug}.ts`} and put it in the top folder.`,
  );
}

function couldSolve({ file }: Candidate, contract: Contract): boolean {
  const isNamed = likeness(stemOf(file.name), contract.slug) !== undefined;
  return !isStub(file) && (isNamed || seemsToExport(file, contract) || seemsToSearch(file));
}

/** A stub never wins, whatever its name, over a file in which there is something to grade. */
function withoutStubs(all: Candidate[], contract: Contract): Candidate[] {
  const written = all.length > 1 ? all.filter(({ file }) => !isStub(file)) : all;
  return written.length < all.length && written.some((each) => couldSolve(each, contract))
    ? written
    : all;
}

/** A file that imports the chosen one, as a demonstration does, is no rival unless it searches too. */
function rivalsOf(chosen: Candidate, all: Candidate[], contract: Contract): string[] {
  const { twin, route } = chosen;
  const isDriver = ({ file }: Candidate): boolean =>
    importedBy(file, [chosen.file]).length > 0 && !seemsToSearch(file);
  const rivals = all.filter(
    (each) =>
      isLaterCopy(chosen, each) ||
      (each !== chosen && couldSolve(each, contract) && !isDriver(each)),
  );
  const others = [...(twin ? [{ file: twin, route }] : []), ...rivals].map(pathWithin);
  return [...others, ...(chosen.file.replaces ?? [])];
}

/** A browser saves a later `search.ts` as `search (1).ts`, and a later zip likewise. */
function isLaterCopy(copy: Candidate, than: Candidate): boolean {
  const numberOf = (each: Candidate): number => Number(COPY.exec(pathWithin(each))?.[1] ?? 0);
  const originalOf = (candidate: Candidate): string => pathWithin(candidate).replace(COPY, '');
  return originalOf(copy) === originalOf(than) && numberOf(copy) > numberOf(than);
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

function nothingIn(folder: Folder, slug: string): { finding: Finding } {
  const folders = folder.folders.filter(({ name }) => !CONFIG_FOLDERS.includes(name));
  const names = filesBelow({ ...folder, folders }).map(({ name }) => name);
  const foreign = names.some(otherLanguage);
  const message =
    names.length === 0
      ? 'no solution was handed in'
      : `no solution was handed in, only ${listed(names)}${foreign ? ': probemark grades JavaScript, TypeScript and Python' : ''}`;
  const hint = `Hand in your code as a file named ${slug}.ts, ${slug}.js or ${snakeCase(slug)}.py.`;
  return noSolution('no-solution', message, hint);
}
