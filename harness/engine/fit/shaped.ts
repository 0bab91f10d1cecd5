import type { Opened, Solution } from '../languages/language.js';
import type { GradedAs } from '../results/graded-as.js';
import { searchOfInput } from '../searches/canonical.js';
import { type Plan, planFor } from '../searches/plan.js';
import { type Search, searchLike } from '../searches/search.js';
import { clipped } from '../text/words.js';
import { spelledOut, templateOf } from './calls.js';
import type { Fit } from './fit.js';
import { rolesOf } from './problem.js';
import { describeReading } from './readings.js';
import type { SearchPlan, Survey } from './survey.js';

/** A class has a few usual ways of answering, and many that are met once. */
const PLANS_KEPT = 24;
const plansMadeFrom = new WeakMap<SearchPlan, Map<string, SearchPlan>>();

/** One function of a file, ready for an ordinary grading under a contract of its own. */
export interface Shaped {
  opened: Opened;
  plan: Plan;
  /** Absent when no function was found. */
  gradedAs?: GradedAs;
  fit?: Fit;
  /** The slugs that it may be for, when that is why no function was chosen. */
  mightBe?: string[];
}

function remembered(asked: SearchPlan, key: string, make: () => SearchPlan): SearchPlan {
  const plans = plansMadeFrom.get(asked) ?? new Map<string, SearchPlan>();
  const plan = plans.get(key) ?? make();
  plans.delete(key);
  plans.set(key, plan);
  for (const old of [...plans.keys()].slice(0, -PLANS_KEPT)) plans.delete(old);
  plansMadeFrom.set(asked, plans);
  return plan;
}

/** The exercise's plan, with calls written and answers expected as the author would. */
function planOf({ candidate, problem, call, definition }: Fit, asked: SearchPlan): SearchPlan {
  const { name } = candidate;
  const written = templateOf(candidate, call, rolesOf(problem));
  const [keys = []] = Object.values(problem.functions);
  const { language } = asked.exercise;
  const exercise = {
    ...(problem.load?.() ?? problem),
    ...(language && { language }),
    functions: { [name]: keys },
    search: definition,
    written,
  };
  // JSON alone would take NaN for null.
  const key = `${JSON.stringify([problem.slug, definition])} ${describeReading(definition)}`;
  const plan = remembered(
    asked,
    key,
    () => planFor({ ...exercise, cases: [] }, asked.seed) as SearchPlan,
  );
  const renamed = (search: Search): Search => searchLike(search, { name, written });
  return remembered(asked, JSON.stringify([key, name, written, exercise.cases.length]), () => ({
    exercise,
    seed: plan.seed,
    canonical: exercise.cases.map(({ input }) => searchOfInput(exercise, input)),
    wider: plan.wider.map(renamed),
    // Only the language that exercises are written in has integers that wrap round.
    overflow: language ? [] : plan.overflow.map(renamed),
  }));
}

/** What was assumed beyond the call and the answer. */
function settingOf({ call, definition }: Fit): string {
  const { fields, globals: [[global, role] = []] = [], isHandedArray } = call;
  const held = fields
    ? `records by ${clipped(fields[0] ?? '', 40)}`
    : `${definition.elements}` === 'strings' && 'strings';
  const array = definition.descending ? 'a descending array' : 'an array';
  return [
    (held || definition.descending) && `, in ${array}${held ? ` of ${held}` : ''}`,
    global && `, with the grader's ${role} as ${clipped(global, 60)}`,
    isHandedArray && " (its constructor's reads are not counted)",
  ]
    .filter(Boolean)
    .join('');
}

export function shaped(
  fit: Fit,
  { functions, searches, sources }: Survey,
  asked: SearchPlan,
): Shaped & { opened: { solution: Solution }; plan: SearchPlan } {
  const { candidate, problem, call, definition } = fit;
  const { name, place } = candidate;
  const plan = planOf(fit, asked);
  const calling = { candidate, call, roles: rolesOf(problem) };
  const program = functions.calling({ [name]: calling });
  const sandbox = program.open(plan.exercise, plan.seed);
  const passedOver = searches.flatMap(({ candidate: other }) =>
    other.name === name ? [] : other.name,
  );
  return {
    opened: { sources, solution: { program, sandbox, definitions: { [name]: place }, calling } },
    plan,
    fit,
    gradedAs: {
      problem: problem.slug,
      function: name,
      call: spelledOut(candidate, call),
      answer: describeReading(definition, plan.exercise.language) + settingOf(fit),
      ...(passedOver.length > 0 && { passedOver }),
    },
  };
}
