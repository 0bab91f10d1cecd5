import { kindOf } from '../searches/kinds.js';
import type { SearchDefinition } from '../spec/definition.js';
import { isAccident } from '../trace.js';
import { bestOf, type Fit, type Fitter } from './fit.js';
import { hasWord, type Label } from './names.js';
import { descends, fieldsIn, keysOf } from './own-data.js';
import { type Problem, takes } from './problem.js';
import type { Reach } from './reach.js';
import { shareOf } from './trials.js';

/** The fields of the records that it may be searching. */
function fieldsOf(reach: Reach): string[] | undefined {
  const own = fieldsIn(reach.lists);
  const named = reach.fields.filter((field) => own.length === 0 || own.includes(field));
  const byParameter = reach.has('indexesTwice') ? ['key'] : [];
  return [named, own, byParameter].find(({ length }) => length > 0)?.slice(0, 8);
}

/** The problem on other arrays, for which its cases do not hold. */
export function varied(problem: Problem, changes: Partial<SearchDefinition>): Problem {
  if (Object.keys(changes).length === 0) return problem;
  return { ...problem, search: { ...problem.search, ...changes }, cases: [], load: undefined };
}

/** The best fit over what the array may hold: numbers, strings or records, in either order. */
export async function fitElements(
  fitter: Fitter,
  reach: Reach,
  problems: Problem[],
  label: Label,
): Promise<Fit | undefined> {
  const asked = problems[0] as Problem;
  if (!takes(asked, 'array') || !takes(asked, 'target') || takes(asked, 'order'))
    return fitter.fit(reach, problems);
  const fields = fieldsOf(reach);
  const keys = reach.lists
    .map((list) => keysOf(list, fields?.[0]))
    .filter(({ length }) => length > 0);
  const isWord = ([key]: unknown[]): boolean =>
    typeof key === 'string' && Number.isNaN(Number(key));
  // Without such a sign, a reversed comparison is a slip.
  const mayDescend =
    kindOf(asked.search).isSorted &&
    (keys.length > 0
      ? keys.some(descends)
      : label.saysDescending || hasWord(reach.candidate.name, 'desc'));
  const onlyDescends = mayDescend && keys.length > 0 && keys.every(descends);

  const tried = (changes: Partial<SearchDefinition>, held?: string[]): Promise<Fit | undefined> =>
    fitter.fit(
      reach,
      problems.map((each) => varied(each, changes)),
      held,
    );
  let best: Fit | undefined;
  for (const held of fields ? [undefined, fields] : [undefined])
    for (const order of mayDescend ? [{}, { descending: true as const }] : [{}]) {
      if (best?.isFlawless) return best;
      const numbers = shareOf(keys, isWord) === 1 ? undefined : await tried(order, held);
      const breaks =
        !numbers || shareOf(numbers.trials, ({ trace }) => isAccident(trace.ending)) > 0.5;
      const strings = breaks ? await tried({ ...order, elements: ['strings'] }, held) : undefined;
      const fit = bestOf([numbers, strings]);
      // A few right answers by chance do not outweigh the order of the file's own data.
      if (onlyDescends && !order.descending && fit && fit.found < 0.5) continue;
      // Records that fare no better are still what it is for, if they are what its file gives it.
      best = bestOf(
        held && fieldsIn(reach.lists).length > 0 && !order.descending ? [fit, best] : [best, fit],
      );
    }
  return best;
}
