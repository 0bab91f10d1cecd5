import type { Contract, Role, SearchDefinition } from '../spec/definition.js';
import { answerTo, midpointOf } from './answer.js';
import { budgetOf } from './need.js';
import type { Argument, Query, Search, Stage } from './search.js';

/** An exercise whose answers probemark can work out. */
export type SearchContract = Contract & { search: SearchDefinition };

export function isSearchContract<T extends Contract>(contract: T): contract is T & SearchContract {
  return contract.search !== undefined;
}

function callOf(
  { functions, search }: SearchContract,
  argumentFor: (role: Role) => Argument,
): Pick<Search, 'name' | 'args'> {
  const [name, keys] = Object.entries(functions)[0] as [string, string[]];
  const roles = Object.keys(search.inputs) as Role[];
  const roleOf = (key: string): Role => roles.find((role) => search.inputs[role] === key) as Role;
  return { name, args: keys.map((key) => argumentFor(roleOf(key))) };
}

export function makeSearch(contract: SearchContract, stage: Stage, query: Query): Search {
  const { array, order, magnitude } = query;
  const call = callOf(contract, (role) => {
    if (role === 'array') return { kind: 'array', source: array };
    return role === 'order'
      ? { kind: 'comparator', order, magnitude }
      : { kind: 'value', value: query[role] };
  });
  // A scan of a short array may finish, so that its answer is judged too.
  const farPastBudget = Math.max(40, Math.ceil(1.5 * budgetOf(contract.search, query)));
  const probeLimit = stage === 'canonical' ? Math.max(1000, farPastBudget) : farPastBudget;
  return { stage, ...call, expected: answerTo(contract.search, query), query, probeLimit };
}

export function makeMidpoint(
  contract: SearchContract,
  stage: Stage,
  low: number,
  high: number,
): Search {
  const call = callOf(contract, (role) => ({ kind: 'value', value: role === 'low' ? low : high }));
  return { stage, ...call, expected: midpointOf(low, high), probeLimit: 0 };
}

/** A search of a whole ascending array, from `start` if the exercise takes one. */
export function wholeQuery(
  { inputs }: SearchDefinition,
  array: Query['array'],
  target: Query['target'],
  start: number = 0,
): Query {
  const query: Query = {
    array,
    target,
    low: 0,
    high: array.length - 1,
    order: 'ascending',
    magnitude: 1,
  };
  return inputs.start === undefined ? query : { ...query, start };
}
