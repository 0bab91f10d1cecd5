import type { JsonPath } from '../spec/json-document.js';
import type { Value } from '../spec/value.js';
import { grouped } from '../text/words.js';

/** Something wrong with a case or a definition, at a path relative to it. */
export interface CaseFault {
  path: JsonPath;
  message: string;
}

export type Input = Record<string, Value>;

export function fault(key: string, complaint: string, ...inside: JsonPath): CaseFault {
  return { path: ['input', key, ...inside], message: `${JSON.stringify(key)} ${complaint}` };
}

/** Why the input at `key` is not a whole number from `least` to `most`. None without a key. */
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

/** Why the input at `key` is not a list of 1 to `maxLength` numbers. */
export function numberListFaults(input: Input, key: string, maxLength: number): CaseFault[] {
  const values = input[key];
  if (!Array.isArray(values) || values.length === 0 || values.length > maxLength)
    return [fault(key, `must be a list of 1 to ${grouped(maxLength)} numbers`)];
  const invalid = values.findIndex((value) => typeof value !== 'number');
  if (invalid < 0) return [];
  return [fault(key, `must hold numbers within ±2⁵³; change index ${invalid}`, invalid)];
}

/** The fault of a value that repeats at `index`. None for −1. */
export function repeatFaults(key: string, index: number): CaseFault[] {
  const complaint = `repeats a value at index ${index}, but values must be distinct; remove it`;
  return index < 0 ? [] : [fault(key, complaint, index)];
}
