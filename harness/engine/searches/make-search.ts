import type { Contract, Role, SearchDefinition } from '../spec/definition.js';
import { answerOf } from './answer.js';
import { kindOf } from './kinds.js';
import { budgetOf } from './need.js';
import { type Argument, type Query, type Search, type Stage, searchLike } from './search.js';
import type { Answers } from './sources/array-source.js';

export { wholeQuery } from './query.js';

/** An exercise whose answers probemark can work out. */
export type SearchContract = Contract & { search: SearchDefinition };

export function isSearchContract<T extends Contract>(contract: T): contract is T & SearchContract {
  return contract.search !== undefined;
}

export function roleOf({ inputs }: SearchDefinition, key: string): Role {
  return (Object.keys(inputs) as Role[]).find((role) => inputs[role] === key) as Role;
}

function callOf(
  { functions, search, written, language }: SearchContract,
  argumentFor: (role: Role) => Argument,
): Pick<Search, 'name' | 'args' | 'written' | 'language'> {
  const [name, keys] = Object.entries(functions)[0] as [string, string[]];
  return {
    name,
    args: keys.map((key) => argumentFor(roleOf(search, key))),
    ...(written && { written }),
    ...(language && { language }),
  };
}

export function makeSearch(contract: SearchContract, stage: Stage, query: Query): Search {
  const { array, columns = 1, order, magnitude } = query;
  const call = callOf(contract, (role) => {
    if (role === 'array') return { kind: 'array', source: array };
    if (role === 'matrix') return { kind: 'matrix', source: array, columns };
    if (role === 'predicate') return { kind: 'predicate', source: array as Answers };
    if (role === 'order') return { kind: 'comparator', order, magnitude };
    return { kind: 'value', value: role === 'count' ? query.high : query[role] };
  });
  const kind = kindOf(contract.search);
  const expected = answerOf(contract.search, query);
  if (kind.watches === 'nothing') return { stage, ...call, expected, probeLimit: 0 };
  // A scan of a short array may finish, so that its answer is judged too.
  const farPastBudget = Math.max(40, Math.ceil(1.5 * budgetOf(contract.search, query)));
  const probeLimit = stage === 'canonical' ? Math.max(1000, farPastBudget) : farPastBudget;
  return searchLike({ stage, ...call, expected, query, probeLimit });
}
