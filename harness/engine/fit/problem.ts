import type { SearchContract } from '../searches/make-search.js';
import type { Role } from '../spec/definition.js';
import type { Exercise } from '../spec/exercise.js';

/** An exercise that a file may turn out to solve. With `load`, its cases are read only if it is chosen. */
export type Problem = Exercise & SearchContract & { load?(): Exercise };

/** The exercise's inputs, in the order of its parameters. */
export function rolesOf({ functions, search }: SearchContract): Role[] {
  const roles = Object.keys(search.inputs) as Role[];
  const [keys = []] = Object.values(functions);
  return keys.map((key) => roles.find((role) => search.inputs[role] === key) as Role);
}

export function takes({ search }: Problem, role: Role): boolean {
  return search.inputs[role] !== undefined;
}
