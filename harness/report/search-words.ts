import type { Example, Grading, Step } from '../engine/results/result.js';
import type { SearchForm } from '../engine/results/search-form.js';
import { count, grouped } from '../engine/text/words.js';

type Search = NonNullable<Example['search']>;
type Side = NonNullable<Step['side']>;

/** How a replay speaks of what is searched. */
export interface SearchWords {
  /** `index` */
  place: string;
  /** `element` */
  item: string;
  whole: string;
  /** What stands before the search's `target`. */
  seeking: string;
  /** What stands before the index of a read. */
  reading: string;
  /** What has become of an index that has left the window. */
  dropped: string;
  /** For a read that met nothing. */
  nothing: string;
  /** Whether a solution can tell that it has read the answer from that read alone. */
  knowsMatch: boolean;
  /** A read in a word or two, if there is anything to say. */
  remark(step: Step): string;
  /** What a read met, in a sentence. Without a `side`, it met nothing. */
  sentence(index: string, value: string, side?: Side): string;
}

function holding(sides: Record<Side, string>): SearchWords['sentence'] {
  return (index, value, side) =>
    side
      ? `Index ${index} holds ${value}${sides[side]}.`
      : `There is no element at index ${index}.`;
}

const SORTED_SIDES = {
  before: ', which comes before the target',
  match: ', which matches the target',
  after: ', which comes after the target',
};

const GUESS_SIDES = { before: 'too low', match: 'right', after: 'too high' };

const SORTED: SearchWords = {
  place: 'index',
  item: 'element',
  whole: 'the whole array',
  seeking: 'target',
  reading: 'read index',
  dropped: 'Ruled out',
  nothing: 'no element',
  knowsMatch: true,
  remark: ({ side }) => (side === 'match' ? 'a match' : ''),
  sentence: holding(SORTED_SIDES),
};

const PREDICATE: SearchWords = {
  ...SORTED,
  place: 'number',
  item: 'number',
  whole: 'all the numbers',
  seeking: 'seeks',
  reading: 'asked about',
  nothing: 'no candidate',
  remark: ({ side, value }) => (side ? value : ''),
  sentence: (number, answer, side) =>
    side
      ? `The answer for ${number} is ${answer}.`
      : `${number} is not one of the numbers to search.`,
};

const FORMS: Record<SearchForm, SearchWords> = {
  predicate: PREDICATE,
  guess: {
    ...PREDICATE,
    reading: 'guessed',
    remark: ({ side }) => (side ? GUESS_SIDES[side] : ''),
    sentence: (number, reply, side) =>
      side
        ? `The reply to ${number} is ${reply}: it is ${GUESS_SIDES[side]}.`
        : PREDICATE.sentence(number, reply),
  },
  matrix: {
    ...SORTED,
    place: 'cell',
    whole: 'all the rows, end to end',
    reading: 'read',
    nothing: 'no row or column',
    sentence: (cell, value, side) =>
      side
        ? `Cell ${cell} holds ${value}${SORTED_SIDES[side]}.`
        : `There is no row or column at ${cell}.`,
  },
  minimum: {
    ...SORTED,
    seeking: 'seeks',
    knowsMatch: false,
    remark: ({ side }) => (side === 'match' ? 'the least' : ''),
    sentence: holding({
      before: ', which stands before the least value',
      match: ', which is the least value',
      after: ', which stands after the least value',
    }),
  },
  rotated: {
    ...SORTED,
    sentence: holding({
      before: ', which is less than the target',
      match: ', which matches the target',
      after: ', which is greater than the target',
    }),
  },
  peak: {
    ...SORTED,
    seeking: 'seeks',
    // What leaves the window may hold other peaks.
    dropped: 'Set aside',
    knowsMatch: false,
    remark: ({ side }) => (side === 'match' ? 'a peak' : ''),
    sentence: holding({
      before: ', which is below the element after it',
      match: ', which is a peak',
      after: ', which is below the element before it',
    }),
  },
};

export function wordsOf({ form }: Pick<Search, 'form'>): SearchWords {
  return form ? FORMS[form] : SORTED;
}

/** What the lengths of a grading count: `element`, or `number`. */
export function itemOf({
  worstSearch,
  findings,
}: Pick<Grading, 'worstSearch' | 'findings'>): string {
  const example = worstSearch ?? findings.find((finding) => finding.example)?.example;
  return wordsOf(example?.search ?? {}).item;
}

/** The first and last index, or number, of what is searched. */
export function spanOf({ first = 0, length }: Search): { lo: number; hi: number } {
  return { lo: first, hi: first + length - 1 };
}

/** An index as the solution would write it: `1,024`, or `[2][0]` in a matrix. */
export function placeOf({ columns }: Pick<Search, 'columns'>, index: number): string {
  if (columns === undefined || index < 0) return grouped(index);
  return `[${Math.floor(index / columns)}][${index % columns}]`;
}

/** Where a step read. One that met no element has the index that the solution asked for. */
export function placeOfStep(search: Search, { index, kind, slice, value }: Step): string {
  if (index === null) return '?';
  if (kind !== 'no-element') return placeOf(search, index);
  if (!Number.isInteger(index)) return String(index);
  // In Python, a whole number inside the list finds nothing only when it is a float.
  const isInside = !slice && !search.columns && index >= 0 && index < search.length;
  return isInside && value === 'None' ? `${index}.0` : grouped(index);
}

/** The most characters that `placeOf` needs in this search. */
export function placeWidth(search: Search): number {
  const { hi } = spanOf(search);
  return Math.max(placeOf(search, hi).length, placeOf(search, hi + 1).length);
}

/** `12 elements`, or `3 rows of 4`. */
export function sizeWords(search: Search): string {
  const { length, columns } = search;
  if (columns === undefined) return count(length, wordsOf(search).item);
  return `${count(length / columns, 'row')} of ${grouped(columns)}`;
}
