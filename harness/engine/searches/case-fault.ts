import type { JsonPath } from '../spec/json-document.js';
import type { Value } from '../spec/value.js';

/** Something wrong with a case, at a path that starts from the case. */
export interface CaseFault {
  path: JsonPath;
  message: string;
}

export type Input = Record<string, Value>;

export function fault(key: string, complaint: string, ...inside: JsonPath): CaseFault {
  return { path: ['input', key, ...inside], message: `${JSON.stringify(key)} ${complaint}` };
}

/** Nothing, if the exercise has no such key. */
export function rangeFaults(
  input: Input,
  key: string | undefined,
  least: number,
  most: number,
): CaseFault[] {
  if (key === undefined) return [];
  const given = input[key] as number;
  const fits = Number.isInteger(given) && given >= least && given <= most;
  return fits ? [] : [fault(key, `must be a whole number from ${least} to ${most}`)];
}
