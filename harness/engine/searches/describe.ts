import { spellingOf } from '../languages/names.js';
import type { Spelling } from '../languages/spelling.js';
import { clipped, grouped } from '../text/words.js';
import type { Argument, Search } from './search.js';
import { type ArraySource, elementAt } from './sources/array-source.js';

const LISTED_IN_FULL = 16;

export function describeElement(source: ArraySource, index: number, spelling: Spelling): string {
  return clipped(spelling.value(elementAt(source, index)), 60);
}

function describeArray(source: ArraySource, spelling: Spelling): string {
  const { length } = source;
  const at = (index: number): string => describeElement(source, index, spelling);
  if (length <= LISTED_IN_FULL) return `[${Array.from({ length }, (_, i) => at(i)).join(', ')}]`;
  return `[${at(0)}, ${at(1)}, ${at(2)}, … ${grouped(length - 4)} more, ${at(length - 1)}]`;
}

export function describeArgument(argument: Argument, spelling: Spelling): string {
  if (argument.kind === 'array') return describeArray(argument.source, spelling);
  if (argument.kind === 'predicate') {
    const { turnsTo, split } = argument.source;
    return turnsTo ? spelling.predicate('>=', split) : spelling.predicate('<=', split - 1);
  }
  if (argument.kind === 'value') return clipped(spelling.value(argument.value), 200);
  return argument.magnitude === 1 ? argument.order : `${argument.order} × ${argument.magnitude}`;
}

/** A call as `describeCall` writes it, with its predicate written as a case gives one. */
export function withPredicateAsData(call: string): string {
  return call.replace(
    /\(?\b(\w+)\)?\s*=>\s*\1\s*([<>])=\s*(-?\d+)/g,
    (_, _name, sign, edge) => `{ "${sign === '>' ? 'trueFrom' : 'trueUpTo'}": ${edge} }`,
  );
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
  if (indices.length > LISTED_IN_FULL)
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
