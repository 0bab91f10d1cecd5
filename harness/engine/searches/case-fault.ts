import type { JsonPath } from '../spec/json-document.js';
import { isRecord, type Value } from '../spec/value.js';
import { grouped } from '../text/words.js';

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

/** Why the input at `key` is not a list of 1 to `maxLength` numbers. */
export function numberListFaults(input: Input, key: string, maxLength: number): CaseFault[] {
  const values = input[key];
  if (!Array.isArray(values) || values.length === 0 || values.length > maxLength)
    return [fault(key, `must be a list of 1 to ${grouped(maxLength)} numbers`)];
  const stray = values.findIndex((value) => typeof value !== 'number');
  if (stray < 0) return [];
  return [fault(key, `must hold numbers within ±2⁵³; change index ${stray}`, stray)];
}

/** Why the input at `key` is not `{ [field]: n }`, with `n` from `least` to `most`. */
export function predicateFaults(
  input: Input,
  key: string,
  field: string,
  least: number,
  most: number,
): CaseFault[] {
  const given = input[key];
  const isShaped = isRecord(given) && Object.keys(given).length === 1;
  if (isShaped && rangeFaults(given, field, least, most).length === 0) return [];
  return [fault(key, `must be { "${field}": n }, with a whole number n from ${least} to ${most}`)];
}
