import { sourceOf } from '../spec/source-of.js';
import { clipped, grouped } from '../text/words.js';
import type { Argument, Expected, Search } from './search.js';
import { type ArraySource, elementAt } from './sources/array-source.js';

const LISTED_IN_FULL = 16;

export function describeElement(source: ArraySource, index: number): string {
  return clipped(sourceOf(elementAt(source, index)), 60);
}

function describeArray(source: ArraySource): string {
  const { length } = source;
  const at = (index: number): string => describeElement(source, index);
  if (length <= LISTED_IN_FULL) return `[${Array.from({ length }, (_, i) => at(i)).join(', ')}]`;
  return `[${at(0)}, ${at(1)}, ${at(2)}, … ${grouped(length - 4)} more, ${at(length - 1)}]`;
}

export function describeArgument(argument: Argument): string {
  if (argument.kind === 'array') return describeArray(argument.source);
  if (argument.kind === 'predicate') {
    const { turnsTo, split } = argument.source;
    return turnsTo ? `(n) => n >= ${split}` : `(n) => n <= ${split - 1}`;
  }
  if (argument.kind === 'value') return clipped(sourceOf(argument.value), 200);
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
export function describeCall({ name, args, written, query }: Search): string {
  const texts = args.map(describeArgument);
  if (written === undefined) return `${name}(${texts.join(', ')})`;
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
export function describeExpected(expected: Expected): string {
  if (expected.kind === 'value') return `return ${clipped(sourceOf(expected.value), 400)}`;
  if (expected.kind === 'any-index')
    return `return any index from ${expected.first} to ${expected.last}`;
  if (expected.kind === 'any-of') return `return ${describeChoice(expected.indices)}`;
  if (expected.kind === 'undefined') return 'return undefined';
  if (expected.kind === 'any-string') return 'return a string that says so';
  return expected.message === undefined
    ? 'throw an error'
    : `throw Error(${sourceOf(expected.message)})`;
}
