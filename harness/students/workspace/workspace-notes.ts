import { javascriptSpelling } from '../../engine/languages/javascript/spelling.js';
import { searchOfCase } from '../../engine/searches/canonical.js';
import { describeArgument } from '../../engine/searches/describe.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { sourceOf } from '../../engine/spec/source-of.js';
import { isRecord } from '../../engine/spec/value.js';

const KATA = `Put each technique in a new file in this folder. \`npm run kata\` grades them all, names each
technique from how it ran, and compares their costs. It also keeps a journal of your errors.`;

/** How the suite writes a function or a long array as data, shown on the first case that does so. */
function shorthandNote(exercise: Exercise): string | undefined {
  if (!exercise.search) return undefined;
  for (const canonical of exercise.cases) {
    const given = (exercise.functions[canonical.property] ?? []).map((key) => canonical.input[key]);
    const nth = given.findIndex(isRecord);
    const argument = searchOfCase(exercise, canonical).args[nth];
    if (argument)
      return `There, \`${sourceOf(given[nth])}\` stands for\n\`${describeArgument(argument, javascriptSpelling)}\`, which is what your function is given.`;
  }
  return undefined;
}

/** What a workspace with a suite adds to the end of the instructions. */
export function workspaceNotes(exercise: Exercise, suite: string): string {
  const tests = [`The cases are in \`${suite}\`.`, shorthandNote(exercise)]
    .filter(Boolean)
    .join(' ');
  return `\n## In this folder\n\n${tests}\n${exercise.kata ? `\n${KATA}\n` : ''}`;
}
