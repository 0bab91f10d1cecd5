import type { SearchDefinition } from '../../spec/definition.js';
import { encodingFor, evenFormula, formulaWith } from '../formula.js';
import { wholeQuery } from '../query.js';
import { indexAt, pick, type Recipe } from '../recipe.js';
import type { Query, Stage } from '../search.js';
import {
  encodeRank,
  type Formula,
  formulaRank,
  type Split,
  splitTargetRank,
} from '../sources/array-source.js';

const MAGNITUDES = [1, 0.25, 40, 1e-9, 2 ** 40];

/** All ranks are even, so that there is a gap on each side of every element. */
function unshiftedFormula(definition: SearchDefinition, recipe: Recipe, stage: Stage): Formula {
  const { length, spacing } = recipe;
  const runs = [1, 2, 7, Math.ceil(Math.sqrt(length)), Math.ceil(length / 3), length];
  const even = evenFormula({ length, first: 2, step: 2 + 2 * (spacing % 20) });
  even.jitter = spacing;
  if (stage === 'even') return even;
  const formula = formulaWith(even, {
    descending:
      definition.descending ?? (definition.inputs.order !== undefined && recipe.order % 2 === 1),
    run: definition.repeats ? Math.max(1, pick(runs, recipe.run)) : 1,
    knee: indexAt(recipe.knee, length),
    leap: 2 * (spacing % 499),
  });
  // A search that estimates from the values must also survive the most misleading ones.
  if (definition.reads.meanOnEvenValues === undefined || length > 1_000_000) return formula;
  return pick(
    [
      formula,
      formulaWith(formula, { cubic: true }),
      formulaWith(formula, { knee: Math.max(0, length - 2), leap: 2e12 }),
    ],
    spacing,
  );
}

export function randomQuery(definition: SearchDefinition, recipe: Recipe, stage: Stage): Query {
  const { length } = recipe;
  const index = indexAt(recipe.place, length);
  const base = unshiftedFormula(definition, recipe, stage);
  const rankAt = (at: number): number => (length === 0 ? base.first : formulaRank(base, at));
  const rank = rankAt(index) + pick([0, 0, -1, 1], recipe.aim);
  const highest = Math.max(rankAt(0), rankAt(length - 1)) + 1;
  const elements = pick(definition.elements, recipe.elements);
  // All positive; zero at the target; zero somewhere else; all negative.
  const zeros = [0, rankAt(index), rankAt(indexAt(recipe.knee, length)), highest + 1];
  const zero = elements === 'strings' ? 0 : pick(zeros, recipe.signs);
  const array = formulaWith(base, { first: base.first - zero, ...encodingFor(elements, highest) });

  const query = wholeQuery(
    definition,
    array,
    encodeRank(array, rank - zero),
    indexAt(recipe.from, length),
  );
  if (definition.inputs.order !== undefined) {
    query.order = array.descending ? 'descending' : 'ascending';
    query.magnitude = pick(MAGNITUDES, Math.floor(recipe.order / 2));
  }
  if (definition.inputs.low !== undefined && length > 0) {
    query.low = indexAt(Math.min(recipe.from, recipe.to), length);
    query.high = indexAt(Math.max(recipe.from, recipe.to), length);
  }
  return query;
}

/** `overrides` is for the kinds whose array is not sorted. */
export function adversaryQuery(
  definition: SearchDefinition,
  length: number,
  present: boolean,
  overrides: Partial<Pick<Split, 'rotation' | 'shape'>> = {},
): Query {
  const rank = splitTargetRank(length);
  const encoding = encodingFor(definition.elements[0] ?? 'integers', 2 * rank);
  const array: Split = {
    kind: 'split',
    ...encoding,
    length,
    split: 0,
    present,
    adversary: true,
    rotation: 0,
    shape: definition.descending ? 'descending' : 'sorted',
    ...overrides,
  };
  return wholeQuery(definition, array, encodeRank(encoding, rank));
}
