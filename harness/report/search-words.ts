import type { Example, Grading, Step } from '../engine/results/result.js';
import type { SearchForm } from '../engine/results/search-form.js';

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

const SORTED: SearchWords = {
  place: 'index',
  item: 'element',
  whole: 'the whole array',
  seeking: 'target',
  reading: 'read index',
  dropped: 'Ruled out',
  nothing: 'no element',
  remark: ({ side }) => (side === 'match' ? 'a match' : ''),
  sentence: holding({
    before: ', which comes before the target',
    match: ', which matches the target',
    after: ', which comes after the target',
  }),
};

const FORMS: Record<SearchForm, SearchWords> = {
  predicate: {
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
