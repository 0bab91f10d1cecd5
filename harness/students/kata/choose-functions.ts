import { Detail } from '../../engine/probe/protocol.js';
import { SearchRun } from '../../engine/run-searches.js';
import { Sandbox } from '../../engine/sandbox/sandbox.js';
import { evenFormula } from '../../engine/searches/formula.js';
import { makeSearch, wholeQuery } from '../../engine/searches/make-search.js';
import { DEFAULT_SEED } from '../../engine/searches/plan.js';
import type { ExportedFunction } from './exported-functions.js';
import { functionNameOf, type Kata } from './kata-exercise.js';

/** What an export does when it is called as the kata's function. */
interface Trial {
  exported: ExportedFunction;
  isRight: boolean;
  /** It began near the middle of the array, as no helper that is given the wrong things would. */
  startsInside: boolean;
  /** The functions that were on the stack when it read an element. */
  callees: Set<string>;
}

async function trialOf(exported: ExportedFunction, kata: Kata): Promise<Trial> {
  const array = evenFormula({ length: 21, first: 100, step: 2 });
  const searches = [126, 113].map((target) =>
    makeSearch(kata, 'extra', wholeQuery(kata.search, array, target)),
  );
  const sandbox = new Sandbox(exported.program, kata, DEFAULT_SEED);
  const judged = await new SearchRun(sandbox, kata).judge(searches, Detail.stacks);
  sandbox.close();
  const reads = judged[0]?.trace.reads ?? [];
  return {
    exported,
    isRight: judged.every(({ outcome }) => outcome === 'right'),
    startsInside: reads.slice(0, 3).some(({ index }) => index > 4 && index < 16),
    callees: new Set(reads.flatMap(({ frames = [] }) => frames.map(({ name }) => name))),
  };
}

/** Whether `word` is one of the words of a name such as `chop2` or `recursiveChop`. */
function hasWord(name: string, word: string): boolean {
  const spaced = (text: string): string =>
    ` ${text.replace(/(?<=[a-z])(?=[A-Z])|[^a-zA-Z]+/g, ' ').toLowerCase()} `;
  return spaced(name).includes(spaced(word));
}

/** Those of a file's exports that are meant as solutions, rather than as parts of one. */
export async function chooseFunctions(
  all: ExportedFunction[],
  kata: Kata,
  isImported: boolean,
): Promise<ExportedFunction[]> {
  const wanted = functionNameOf(kata);
  const isExpected = ({ name }: ExportedFunction): boolean =>
    name === wanted || (name === 'default' && !all.some((other) => other.name === wanted));
  if (!isImported && all.every(isExpected)) return all;

  const trials: Trial[] = [];
  for (const exported of all) trials.push(await trialOf(exported, kata));
  const plausible = trials.filter(({ exported, isRight, startsInside }) => {
    const { name, parameters } = exported;
    if (isRight || (isExpected(exported) && !isImported)) return true;
    if (hasWord(name, wanted) && parameters === 2) return true;
    return parameters <= 2 && (name === wanted || (startsInside && !isImported));
  });
  const servesAnother = ({ exported, callees }: Trial): boolean =>
    plausible.some(
      (other) => other.callees.has(exported.ownName) && !callees.has(other.exported.ownName),
    );
  const chosen = plausible
    .filter((trial) => isExpected(trial.exported) || !servesAnother(trial))
    .map(({ exported }) => exported);
  // One function under another name is a slip, which the ordinary grading explains.
  const isMeant = chosen.length > 1 || chosen.some((f) => isExpected(f) || hasWord(f.name, wanted));
  return isMeant ? chosen : [];
}
