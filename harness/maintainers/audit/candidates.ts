import { searchOfInput } from '../../engine/searches/canonical.js';
import { exhaustiveSearches } from '../../engine/searches/exhaustive.js';
import { landmarkLengths } from '../../engine/searches/formula.js';
import { inputFaults } from '../../engine/searches/input-faults.js';
import type { Parts } from '../../engine/searches/kind.js';
import { kindOf } from '../../engine/searches/kinds.js';
import { roleOf, type SearchContract } from '../../engine/searches/make-search.js';
import { randomSearches } from '../../engine/searches/random.js';
import type { Query, Search } from '../../engine/searches/search.js';
import { elementAt } from '../../engine/searches/sources/array-source.js';
import type { CanonicalCase } from '../../engine/spec/canonical-data.js';
import { fingerprint, isRecord, type Value } from '../../engine/spec/value.js';

/** The longest array that a proposed case lists. */
export const MAX_LISTED_LENGTH = 64;

/** Arrays this short are also tried with zero and negative values. */
const MAX_SHIFTED_LENGTH = 8;

/** An input that could become a case. */
export interface Candidate {
  input: CanonicalCase['input'];
  search: Search;
  description: string;
  /** How much a person has to read. See `sizeOf`. */
  size: number;
}

type Defined = SearchContract & { cases: CanonicalCase[] };

/** Small inputs of every form that the exercise allows, the plainest first. */
export function smallCandidates(exercise: Defined, seed: number): Candidate[] {
  const hasArray = exercise.search.inputs.array !== undefined;
  const short = { ...exercise, search: { ...exercise.search, maxLength: MAX_LISTED_LENGTH } };
  const exhaustive = exhaustiveSearches(exercise).flatMap((search) => partsOf(exercise, search));
  const all = [
    ...exhaustive,
    ...exhaustive.flatMap(shiftedToZero),
    ...randomSearches(hasArray ? short : exercise, seed).flatMap((search) =>
      partsOf(exercise, search),
    ),
    ...(describesArrays(exercise) ? describedParts(exercise) : []),
  ].flatMap((parts) => candidateOf(exercise, parts));
  const distinct = new Map(all.map((candidate) => [fingerprint(candidate.input), candidate]));
  return [...distinct.values()].sort((a, b) => a.size - b.size);
}

/** The search as a candidate, if it is small enough to write as a case. */
export function candidatesLike(contract: SearchContract, search: Search): Candidate[] {
  return partsOf(contract, search).flatMap((parts) => candidateOf(contract, parts));
}

function candidateOf(contract: SearchContract, parts: Parts): Candidate[] {
  const [property, keys] = Object.entries(contract.functions)[0] as [string, string[]];
  const input = Object.fromEntries(
    keys.map((key) => [key, parts[roleOf(contract.search, key)] as Value]),
  );
  if (inputFaults(contract, { property, input }).length > 0) return [];
  const search = searchOfInput(contract, input);
  const { describe, queryOf } = kindOf(contract.search);
  const description = describe(contract.search, queryOf(contract.search, parts));
  return [{ input, search, description, size: sizeOf(parts) }];
}

/** A list's length, or else the bits of the upper bound. A described array ranks after every list. */
function sizeOf({ array, high }: Parts): number {
  if (Array.isArray(array)) return array.length;
  return Math.log2((high as number) + 2) + (array === undefined ? 0 : MAX_LISTED_LENGTH);
}

function partsOf(contract: SearchContract, { query, args }: Search): Parts[] {
  const { watches, partsOf: write = listedParts } = kindOf(contract.search);
  if (query)
    return watches === 'predicate' || query.array.length <= MAX_LISTED_LENGTH ? [write(query)] : [];
  const keys = Object.values(contract.functions)[0] as string[];
  const values = args.map((argument) => (argument.kind === 'value' ? argument.value : null));
  return [Object.fromEntries(keys.map((key, nth) => [roleOf(contract.search, key), values[nth]]))];
}

function listedParts({ array, target, low, high, start, order }: Query): Parts {
  const values = Array.from({ length: array.length }, (_, index) => elementAt(array, index));
  return { array: values, target, low, high, start, order };
}

/** The same search with zero at the target, at each element in turn, and above them all. */
function shiftedToZero(parts: Parts): Parts[] {
  const { array, target } = parts;
  if (typeof target !== 'number' || !Array.isArray(array) || array.length > MAX_SHIFTED_LENGTH) {
    return [];
  }
  const values = array as number[];
  return [target, ...values, Math.max(target, ...values) + 1].map((zero) => ({
    ...parts,
    array: values.map((value) => value - zero),
    target: target - zero,
  }));
}

/** Other tracks' generators cannot read a described array, so one is proposed only where the file needs or has one. */
function describesArrays({ search, cases }: Defined): boolean {
  const key = search.inputs.array ?? '';
  return search.maxLength > 1_000_000 || cases.some(({ input }) => isRecord(input[key]));
}

function describedParts({ search }: SearchContract): Parts[] {
  if (!kindOf(search).isSorted) return [];
  return landmarkLengths(search.maxLength).flatMap((length) => {
    const whole = { low: 0, high: length - 1, start: 0, order: 'ascending' };
    const indices = [length - 1, 0, length - 2, Math.floor(length / 3), Math.floor(length * 0.9)];
    return [...indices.map((index) => 2 * index), ...indices.map((index) => 2 * index + 1), -1].map(
      (target) => ({ ...whole, array: { length, first: 0, step: 2 }, target }),
    );
  });
}
