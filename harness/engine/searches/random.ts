import {
  type Arbitrary,
  constantFrom,
  integer,
  nat,
  oneof,
  record,
  sample,
  tuple,
} from 'fast-check';
import { landmarkLengths } from './formula.js';
import { kindOf } from './kinds.js';
import { makeSearch, type SearchContract } from './make-search.js';
import { type Recipe, WHOLE } from './recipe.js';
import type { Search, Stage } from './search.js';

const RANDOM_SEARCHES = 256;
const EVEN_SEARCHES = 100;

export function recipes(length: Arbitrary<number>, place: Arbitrary<number>): Arbitrary<Recipe> {
  const share = nat(WHOLE);
  const choice = nat(59);
  return record({
    length,
    signs: nat(3),
    aim: nat(3),
    place,
    knee: share,
    from: share,
    to: share,
    spacing: nat(4000),
    elements: choice,
    run: choice,
    order: choice,
  });
}

export function searchOfRecipe(
  contract: SearchContract,
  recipe: Recipe,
  stage: Stage = 'random',
): Search {
  const { search } = contract;
  return makeSearch(contract, stage, kindOf(search).random(search, recipe, stage));
}

function lengthsUpTo(maxLength: number): Arbitrary<number> {
  const exponent = integer({ min: 5, max: Math.ceil(Math.log2(maxLength)) });
  const nearAPower = tuple(exponent, integer({ min: -2, max: 2 })).map(([k, off]) => 2 ** k + off);
  const anyScale = tuple(exponent, nat(WHOLE)).map(([k, share]) =>
    Math.floor(2 ** (k + share / WHOLE)),
  );
  const landmark = constantFrom(...landmarkLengths(maxLength));
  return oneof(landmark, nearAPower, anyScale).map((length) => Math.min(length, maxLength));
}

/** The seeded searches of long arrays, shortest first. */
export function randomSearches(contract: SearchContract, seed: number): Search[] {
  const { maxLength, reads } = contract.search;
  const draw = (from: Arbitrary<Recipe>, numRuns: number): Recipe[] =>
    sample(from, { seed, numRuns, unbiased: true }).sort((a, b) => a.length - b.length);

  const anywhere = oneof({ arbitrary: nat(WHOLE), weight: 5 }, constantFrom(0, WHOLE));
  const random = draw(recipes(lengthsUpTo(maxLength), anywhere), RANDOM_SEARCHES).map((recipe) =>
    Object.assign(searchOfRecipe(contract, recipe), { recipe }),
  );
  if (reads.meanOnEvenValues === undefined) return random;
  const even = draw(recipes(constantFrom(maxLength), nat(WHOLE)), EVEN_SEARCHES);
  return [...random, ...even.map((recipe) => searchOfRecipe(contract, recipe, 'even'))];
}
