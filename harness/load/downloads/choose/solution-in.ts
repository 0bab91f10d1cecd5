import type { Finding } from '../../../engine/results/result.js';
import type { Contract } from '../../../engine/spec/definition.js';
import type { Submission } from '../../solution/submission.js';
import { readTree } from '../unpack/tree.js';
import { chooseSolution } from './choose-solution.js';

/**
 * The one solution in a student's folder, at any depth. Without one, `ungraded(exercise, finding)`
 * is the student's result.
 */
export function solutionIn(
  folder: string,
  exercise: Contract,
): { submission: Submission } | { finding: Finding } {
  const tree = readTree(folder);
  const chosen = chooseSolution(tree, exercise);
  if ('finding' in chosen) return chosen;
  const { shown, path } = chosen.file;
  const others = chosen.others.length > 0 && { otherFiles: chosen.others };
  return {
    submission: { name: tree.name, path: shown, entry: String(path), root: folder, ...others },
  };
}
