import { spellingOf } from '../languages/names.js';
import type { Spelling } from '../languages/spelling.js';
import { clipped, grouped } from '../text/words.js';
import { EXHAUSTIVE_LENGTH, upTo } from './query.js';
import type { Argument, Search } from './search.js';
import { type ArraySource, elementAt } from './sources/array-source.js';

const MAX_LISTED = 16;

export function describeElement(source: ArraySource, index: number, spelling: Spelling): string {
  return clipped(spelling.value(elementAt(source, index)), 60);
}

/** All of a list, or else its first `shown` items and its last. */
function describeList(length: number, shown: number, at: (index: number) => string): string {
  const first = (many: number): string =>
    upTo(many - 1)
      .map(at)
      .join(', ');
  if (length <= shown + 2) return `[${first(length)}]`;
  return `[${first(shown)}, … ${grouped(length - shown - 1)} more, ${at(length - 1)}]`;
}

function describeArray(source: ArraySource, spelling: Spelling): string {
  const { length } = source;
  const shown = length <= MAX_LISTED ? length : 3;
  return describeList(length, shown, (index) => describeElement(source, index, spelling));
}

function describeMatrix(source: ArraySource, columns: number, spelling: Spelling): string {
  const shown = source.length <= EXHAUSTIVE_LENGTH ? source.length : 1;
  return describeList(source.length / columns, shown, (row) =>
    describeList(columns, shown, (column) =>
      describeElement(source, row * columns + column, spelling),
    ),
  );
}

export function describeArgument(argument: Argument, spelling: Spelling): string {
  if (argument.kind === 'array') return describeArray(argument.source, spelling);
  if (argument.kind === 'matrix')
    return describeMatrix(argument.source, argument.columns, spelling);
  if (argument.kind === 'predicate') {
    const { turnsTo, split, isThreeWay } = argument.source;
    if (isThreeWay) return spelling.guess(split);
    return turnsTo ? spelling.predicate('>=', split) : spelling.predicate('<=', split - 1);
  }
  if (argument.kind === 'value') return clipped(spelling.value(argument.value), 200);
  return argument.magnitude === 1 ? argument.order : `${argument.order} × ${argument.magnitude}`;
}

/** `find([1, 3, 5], 3)`, with a long array shortened. */
export function describeCall({ name, args, written, query, language }: Search): string {
  const spelling = spellingOf({ language });
  const texts = args.map((argument) => describeArgument(argument, spelling));
  if (written === undefined) return spelling.call(name, texts);
  const length = query?.array.length ?? 0;
  return written.replace(/\{(\d|last|length)(\+1)?\}/g, (_, key: string, plus?: string) => {
    const text = texts[Number(key)] ?? `${key === 'last' ? length - 1 : length}`;
    return plus ? `${Number(text) + 1}` : text;
  });
}

/** `1, 4 or 6` */
export function describeChoice(indices: number[]): string {
  if (indices.length > MAX_LISTED)
    return `${indices.slice(0, 3).join(', ')} or one of ${grouped(indices.length - 3)} others`;
  return indices.join(', ').replace(/, (?=\d+$)/, ' or ');
}

/** Words that complete "it should …". */
export function describeExpected({
  expected,
  language,
}: Pick<Search, 'expected' | 'language'>): string {
  const spelling = spellingOf({ language });
  if (expected.kind === 'value') return `return ${clipped(spelling.value(expected.value), 400)}`;
  if (expected.kind === 'any-index')
    return `return any index from ${expected.first} to ${expected.last}`;
  if (expected.kind === 'any-of') return `return ${describeChoice(expected.indices)}`;
  if (expected.kind === 'undefined') return `return ${spelling.value(undefined)}`;
  if (expected.kind === 'any-string') return 'return a string that says so';
  return spelling.raise(expected.message);
}
