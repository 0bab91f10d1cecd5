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
function midpointIn(moments: Moment[]): { site: Site; names: string[] } | undefined {
  for (const { kind, site, variables } of moments) {
    const found = (kind === 'set' && site.halves) || [];
    // The compiler numbers a variable that shadows another.
    const names = found.map((name) => (variables.has(name) ? name : name.replace(/\d+$/, '')));
    const [a, b] = names.map((name) => Number(variables.get(name)?.value));
    if (a !== undefined && b !== undefined && !Number.isNaN(a + b))
      return { site, names: a > b + 1 ? names.reverse() : names };
  }
  return undefined;
}

/** A predicate is asked about numbers, which are not indices and hold nothing. */
function wordsFor({ kind }: Watched): Record<'at' | 'couldHold', (index: number) => string> {
  const isPredicate = kind.watches === 'predicate';
  const at = (index: number): string => `${isPredicate ? '' : 'index '}${grouped(index)}`;
  return {
    at,
    couldHold: (index) => `${at(index)} could still ${isPredicate ? 'be' : 'hold'} the answer`,
  };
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
    if (left !== undefined && lo <= hi)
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
  const midpoint = midpointIn(moments);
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
  let before: Bound[] = [];
  for (const moment of ending ? [...halvings, last] : halvings) {
    const [low, high] = boundsAt(moment);
    if (!low || !high) continue;
    const { reads } = moment;
    const variables = { [low.name]: low.value, [high.name]: high.value };
    const isSettled = match >= 0 && match < reads;
    const [bound, fact] =
      (!isSettled && strayOf(watched, low, high, watched.reads[reads] ?? watched, lost)) || [];
    if (bound) {
      const words = `\`${bound.name}\` is ${bound.value}, though ${fact}`;
      return { reads, words, variables };
    }
    if (outcome === 'endless' && before[0]?.at === low.at && before[1]?.at === high.at) {
      const words = `\`${low.name}\` and \`${high.name}\` are just as they were a pass ago`;
      return { reads, words, variables };
    }
    before = [low, high];
  }
  if (outcome !== 'wrong' || match >= 0 || widthOf(watched) === 0) return undefined;
  const variables = Object.fromEntries(boundsAt(last).map(({ name, value }) => [name, value]));
  return {
    reads: watched.reads.length,
    words: `it stops, though ${wordsFor(watched).couldHold(watched.lo)}`,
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
