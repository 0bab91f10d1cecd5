import { basename } from 'node:path';
import type { Finding, SubmissionResult } from '../../engine/results/result.js';
import { UserError } from '../../engine/user-error.js';
import type { Submission } from '../solution/submission.js';
import { chooseSolution } from './choose/choose-solution.js';
import { linkRefused, noSolution } from './choose/no-solution.js';
import type { Question } from './question.js';
import { isWorthReading } from './unpack/file-kinds.js';
import type { Staging } from './unpack/staging.js';
import { type File, type Folder, filesBelow } from './unpack/tree.js';

type Found =
  | (Pick<Submission, 'entry' | 'root' | 'otherFiles'> & Pick<SubmissionResult, 'savedAs'>)
  | { finding: Finding };

/** One row of the results, yet to be graded: a `Submission`, or the reason why there is none. */
export type RosterEntry = Pick<SubmissionResult, 'name' | 'id' | 'late' | 'path'> &
  Question & {
    /** What to ask in its place, of a file that lacks the export which only its name suggests. */
    otherwise?(): Question;
  } & Found;

export function entryOf(
  name: string,
  work: Folder,
  question: Question,
  staging: Staging,
  among?: File[],
): RosterEntry {
  const [first] = work.files;
  const isOnlyLink = work.path === undefined && work.files.length === 1 && first?.isLink;
  const chosen = isOnlyLink
    ? linkRefused(first.name)
    : chooseSolution(work, question.exercise, question.asWritten !== undefined, among);
  if ('finding' in chosen) return { name, path: work.shown, ...question, ...chosen };
  const others = chosen.others.length > 0 && { otherFiles: chosen.others };
  return {
    name,
    path: chosen.file.shown,
    ...question,
    ...others,
    ...onDisk(chosen.file, work, staging),
  };
}

/** Loose files that may import each other are copied into a folder of their own. */
function onDisk(file: File, work: Folder, staging: Staging): Found {
  const { path } = file;
  if (typeof path === 'string' && typeof work.path === 'string')
    return { entry: path, root: work.path };
  if (file.isLink) return linkRefused(file.name);
  const isAlone = filesBelow(work).every((other) => other === file || !isWorthReading(other.name));
  if (typeof path === 'string' && isAlone && !file.replaces) return { entry: path, root: null };
  try {
    const copies = staging.copy(work);
    const renamed = work.files.flatMap((each) => {
      const [copy, saved] = [copies.get(each), basename(each.shown)];
      return copy && basename(copy) !== saved ? [[basename(copy), saved]] : [];
    });
    return {
      entry: copies.get(file) as string,
      root: copies.get(work) as string,
      ...(renamed.length > 0 && { savedAs: Object.fromEntries(renamed) }),
    };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return noSolution('unreadable', error.message, 'Hand the work in again.');
  }
}
