import { isWatched, type Judged, type JudgedSearch } from '../../judge/judge-search.js';
import { excessiveMean } from '../../judge/verdict.js';
import { isCentred, isInWindow } from '../../judge/window.js';
import type { Cause } from '../../results/cause.js';
import type { FailCode } from '../../results/result.js';
import { widthOf } from '../../results/window-width.js';
import { kindOf } from '../../searches/kinds.js';
import { candidatesOf } from '../../searches/need.js';
import type { SearchDefinition } from '../../spec/definition.js';
import { grouped } from '../../text/words.js';
import { type Frame, placeIn } from '../../trace.js';
import { commonest, type Diagnosis, probesSentence, shareOf } from '../diagnosis.js';
import {
  builtInWords,
  ITERATES,
  lopsidedWords,
  PREDICATE_MESSAGES,
  READ_WORDS,
  RECURSIVE_WALK,
  type ReadCause,
  TO_TEXT,
  type Words,
} from './read-causes.js';
import {
  fractionOf,
  type ReadPattern,
  readPatternOf,
  splitsOf,
  startOfWalk,
  unsortedPatternOf,
} from './read-pattern.js';

/** Patterns blur on short arrays, and are cut off on long ones, so each has its say in turn. */
const TELLING_LENGTH = 60;
const VOTERS = 80;

function offends(judged: Judged): judged is JudgedSearch {
  return judged.watched?.offence !== undefined;
}

function spreadSample<T>(items: T[], size: number): T[] {
  const stride = Math.ceil(items.length / size);
  return items.filter((_, nth) => nth % stride === 0);
}

/** Every element is read, and only then does a search begin at the middle. */
function passesBeforeSearching({ watched }: JudgedSearch): boolean {
  const { reads, probes, query } = watched;
  const next = reads[reads.indexOf(probes.at(-1) as (typeof reads)[number]) + 1];
  const isFullPass = probes.length === candidatesOf(query);
  return isFullPass && next !== undefined && isCentred(next.index, query.low, query.high);
}

function causeOf(definition: SearchDefinition, offenders: JudgedSearch[]): ReadCause {
  const long = offenders.filter(({ watched }) => candidatesOf(watched.query) >= TELLING_LENGTH);
  const voters = spreadSample(long.length > 0 ? long : offenders, VOTERS);
  const { cannotCentre } = kindOf(definition);
  const patternOf = cannotCentre ? unsortedPatternOf : readPatternOf;
  const patterns = voters.map(({ watched }) => patternOf(watched));
  const share = (pattern: ReadPattern): number => shareOf(patterns, (other) => other === pattern);
  const winner = commonest(patterns, (pattern) => pattern) ?? 'over-budget';
  if (cannotCentre) return winner;

  // These show on only some targets, and pass for something plainer on the others.
  if (share('outside-range') > 0) return 'outside-range';
  if (winner === 'lopsided' && share('ternary') > 0.2) return 'ternary';
  const short = offenders.filter(({ watched }) => candidatesOf(watched.query) < TELLING_LENGTH);
  const overshoots = ({ watched }: JudgedSearch): boolean => !watched.probes.every(isInWindow);
  if (winner === 'shrinks-by-one' && shareOf(short, overshoots) > 0.2) return 'loop';
  if (winner !== 'loop') return winner;
  return shareOf(short, passesBeforeSearching) > 0.5 ? 'pass-before' : 'loop';
}

/** The median of where probes fall, or undefined when they fall all over the window. */
function usualFraction(offenders: JudgedSearch[]): number | undefined {
  const splits = offenders.flatMap(({ watched }) => splitsOf(watched));
  const wide = splits.filter((probe) => widthOf(probe) >= 30);
  const fractions = (wide.length > 0 ? wide : splits).map(fractionOf).sort((a, b) => a - b);
  const at = (share: number): number =>
    fractions[Math.floor(share * fractions.length)] ?? Number.NaN;
  return at(0.75) - at(0.25) < 0.1 ? at(0.5) : undefined;
}

/** The built-in that the student called, when it, not their own code, made the read. */
function builtInOf(frames: Frame[] | undefined): string | undefined {
  const own = frames?.findIndex(({ line }) => line !== undefined) ?? 0;
  const names = frames?.slice(0, own).map(({ name }) => name) ?? [];
  return (
    names.find((name) => TO_TEXT.includes(name)) ??
    names.findLast((name) => !['call', 'apply', 'get'].includes(name)) ??
    names.find((name) => name === 'apply')
  );
}

/** The stack grows from each probe to the next. */
function recurses({ watched }: JudgedSearch): boolean {
  const depths = watched.probes.slice(0, 3).map(({ read }) => read.frames?.length ?? 0);
  return depths.every((depth, nth) => depth > (depths[nth - 1] ?? 0));
}

/** The very first read is made several calls down: the array was split before anything was compared. */
function isDeepInRecursion({ watched }: JudgedSearch): boolean {
  const names = watched.probes[0]?.read.frames?.map(({ name }) => name) ?? [];
  const depths = new Set(watched.probes.map(({ read }) => read.frames?.length));
  return depths.size > 1 && new Set(names).size < names.length;
}

/** A predicate's search has halved, and the walk is another line's work: not a bound that creeps. */
function walksElsewhere({ watched: { probes, offence, query } }: JudgedSearch): boolean {
  const [first, walking] = [probes[0], offence].map((probe) => placeIn(probe?.read.frames).line);
  return query.array.kind === 'answers' && first !== walking;
}

function codeOf(cause: ReadCause, definition: SearchDefinition): FailCode {
  const { code } = READ_WORDS[cause];
  return code === 'off-centre' && definition.reads.rule === 'budget' ? 'too-many-reads' : code;
}

function wordsFor(
  cause: ReadCause,
  definition: SearchDefinition,
  offenders: JudgedSearch[],
  replay: JudgedSearch,
): Words & { cause: Cause } {
  const builtIn = builtInOf(replay.watched.offence?.read.frames);
  const words = READ_WORDS[cause];
  if (words.code === 'linear-scan') {
    if (builtIn !== undefined && builtIn !== 'next') return builtInWords(builtIn, cause);
    // Spread and for…of both go through the iterator, but only a loop can stop early.
    const readsAll = ({ watched, outcome }: JudgedSearch): boolean =>
      outcome === 'unknown' || watched.probes.length === candidatesOf(watched.query);
    if (replay.trace.iterated && offenders.every(readsAll)) return ITERATES;
  }
  if (cause === 'loop' && recurses(replay)) return { cause, ...words, message: RECURSIVE_WALK };
  if (cause === 'loop' && isDeepInRecursion(replay))
    return { cause: 'both-halves', ...READ_WORDS['both-halves'] };
  if (
    cause === 'halves-then-walks' &&
    offenders.every(({ watched }) => startOfWalk(watched) === undefined)
  )
    return { cause, ...lopsidedWords(0) };
  if (cause === 'lopsided') return { cause, ...lopsidedWords(usualFraction(offenders)) };

  const { interpolationExercise: slug } = definition;
  const pointer =
    cause === 'interpolation' && slug ? `; it belongs in the exercise \`${slug}\`` : '';
  const budget = cause === 'over-budget' ? `: this one may make ${replay.watched.budget}` : '';
  return { cause, message: words.message + pointer + budget, hint: words.hint };
}

/** The usual words are about a sorted array. A kind that has none brings its own. */
function wordsOfKind(cause: ReadCause, definition: SearchDefinition): Partial<Words> {
  const { hints, watches } = kindOf(definition);
  const message = watches === 'predicate' ? PREDICATE_MESSAGES[cause] : undefined;
  const isScan = READ_WORDS[cause].code === 'linear-scan' && cause !== 'shrinks-by-one';
  const hint = isScan ? hints?.scan : cause === 'checks-neighbours' ? hints?.spare : undefined;
  return { ...(message && { message }), ...(hint && { hint }) };
}

function diagnoseOffences(
  definition: SearchDefinition,
  offenders: JudgedSearch[],
  voted: ReadCause,
): Diagnosis {
  const isOutside = (judged: JudgedSearch): boolean => judged.watched.offence?.kind === 'forbidden';
  const prefersOutside = voted === 'outside-range' && offenders.some(isOutside);
  return {
    code: codeOf(voted, definition),
    isShownBy: (judged) => offends(judged) && (!prefersOutside || isOutside(judged)),
    explain(judged) {
      const replay = judged as JudgedSearch;
      const cause =
        voted === 'shrinks-by-one' && walksElsewhere(replay) ? 'halves-then-walks' : voted;
      const frames = replay.watched.offence?.read.frames;
      const words = wordsFor(cause, definition, offenders, replay);
      return {
        ...words,
        ...wordsOfKind(cause, definition),
        detail: probesSentence(replay),
        ...placeIn(frames),
        ...(words.cause.startsWith('built-in-') && { names: 'line' }),
      };
    },
  };
}

function diagnoseMean(
  definition: SearchDefinition,
  searches: JudgedSearch[],
): Diagnosis | undefined {
  const excess = excessiveMean(definition, searches);
  if (!excess) return undefined;
  const { mean, allowed } = excess;
  return {
    code: 'too-many-reads',
    isShownBy: ({ search, watched }) =>
      search.stage === 'even' && (watched?.probes.length ?? 0) >= mean,
    explain: (replay) => ({
      cause: 'mean-too-high',
      message: 'on evenly spread values it does too little better than halving',
      detail: `On ${grouped(definition.maxLength)} evenly spread values it took a mean of ${mean.toFixed(1)} probes; at most ${allowed.toFixed(1)} are allowed.`,
      hint: 'The values at the two ends of the window say roughly where the target must be. Use them to choose the probe.',
      ...placeIn(replay.trace.reads.at(-1)?.frames),
    }),
  };
}

/** The one thing that is most wrong with how a solution reads. */
export function diagnoseReads(definition: SearchDefinition, all: Judged[]): Diagnosis | undefined {
  const offenders = all.filter(offends);
  const meanTooHigh = diagnoseMean(definition, all.filter(isWatched));
  if (offenders.length === 0) return meanTooHigh;
  const estimatesWell = !meanTooHigh && all.some(({ search }) => search.stage === 'even');
  const cause = estimatesWell ? 'no-fallback' : causeOf(definition, offenders);
  // Where estimating is the task, neither it nor its creeping is a failure to halve.
  const startsAtBothEnds = ({ watched: { probes, query } }: JudgedSearch): boolean =>
    probes.slice(0, 2).every(({ index }) => index === query.low || index === query.high);
  const estimatesBadly =
    definition.reads.meanOnEvenValues !== undefined &&
    (cause === 'interpolation' ||
      (cause === 'halves-then-walks' && offenders.every(startsAtBothEnds)));
  return diagnoseOffences(definition, offenders, estimatesBadly ? 'no-fallback' : cause);
}
