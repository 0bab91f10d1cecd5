import type { Opened, Solution } from '../languages/language.js';
import type { GradedAs } from '../results/graded-as.js';
import { searchOfInput } from '../searches/canonical.js';
import { type Plan, planFor } from '../searches/plan.js';
import { templateOf } from './calls.js';
import { type Fit, rolesOf } from './fit.js';
import { describeReading } from './readings.js';
import type { SearchPlan, Survey } from './survey.js';

/** A class has a few usual shapes, and many that are met once. */
const PLANS_KEPT = 16;
const plansMadeFrom = new WeakMap<SearchPlan, Map<string, SearchPlan>>();

/** One function of a file, ready for an ordinary grading under a contract of its own. */
export interface Shaped {
  opened: Opened;
  plan: Plan;
  /** Absent when no function was found. */
  gradedAs?: GradedAs;
}

/** The exercise's plan, with calls written and answers expected as the author would. */
function planOf({ candidate, call, definition }: Fit, asked: SearchPlan): SearchPlan {
  const written = templateOf(candidate, call, rolesOf(asked.exercise));
  const [keys = []] = Object.values(asked.exercise.functions);
  const plans = plansMadeFrom.get(asked) ?? new Map<string, SearchPlan>();
  const key = JSON.stringify([written, definition.seeks, definition.missing]);
  const exercise = {
    ...asked.exercise,
    functions: { [candidate.name]: keys },
    search: definition,
    written,
  };
  const plan = plans.get(key) ?? {
    ...planFor({ ...exercise, cases: [] }, asked.seed),
    exercise,
    canonical: exercise.cases.map(({ input }) => searchOfInput(exercise, input)),
  };
  plans.delete(key);
  plansMadeFrom.set(asked, new Map([...plans, [key, plan] as const].slice(-PLANS_KEPT)));
  return plan;
}

export function shaped(
  fit: Fit,
  { functions, searches, sources }: Survey,
  asked: SearchPlan,
): Shaped & { opened: { solution: Solution }; plan: SearchPlan } {
  const { candidate, call, definition } = fit;
  const { name, place } = candidate;
  const plan = planOf(fit, asked);
  const calling = { candidate, call, roles: rolesOf(asked.exercise) };
  const program = functions.calling({ [name]: calling });
  const sandbox = program.open(plan.exercise, plan.seed);
  const passedOver = searches.filter((other) => other !== fit).map((other) => other.candidate.name);
  const elements = `${definition.elements}` === 'strings' ? ', in an array of strings' : '';
  const uncounted = call.isHandedArray ? " (its constructor's reads are not counted)" : '';
  return {
    opened: { sources, solution: { program, sandbox, definitions: { [name]: place }, calling } },
    plan,
    gradedAs: {
      function: name,
      call: candidate.spell(call),
      answer: describeReading(definition) + elements + uncounted,
      ...(passedOver.length > 0 && { passedOver }),
    },
  };
}
