import { describe, expect, test } from 'vitest';
import { gradeSource, known } from '../../dev/testing/solutions.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { compareElements } from '../spec/order.js';
import { kindOf } from './kinds.js';
import { planFor } from './plan.js';
import { elementAt } from './sources/array-source.js';

const planOf = (slug, seed) => planFor(loadExercise(shippedTrack, slug), seed);
const inStage = ({ wider }, wanted) => wider.filter(({ stage }) => stage === wanted);

describe('the plan for binary-search', () => {
  const plan = planOf('binary-search');

  test('aims at every element and gap of every length up to 32', () => {
    expect(inStage(plan, 'exhaustive')).toHaveLength(1089);
  });

  test('has 250 or more random searches, up to 99,999 long, with zero and negative targets', () => {
    const queries = inStage(plan, 'random').map(({ query }) => query);
    expect(queries.length).toBeGreaterThanOrEqual(250);
    expect(Math.max(...queries.map(({ array }) => array.length))).toBe(99_999);
    expect(new Set(queries.map(({ target }) => Math.sign(target)))).toEqual(new Set([-1, 0, 1]));
  });

  test('is the same for the same seed, and not for another', () => {
    expect(JSON.stringify(planOf('binary-search').wider)).toBe(JSON.stringify(plan.wider));
    expect(JSON.stringify(planOf('binary-search', 2).wider)).not.toBe(JSON.stringify(plan.wider));
  });
});

test.each(
  slugsOf(shippedTrack).filter((slug) => kindOf(loadExercise(shippedTrack, slug).search).isSorted),
)('the arrays of %s are in order, with repeats only if it allows them', (slug) => {
  const { exercise, wider } = planOf(slug);
  const signs = new Set();
  for (const { array, order } of wider.map(({ query }) => query)) {
    for (let at = 1; at < array.length; at += Math.ceil(array.length / 40)) {
      const sign = Math.sign(compareElements(elementAt(array, at), elementAt(array, at - 1)));
      signs.add((order === 'descending' ? -sign : sign) || 0);
    }
  }
  expect(signs).toEqual(new Set(exercise.search.repeats ? [0, 1] : [1]));
});

test('a failure that needs 1,024 elements is shrunk to about that', async () => {
  const { findings } = await gradeSource(known('binary-search/wrong-answer/ten-tries.ts'));
  expect(findings[0].example.search.length).toBeLessThan(1030);
});
