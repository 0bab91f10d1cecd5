import { asyncProperty, check, integer, nat } from 'fast-check';
import { EXHAUSTIVE_LENGTH } from '../searches/exhaustive.js';
import type { SearchContract } from '../searches/make-search.js';
import { recipes, searchOfRecipe } from '../searches/random.js';
import { type Recipe, WHOLE } from '../searches/recipe.js';
import type { Search } from '../searches/search.js';

const SHRINK_ATTEMPTS = 400;

/** A smaller search that still fails, when `search` is a random one; otherwise `search` itself. */
export async function shrink(
  contract: SearchContract,
  search: Search,
  stillFails: (candidate: Search) => Promise<boolean>,
): Promise<Search> {
  const { recipe } = search;
  if (!recipe) return search;
  let attempts = 0;
  const property = asyncProperty(
    recipes(integer({ min: 0, max: contract.search.maxLength }), nat(WHOLE)),
    async (candidate) =>
      ++attempts > SHRINK_ATTEMPTS || !(await stillFails(searchOfRecipe(contract, candidate))),
  );
  const { counterexample } = await check(property, { examples: [[recipe]], numRuns: 1, seed: 0 });
  const shrunk = counterexample?.[0];
  if (!shrunk) return search;
  for (const candidate of shorterRecipes(shrunk)) {
    const shorter = searchOfRecipe(contract, candidate);
    if (await stillFails(shorter)) return shorter;
  }
  return searchOfRecipe(contract, shrunk);
}

/** fast-check shrinks one field at a time, but a shorter array often fails only at another place. */
function* shorterRecipes(recipe: Recipe): Generator<Recipe> {
  for (let length = 2 * EXHAUSTIVE_LENGTH; length < recipe.length; length *= 2) {
    for (const place of [0, WHOLE, recipe.place]) yield { ...recipe, length, place };
  }
}
