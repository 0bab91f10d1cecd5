import type { Example, Step } from '../../results/result.js';
import { searchesBehind } from '../example.js';
import { variablesAt } from './variables.js';
import type { Inside } from './watch-search.js';

type Replayed = NonNullable<Example['search']>;

const MOST_VARIABLES = 5;

/** Those that change come first, if there are too many. The target goes without saying. */
function namesWorthShowing(
  { moments, isWhole, parting }: Inside,
  { steps, target }: Replayed,
): Set<string> {
  const values = new Map<string, Set<string>>();
  for (const nth of steps.keys()) {
    for (const [name, { value }] of variablesAt(moments, isWhole, nth))
      values.set(name, (values.get(name) ?? new Set()).add(value));
  }
  const isTarget = (name: string): boolean =>
    !Object.hasOwn(parting?.variables ?? {}, name) &&
    moments.every(({ variables }) => {
      const variable = variables.get(name);
      return !variable || (variable.isParameter && variable.value === target);
    });
  const changes = (name: string): number => Math.min(2, values.get(name)?.size ?? 0);
  const names = [...values.keys()].filter((name) => !isTarget(name));
  return new Set(names.sort((a, b) => changes(b) - changes(a)).slice(0, MOST_VARIABLES));
}

/** The example with the solution's own variables, and the step at which they go astray. */
export function annotated(example: Example, inside: Inside | undefined, reads: number): Example {
  const { search } = example;
  if (!search || !inside) return example;
  const { moments, isWhole, parting } = inside;
  const names = namesWorthShowing(inside, search);
  const steps = search.steps.map((step, nth): Step => {
    // The read that a search is stuck on is a step of its own, though it was never listed.
    const isListed = nth < reads;
    const shown = [...variablesAt(moments, isWhole, nth)].filter(([name]) => names.has(name));
    const variables = isListed
      ? Object.fromEntries(shown.map(([name, { value }]) => [name, value]))
      : (parting?.variables ?? {});
    return {
      ...step,
      ...(Object.keys(variables).length > 0 && { variables }),
      ...(parting?.reads === nth && { parting: parting.words }),
    };
  });
  const endsApart = parting && parting.reads === steps.length && parting.reads === reads;
  const end = endsApart && { variables: parting.variables, parting: parting.words };
  const replayed = { ...search, steps, ...(end && { end }) };
  const behind = searchesBehind.get(search);
  if (behind) searchesBehind.set(replayed, behind);
  return { ...example, search: replayed };
}
