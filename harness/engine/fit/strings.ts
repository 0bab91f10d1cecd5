import { planFor } from '../searches/plan.js';
import { isAccident } from '../trace.js';
import type { Fit } from './fit.js';
import type { SearchPlan, Survey } from './survey.js';

const STRING_METHODS = [
  'localeCompare',
  'toLowerCase',
  'toUpperCase',
  'charAt',
  'charCodeAt',
  'trim',
];

const plans = new WeakMap<SearchPlan, SearchPlan>();

/** Whether it is a search of words, which breaks on the first number that it reads. */
export function wantsStrings({ trials, found }: Fit, { candidates }: Survey): boolean {
  const usesText = candidates.some(({ outline }) =>
    STRING_METHODS.some((name) => outline.mentions.has(name)),
  );
  return (
    usesText &&
    found < 0.5 &&
    trials.filter(({ trace }) => isAccident(trace.ending)).length > trials.length / 2
  );
}

/** The same question of arrays of strings, less the exercise's cases, which are of numbers. */
export function planOfStrings(plan: SearchPlan): SearchPlan {
  const search = { ...plan.exercise.search, elements: ['strings' as const] };
  const exercise = { ...plan.exercise, search, cases: [] };
  const made = plans.get(plan) ?? { ...planFor(exercise, plan.seed), exercise };
  plans.set(plan, made);
  return made;
}
