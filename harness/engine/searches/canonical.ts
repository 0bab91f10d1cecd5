import { type CanonicalCase, expectsError } from '../spec/canonical-data.js';
import type { Contract } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import type { Input } from './case-fault.js';
import { kindOf } from './kinds.js';
import { isSearchContract, makeSearch, type SearchContract } from './make-search.js';
import type { Expected, Search } from './search.js';

/** The search for an input that `inputFaults` accepts. It expects the right answer. */
export function searchOfInput(contract: SearchContract, input: Input): Search {
  const { search } = contract;
  const parts = Object.entries(search.inputs).map(([role, key]) => [role, input[key]]);
  return makeSearch(
    contract,
    'canonical',
    kindOf(search).queryOf(search, Object.fromEntries(parts)),
  );
}

/** The search for a case. It expects what the case does, or any other index that is as right. */
export function searchOfCase(
  contract: Contract,
  { property, input, expected }: Pick<CanonicalCase, 'property' | 'input' | 'expected'>,
): Search {
  const stated: Expected = expectsError(expected)
    ? { kind: 'throws' }
    : { kind: 'value', value: expected };
  if (isSearchContract(contract)) {
    const search = searchOfInput(contract, input);
    return accepts(search.expected, stated) ? search : { ...search, expected: stated };
  }
  const keys = contract.functions[property] ?? [];
  const passed = keys.slice(0, keys.findLastIndex((key) => Object.hasOwn(input, key)) + 1);
  const args = passed.map((key) => ({
    kind: 'value' as const,
    value: Object.hasOwn(input, key) ? input[key] : undefined,
  }));
  const { language } = contract;
  return {
    stage: 'canonical',
    name: property,
    ...(language && { language }),
    args,
    expected: stated,
    probeLimit: 0,
  };
}

/** The first of the values that may be returned. */
export function firstAnswer(expected: Expected): Value | undefined {
  if (expected.kind === 'value') return expected.value;
  if (expected.kind === 'any-index') return expected.first;
  return expected.kind === 'any-of' ? expected.indices[0] : undefined;
}

function accepts(right: Expected, stated: Expected): boolean {
  if (right.kind === 'throws') return stated.kind === 'throws';
  if (stated.kind !== 'value') return false;
  const index = stated.value as number;
  if (right.kind === 'any-of') return right.indices.includes(index);
  return (
    right.kind === 'any-index' &&
    Number.isInteger(index) &&
    index >= right.first &&
    index <= right.last
  );
}
