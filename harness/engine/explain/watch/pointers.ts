import type { Example, Step } from '../../results/result.js';
import { type Moment, variablesAt } from './variables.js';

type Replayed = NonNullable<Example['search']>;
type Window = Pick<Step, 'index' | 'lo' | 'hi'>;

const MAX_POINTERS = 3;

/** The two variables that a statement halves between, and the one that it sets. */
function halvingIn(moments: Moment[]): string[] {
  for (const { kind, site, variables } of moments) {
    if (kind === 'enter' || kind === 'turn') continue;
    // The compiler numbers a variable that shadows another.
    const bounds = site.halves?.map((name) =>
      variables.has(name) ? name : name.replace(/\d+$/, ''),
    );
    const isSetLater =
      kind === 'hand' && moments.some((each) => each.site.halves && each.kind === 'set');
    if (!isSetLater && bounds?.every((name) => variables.has(name)))
      return [...bounds, ...site.names];
  }
  return [];
}

/** For each of the window's ends and the probe: a variable that stood there at every probe. */
function followersIn(moments: Moment[], search: Replayed): string[] {
  const { steps, target, first = 0, length } = search;
  const astray = steps.findIndex(({ parting }) => parting);
  // A search that reads nothing leaves the window as it found it.
  const unread = { index: null, lo: first, hi: first + length - 1, kind: 'counted' as const };
  const sound = steps.length === 0 ? [unread] : steps.slice(0, astray > 0 ? astray : undefined);
  const inside = moments.filter(({ kind }) => kind !== 'exit');
  const probes = [...sound.entries()]
    .filter(([, { kind }]) => kind !== 'again')
    .map(([nth, step]) => ({ step, variables: variablesAt(inside, true, nth) }));
  const names = [...(probes[0]?.variables ?? [])]
    .filter(([, { isParameter, value }]) => !isParameter || value !== target)
    .map(([name]) => name);
  const follower = (candidates: string[], placesAt: (step: Window) => unknown[]): string[] => {
    const follows = (name: string): boolean =>
      probes.every(({ step, variables }) =>
        placesAt(step).includes(Number(variables.get(name)?.value)),
      );
    return candidates.filter(follows).slice(0, 1);
  };
  const without = (taken: string[]): string[] => names.filter((name) => !taken.includes(name));
  // An index is worked out from the bounds, and so is declared after them.
  const index = follower(names.toReversed(), (step) => [step.index]);
  const low = follower(without(index), ({ lo }) => [lo, lo - 1]);
  const high = follower(without([...index, ...low]), ({ hi }) => [hi, hi + 1]);
  // A row's number matches a cell's now and then, but hardly in all three.
  const found = [...low, ...high, ...index];
  return search.columns && found.length < MAX_POINTERS ? [] : found;
}

/** The solution's variables that are places in what it searches: its bounds, then its index. */
export function pointersIn(moments: Moment[], search: Replayed): string[] {
  // These would count from the start of a slice, not of the array.
  if (search.steps.some(({ slice }) => slice)) return [];
  // In a matrix, what is halved may be rows, or the places in one.
  const halving = search.columns ? [] : halvingIn(moments);
  const names = halving.length > 0 ? halving : followersIn(moments, search);
  return [...new Set(names)].slice(0, MAX_POINTERS);
}
