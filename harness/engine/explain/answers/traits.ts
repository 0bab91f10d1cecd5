import type { JudgedSearch } from '../../judge/judge-search.js';
import type { JudgedRead } from '../../judge/window.js';
import type { Cause } from '../../results/cause.js';
import { matchesOf } from '../../searches/answer.js';
import type { Query } from '../../searches/search.js';
import { elementAt } from '../../searches/sources/array-source.js';
import type { SearchDefinition } from '../../spec/definition.js';
import { shareOf } from '../diagnosis.js';
import type { Words } from '../reads/read-causes.js';

/** A kind of input. A solution that fails on it alone has a mistake that can be named. */
interface Trait extends Words {
  cause: Cause;
  holds(query: Query): boolean;
}

function numbersOf({ array, target }: Query): number[] {
  const ends = array.length === 0 ? [] : [elementAt(array, 0), elementAt(array, array.length - 1)];
  return [target, ...ends].filter((value) => typeof value === 'number');
}

const TRAITS: Trait[] = [
  {
    cause: 'descending-order',
    holds: ({ order }) => order === 'descending',
    message: 'it fails only when the order is descending',
    hint: 'Only the comparator knows the order. Is anything compared with `<` or `>`?',
  },
  {
    cause: 'comparator-magnitude',
    holds: ({ magnitude }) => magnitude !== 1,
    message: 'it fails only when the comparator returns something other than −1, 0 or 1',
    hint: 'A comparator promises only the sign of its result, not its size.',
  },
  {
    cause: 'compares-identity',
    holds: ({ target }) => Array.isArray(target),
    message: 'it fails only when the elements are tuples',
    hint: 'Two equal tuples need not be one object. What else can tell you that they match?',
  },
  {
    cause: 'only-numbers',
    holds: ({ target }) => typeof target !== 'number',
    message: 'it fails only when the elements are not numbers',
    hint: 'Which of your comparisons means something only for numbers?',
  },
  {
    cause: 'descending-order',
    holds: ({ order, target }) => order === 'descending' || Array.isArray(target),
    message: 'it fails only when the order is descending, or the elements are tuples',
    hint: 'Only the comparator knows the order. Is anything compared with `<` or `>`?',
  },
  {
    cause: 'only-integers',
    holds: (query) => numbersOf(query).some((value) => !Number.isInteger(value)),
    message: 'it fails only when values have fractions',
    hint: 'Does something round a value, or assume that neighbours differ by at least 1?',
  },
  {
    cause: 'zero-or-negatives',
    holds: (query) => numbersOf(query).some((value) => value <= 0),
    message: 'it fails only with zero or negative values',
    hint: 'Zero is falsy, and a negative number is a value like any other. Look at each condition that tests a value.',
  },
  {
    cause: 'repeats',
    holds(query) {
      const { first, pastLast } = matchesOf(query);
      return pastLast - first > 1;
    },
    message: 'it fails only when the target appears more than once',
    hint: 'The match that you meet first may be in the middle of a run. Which side of it holds the answer?',
  },
];

/** Every element was read, and their order as text is not their order as numbers. */
function isSortedAsText({ watched, trace }: JudgedSearch): boolean {
  const { array } = watched.query;
  if (watched.probes.length < array.length && trace.change === undefined) return false;
  const texts = watched.probes.map((_, index) => `${elementAt(array, index)}`);
  return texts.some((text, index) => text < (texts[index - 1] ?? ''));
}

const TEXT_ORDER: Omit<Trait, 'holds'> = {
  cause: 'text-order',
  message: 'it fails when the numbers would be in another order as text',
  hint: 'With no comparator, `sort` orders numbers as text, and so puts 11 before 2. This array is sorted already.',
};

/** Each probe leads to the side on which a sorted array would hold the target. */
export function plainSearchOfRotated(
  { seeks }: SearchDefinition,
  all: JudgedSearch[],
): Omit<Trait, 'holds'> | undefined {
  const isPlain = ({ watched: { probes, query, optimal } }: JudgedSearch): boolean => {
    const follows = ({ index }: JudgedRead, nth: number): boolean => {
      const before = probes[nth - 1]?.index;
      return (
        before === undefined || index > before === elementAt(query.array, before) < query.target
      );
    };
    return probes.length <= optimal + 1 && probes.every(follows);
  };
  const halves = all.some(({ watched }) => watched.probes.length > 5);
  if (seeks !== 'rotated-match' || !halves || !all.every(isPlain)) return undefined;
  return {
    cause: 'ignores-rotation',
    message: 'it searches as if the array were sorted, and never allows for the rotation',
    hint: 'One half of the window is always in order. How can you tell which, and whether the target lies in it?',
  };
}

/** The narrowest trait that every failure has, while many searches without it pass. */
export function traitOf(
  failures: JudgedSearch[],
  all: JudgedSearch[],
): Omit<Trait, 'holds'> | undefined {
  if (failures.length < 3) return undefined;
  if (failures.every(isSortedAsText)) return TEXT_ORDER;
  const shared = TRAITS.filter(({ holds }) =>
    failures.every(({ watched }) => holds(watched.query)),
  );
  return shared.find(({ holds }) => shareOf(all, ({ watched }) => holds(watched.query)) < 0.5);
}
