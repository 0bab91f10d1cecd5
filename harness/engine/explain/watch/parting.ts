import { type Judged, passes, type Watched } from '../../judge/judge-search.js';
import type { Site } from '../../languages/site.js';
import { widthOf } from '../../results/window-width.js';
import { grouped } from '../../text/words.js';
import type { Moment, Variable } from './variables.js';

/** Where a solution's own bounds first diverge from the true window. */
export interface Divergence {
  /** How many listed reads came before it. */
  reads: number;
  /** A statement of fact, for the replay. */
  words: string;
  /** The bounds at that point. */
  variables: Record<string, string>;
}

type Window = { lo: number; hi: number };
type Bound = Pick<Variable, 'value' | 'setAt'> & { name: string; at: number };

/** The statement that halves between two variables, and their names, the lower first. */
function midpointIn(
  moments: Moment[],
  isEmpty: boolean,
): { site: Site; names: string[] } | undefined {
  for (const { kind, site, variables } of moments) {
    const found = (kind === 'set' && site.halves) || [];
    // The compiler numbers a variable that shadows another.
    const names = found.map((name) => (variables.has(name) ? name : name.replace(/\d+$/, '')));
    const gapIn = (held: Moment['variables']): number =>
      Number(held.get(names[1] ?? '')?.value) - Number(held.get(names[0] ?? '')?.value);
    const gap = gapIn(variables);
    if (Number.isNaN(gap)) continue;
    // Bounds that start level can only cross.
    const isReversed =
      gap === 0
        ? Number(moments.map((each) => gapIn(each.variables)).find((each) => each)) > 0
        : gap < (isEmpty ? -1 : 0);
    return { site, names: isReversed ? names.reverse() : names };
  }
  return undefined;
}

/** A predicate is asked about numbers, which are not indices and hold nothing. */
function wordsFor({
  kind,
}: Watched): Record<'at' | 'couldHold' | 'unread', (index: number) => string> {
  const isPredicate = kind.watches === 'predicate';
  const at = (index: number): string => `${isPredicate ? '' : 'index '}${grouped(index)}`;
  const couldHold = (index: number): string =>
    `${at(index)} could still ${isPredicate ? 'be' : 'hold'} the answer`;
  const unread = (index: number): string =>
    isPredicate ? `it has not asked about ${at(index)}` : couldHold(index);
  return { at, couldHold, unread };
}

/** A bound may lie on the window's end or just outside it: both styles are honest. */
function strayOf(
  watched: Watched,
  low: Bound,
  high: Bound,
  { lo, hi }: Window,
  lost?: number,
): [Bound, string] | undefined {
  if (lo > hi) return undefined;
  const { at, couldHold } = wordsFor(watched);
  if (low.at > lo) return [low, couldHold(lo)];
  if (high.at < hi || (high.at === hi && hi === lost)) return [high, couldHold(hi)];
  if (low.at < lo - 2) return [low, `all below ${at(lo)} is ruled out`];
  return high.at > hi + 2 ? [high, `all above ${at(hi)} is ruled out`] : undefined;
}

function sliceDivergence(watched: Watched): Divergence | undefined {
  const { couldHold } = wordsFor(watched);
  for (const [nth, { read, lo, hi, side }] of watched.reads.entries()) {
    const { from = lo, length = Number.POSITIVE_INFINITY } = read.slice ?? {};
    const left = from > lo ? lo : from + length <= hi ? hi : undefined;
    const isReadLater = (index: number): boolean =>
      watched.reads
        .slice(nth + 1)
        .some(
          ({ read: { slice } }) =>
            slice && index >= slice.from && index < slice.from + slice.length,
        );
    if (left !== undefined && lo <= hi && !isReadLater(left))
      return { reads: nth, words: `${couldHold(left)}, but is not in this slice`, variables: {} };
    if (side === 0 && !read.missed) break;
  }
  return undefined;
}

function boundsDivergence(
  { outcome, watched }: Judged & { watched: Watched },
  moments: Moment[],
  isWhole: boolean,
): Divergence | undefined {
  const midpoint = midpointIn(moments, watched.query.high < watched.query.low);
  if (!midpoint) return undefined;
  const match = watched.reads.findIndex(({ side, read }) => side === 0 && !read.missed);
  const boundsAt = ({ variables }: Moment): Bound[] =>
    midpoint.names.flatMap((name) => {
      const { value, setAt = 0 } = variables.get(name) ?? {};
      return value === undefined ? [] : [{ name, value, setAt, at: Number(value) }];
    });
  const halvings = moments.filter(({ kind, site }) => kind === 'set' && site === midpoint.site);
  const newest = (moment: Moment): number => Math.max(-1, ...boundsAt(moment).map((b) => b.setAt));
  const newness = moments.map(newest);
  const last = moments[newness.indexOf(Math.max(...newness))] as Moment;
  const ending = isWhole && outcome === 'wrong' && newest(last) > newest(halvings.at(-1) as Moment);

  // A high bound that starts past the end is exclusive, which shows only when the index is lost.
  const isExclusive = boundsAt(halvings[0] as Moment)[1]?.at === watched.query.high + 1;
  const lost = isExclusive && outcome === 'wrong' && widthOf(watched) > 0 ? watched.hi : undefined;
  const passed = ending ? [...halvings, last] : halvings;
  const keys = passed.map((moment) => `${boundsAt(moment).map(({ at }) => at)}`);
  for (const [nth, moment] of passed.entries()) {
    const [low, high] = boundsAt(moment);
    if (!low || !high) continue;
    const { reads } = moment;
    const variables = { [low.name]: low.value, [high.name]: high.value };
    const isSettled = match >= 0 && match < reads;
    // A pass that reads no new element has no row in the replay.
    const isShown = passed[nth + 1]?.reads !== reads || keys[nth + 1] === keys[nth];
    const isLast = ending && moment === last;
    const [bound, fact] =
      (!isSettled &&
        isShown &&
        strayOf(watched, low, high, watched.reads[reads] ?? watched, isLast ? undefined : lost)) ||
      [];
    if (bound) {
      const words = `\`${bound.name}\` is ${bound.value}, though ${fact}`;
      return { reads, words, variables };
    }
    if (outcome === 'endless' && nth > 0 && keys.slice(nth - 1).every((key) => key === keys[nth])) {
      const words = `from here on, \`${low.name}\` and \`${high.name}\` are the same at each read`;
      return { reads, words, variables };
    }
  }
  if (outcome !== 'wrong' || match >= 0 || widthOf(watched) === 0) return undefined;
  const variables = Object.fromEntries(boundsAt(last).map(({ name, value }) => [name, value]));
  return {
    reads: watched.reads.length,
    words: `it stops, though ${wordsFor(watched).unread(watched.lo)}`,
    variables,
  };
}

export function divergenceOf(
  judged: Judged,
  moments: Moment[],
  isWhole: boolean,
): Divergence | undefined {
  const { watched } = judged;
  if (!watched || passes(judged)) return undefined;
  if (watched.reads.some(({ read }) => read.slice)) return sliceDivergence(watched);
  return boundsDivergence({ ...judged, watched }, moments, isWhole);
}
