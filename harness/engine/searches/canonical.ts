import type { ArraySource } from '../probe/array-source.js';
import { type CanonicalCase, expectsError } from '../spec/canonical-data.js';
import type { Contract, Role } from '../spec/definition.js';
import type { DescribedArray } from '../spec/input-faults.js';
import type { Element, Order } from '../spec/order.js';
import type { Value } from '../spec/value.js';
import { evenFormula } from './formula.js';
import {
  isSearchContract,
  makeMidpoint,
  makeSearch,
  type SearchContract,
  wholeQuery,
} from './make-search.js';
import type { Expected, Search } from './search.js';

type Input = Record<string, Value>;

/** Not 1, so that the cases alone catch a solution that expects exactly −1 or 1. */
const CANONICAL_MAGNITUDE = 2.5;

/** The search for an input that `inputFaults` accepts. It expects the right answer. */
export function searchOfInput(contract: SearchContract, input: Input): Search {
  const { inputs } = contract.search;
  const given = (role: Role): Value | undefined =>
    inputs[role] === undefined ? undefined : input[inputs[role]];
  const [low, high] = [given('low'), given('high')] as [number, number];
  if (inputs.array === undefined) return makeMidpoint(contract, 'canonical', low, high);

  const array = sourceOfArray(given('array') as Element[] | DescribedArray);
  return makeSearch(contract, 'canonical', {
    ...wholeQuery(contract.search, array, given('target') as Element, given('start') as number),
    ...(inputs.low !== undefined && { low, high }),
    ...(inputs.order !== undefined && {
      order: given('order') as Order,
      magnitude: CANONICAL_MAGNITUDE,
    }),
  });
}

function sourceOfArray(array: Element[] | DescribedArray): ArraySource {
  if (Array.isArray(array)) return { kind: 'listed', length: array.length, values: array };
  return evenFormula(array);
}

/** The search for a case. It expects what the case does, or any other index of the same value. */
export function searchOfCase(
  contract: Contract,
  { property, input, expected }: Pick<CanonicalCase, 'property' | 'input' | 'expected'>,
): Search {
  const stated: Expected = expectsError(expected)
    ? { kind: 'throws' }
    : { kind: 'value', value: expected };
  if (isSearchContract(contract)) {
    const search = searchOfInput(contract, input);
    return widens(search.expected, stated) ? search : { ...search, expected: stated };
  }
  const keys = contract.functions[property] ?? [];
  const passed = keys.slice(0, keys.findLastIndex((key) => Object.hasOwn(input, key)) + 1);
  const args = passed.map((key) => ({
    kind: 'value' as const,
    value: Object.hasOwn(input, key) ? input[key] : undefined,
  }));
  return { stage: 'canonical', name: property, args, expected: stated, probeLimit: 0 };
}

function widens(right: Expected, stated: Expected): boolean {
  if (right.kind === 'throws') return stated.kind === 'throws';
  if (right.kind !== 'any-index' || stated.kind !== 'value') return false;
  const index = stated.value as number;
  return Number.isInteger(index) && index >= right.first && index <= right.last;
}
