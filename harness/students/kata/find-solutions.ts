import type { SourceFile } from '../../engine/results/result.js';
import { compileSubmission } from '../../load/solution/open-submission.js';
import { chooseFunctions } from './choose-functions.js';
import { type ExportedFunction, exportedFunctions } from './exported-functions.js';
import { functionNameOf, type Kata } from './kata-exercise.js';
import type { KataFile } from './source-files.js';

/** A file to be graded. One with no `functions` is left to the ordinary grading to explain. */
export interface SolutionFile {
  file: KataFile;
  sources: SourceFile[];
  functions: ExportedFunction[];
}

interface Surveyed extends SolutionFile {
  /** Undefined when the file does not load. */
  exported: ExportedFunction[] | undefined;
  isImported: boolean;
}

const DECLARED = /(?<=\b(?:function|const|let|var) )[\w$]+/g;

async function survey(file: KataFile, kata: Kata, isImported: boolean): Promise<Surveyed> {
  const compiled = await compileSubmission(file, kata);
  const exported =
    'program' in compiled ? await exportedFunctions(compiled.program, kata) : undefined;
  const functions = await chooseFunctions(exported ?? [], kata, isImported);
  return { file, sources: compiled.sources, functions, exported, isImported };
}

/** A function that is exported again, as by an `index.ts`, belongs to the file that defines it. */
function ownFunctions({ file, functions }: Surveyed, all: Surveyed[]): ExportedFunction[] {
  return functions.filter(({ place }) => {
    const home = all.find((other) => other.file !== file && other.file.name === place.file);
    return !home?.functions.some((f) => f.place.file === place.file && f.place.line === place.line);
  });
}

/** Whether a file with no solution of its own is there for the sake of others. */
function isHelper(each: Surveyed, all: Surveyed[], kata: Kata): boolean {
  const { file, exported, functions, isImported } = each;
  if (exported === undefined) {
    // Its fault shows in a file that needs it.
    const needsIt = ({ sources }: Surveyed): boolean => sources.some((s) => s.file === file.name);
    return all.some((other) => !other.isImported && other !== each && needsIt(other));
  }
  const runsOthers = all.some((o) => o.functions.length > 0 && file.imports.includes(o.file.name));
  // One that borrows from another solution may still have a misspelt or forgotten export.
  const words = each.sources[0]?.text.match(DECLARED) ?? [];
  const hasOwnCode =
    exported.some(({ place }) => place.file === file.name) ||
    words.some((word) => word === functionNameOf(kata));
  return isImported || functions.length > 0 || (runsOthers && !hasOwnCode);
}

/** Each file with the solutions that it holds. Helper modules are left out. */
export async function findSolutions(files: KataFile[], kata: Kata): Promise<SolutionFile[]> {
  const imported = new Set(files.flatMap(({ imports }) => imports));
  const all: Surveyed[] = [];
  for (const file of files) all.push(await survey(file, kata, imported.has(file.name)));
  return all.flatMap((each) => {
    const functions = ownFunctions(each, all);
    if (functions.length === 0 && isHelper(each, all, kata)) return [];
    return [{ file: each.file, sources: each.sources, functions }];
  });
}
