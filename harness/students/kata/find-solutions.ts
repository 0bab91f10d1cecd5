import type { Fit } from '../../engine/fit/fit.js';
import { type SearchPlan, type Survey, survey } from '../../engine/fit/survey.js';
import type { SourceFile } from '../../engine/results/result.js';
import { nodeHost } from '../../load/host/node-host.js';
import { compileSubmission } from '../../load/solution/open-submission.js';
import { treeOnDisk } from '../../load/solution/tree-on-disk.js';
import { chooseFunctions } from './choose-functions.js';
import type { KataFile } from './source-files.js';

/** A file to be graded. One with no `functions` is left to the ordinary grading to explain. */
export interface SolutionFile {
  file: KataFile;
  sources: SourceFile[];
  /** Undefined when the file does not load. */
  found: Survey | undefined;
  functions: Fit[];
}

async function surveyed(file: KataFile, plan: SearchPlan): Promise<SolutionFile> {
  // The kata asks for an index or its own "absent", however the function is called.
  const found = await survey(nodeHost, treeOnDisk(file), plan, 'call');
  const { sources } = found ?? (await compileSubmission(file, plan.exercise));
  return {
    file,
    sources,
    found,
    functions: found ? chooseFunctions(found, plan.exercise, false) : [],
  };
}

function isDefinedIn({ file }: SolutionFile): (fit: Fit) => boolean {
  return ({ candidate }) => candidate.place.file === file.name;
}

function importersOf({ file }: SolutionFile, all: SolutionFile[]): SolutionFile[] {
  return all.filter((other) => other.file.imports.includes(file.name));
}

/** A function that is exported again, as by an `index.ts`, belongs to the file that defines it. */
function ownFunctions({ file, functions }: SolutionFile, all: SolutionFile[]): Fit[] {
  return functions.filter(({ candidate: { place } }) => {
    const home = all.find((other) => other.file !== file && other.file.name === place.file);
    return !home?.functions.some(
      ({ candidate }) => candidate.place.file === place.file && candidate.place.line === place.line,
    );
  });
}

/** Whether a file with no solution of its own is there for the sake of others. */
function isHelper(each: SolutionFile, all: SolutionFile[]): boolean {
  const { file, found, functions } = each;
  if (found === undefined) {
    // Its fault shows in a file that needs it.
    const needsIt = ({ sources }: SolutionFile): boolean =>
      sources.some((s) => s.file === file.name);
    return all.some(
      (other) => other !== each && importersOf(other, all).length === 0 && needsIt(other),
    );
  }
  const runsOthers = all.some((o) => o.functions.length > 0 && file.imports.includes(o.file.name));
  const exportsItsOwn = found.candidates.some(
    ({ place, exportedAs }) => place.file === file.name && exportedAs.length > 0,
  );
  return (
    importersOf(each, all).length > 0 || functions.length > 0 || (runsOthers && !exportsItsOwn)
  );
}

/** Each file with the solutions that it holds. Helper modules are left out. */
export async function findSolutions(files: KataFile[], plan: SearchPlan): Promise<SolutionFile[]> {
  const alone: SolutionFile[] = [];
  for (const file of files) alone.push(await surveyed(file, plan));
  const all = alone.map((each) => {
    const servesOne = importersOf(each, alone).some((other) =>
      other.functions.some(isDefinedIn(other)),
    );
    return servesOne && each.found
      ? { ...each, functions: chooseFunctions(each.found, plan.exercise, true) }
      : each;
  });
  return all.flatMap((each) => {
    const functions = ownFunctions(each, all);
    return functions.length === 0 && isHelper(each, all) ? [] : [{ ...each, functions }];
  });
}
