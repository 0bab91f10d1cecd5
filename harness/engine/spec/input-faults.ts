import { closest } from '../text/closest.js';
import { grouped } from '../text/words.js';
import type { CanonicalCase } from './canonical-data.js';
import type { Contract, SearchDefinition } from './definition.js';
import type { JsonPath } from './json-document.js';
import { compareElements, type Element } from './order.js';
import { isRecord, type Value } from './value.js';

/** Something wrong with a case, at a path that starts from the case. */
export interface CaseFault {
  path: JsonPath;
  message: string;
}

/** An array that a case describes instead of listing: `first`, `first + step`, and so on. */
export type DescribedArray = { length: number; first: number; step: number };

type Input = Record<string, Value>;

/** Why a case's call could not be made, or could not be judged fairly. */
export function inputFaults(
  { functions, search }: Contract,
  { property, input }: Pick<CanonicalCase, 'property' | 'input'>,
): CaseFault[] {
  const parameters = Object.hasOwn(functions, property) ? functions[property] : undefined;
  if (!parameters) {
    const message = `the exercise has no function "${property}"; use ${Object.keys(functions).join(' or ')}`;
    return [{ path: ['property'], message }];
  }
  const faults = keyFaults(input, parameters, search !== undefined);
  return faults.length > 0 || !search ? faults : searchFaults(search, input);
}

function keyFaults(input: Input, parameters: string[], needsAll: boolean): CaseFault[] {
  const absent = parameters.filter((key) => !Object.hasOwn(input, key));
  const unknown = Object.keys(input).filter((key) => !parameters.includes(key));
  if (unknown.length > 0) {
    return unknown.map((key) => {
      const meant = absent.length === 1 ? absent[0] : closest(key, absent);
      const advice = meant
        ? `rename it to "${meant}"`
        : `remove it (the keys are ${parameters.join(', ') || 'none'})`;
      return fault(key, `is not an input of this exercise; ${advice}`);
    });
  }
  return needsAll ? absent.map((key) => fault(key, 'is missing from the input; add it')) : [];
}

function fault(key: string, complaint: string, ...inside: JsonPath): CaseFault {
  return { path: ['input', key, ...inside], message: `${JSON.stringify(key)} ${complaint}` };
}

function searchFaults(search: SearchDefinition, input: Input): CaseFault[] {
  const { array, order } = search.inputs;
  if (order !== undefined && input[order] !== 'ascending' && input[order] !== 'descending') {
    return [fault(order, 'must be "ascending" or "descending"')];
  }
  if (array === undefined) return boundFaults(search, input);
  const given = input[array];
  const faults = Array.isArray(given)
    ? listedFaults(search, input, array, given)
    : describedFaults(search, input, array, given);
  return faults.length > 0 ? faults : indexFaults(search, input, (given as DescribedArray).length);
}

function isElement(value: Value | undefined, allowsTuples: boolean): value is Element {
  if (Array.isArray(value)) return allowsTuples && value.every((item) => isElement(item, true));
  return ['number', 'string', 'boolean'].includes(typeof value);
}

function typesOf({ elements }: SearchDefinition): string[] {
  return [...new Set(elements.map((kind) => (kind === 'strings' ? 'string' : 'number')))];
}

function listedFaults(
  search: SearchDefinition,
  input: Input,
  key: string,
  values: Value[],
): CaseFault[] {
  const { target: targetKey = '', order } = search.inputs;
  const target = input[targetKey];
  const allowsTuples = order !== undefined;
  if (!isElement(target, allowsTuples)) {
    return [fault(targetKey, 'must be a string, a boolean or a number within ±2⁵³')];
  }
  if (!allowsTuples && !typesOf(search).includes(typeof target)) {
    const types = typesOf(search).join(' or a ');
    return [fault(targetKey, `must be a ${types}, as this exercise's elements are`)];
  }
  if (values.length > search.maxLength) {
    return [
      fault(key, `is too long; this exercise's limit is ${grouped(search.maxLength)} elements`),
    ];
  }
  const stray = values.findIndex(
    (value) => !isElement(value, allowsTuples) || typeof value !== typeof target,
  );
  if (stray >= 0) {
    const kind =
      typeof values[stray] === 'bigint'
        ? 'an integer past 2⁵³'
        : `of another type than "${targetKey}"`;
    return [fault(key, `holds an element that is ${kind}, at index ${stray}; change it`, stray)];
  }

  const descending = order !== undefined && input[order] === 'descending';
  const rises = (values as Element[]).map((value, index, all) =>
    index === 0 ? 1 : compareElements(value, all[index - 1] as Element) * (descending ? -1 : 1),
  );
  const unsorted = rises.findIndex((rise) => rise < 0);
  const repeated = search.repeats ? -1 : rises.indexOf(0);
  const faults: CaseFault[] = [];
  if (unsorted >= 0) {
    const direction = descending ? 'descending' : 'ascending';
    faults.push(
      fault(key, `is not sorted at index ${unsorted}; put it in ${direction} order`, unsorted),
    );
  }
  if (repeated >= 0) {
    faults.push(
      fault(
        key,
        `repeats a value at index ${repeated}, but values must be distinct; remove it`,
        repeated,
      ),
    );
  }
  return faults;
}

function describedFaults(
  search: SearchDefinition,
  input: Input,
  key: string,
  given: Value | undefined,
): CaseFault[] {
  const { target = '', order } = search.inputs;
  const { length, first, step, ...extra } = isRecord(given) ? given : ({} as Input);
  if (![length, first, step].every(Number.isSafeInteger) || Object.keys(extra).length > 0) {
    return [fault(key, 'must be a list, or { "length", "first", "step" } with three integers')];
  }
  const array = { length, first, step } as DescribedArray;
  if (array.length < 0 || array.length > search.maxLength) {
    return [fault(key, `needs a length from 0 to ${grouped(search.maxLength)}`, 'length')];
  }
  const descending = order !== undefined && input[order] === 'descending';
  if (array.step === 0 ? !search.repeats : array.step < 0 !== descending) {
    return [
      fault(key, `is not sorted; make its step ${descending ? 'negative' : 'positive'}`, 'step'),
    ];
  }
  if (!Number.isSafeInteger(Math.abs(array.first) + Math.abs(array.step) * array.length)) {
    return [fault(key, 'reaches past 2⁵³; use a smaller step', 'step')];
  }
  return typeof input[target] === 'number' ? [] : [fault(target, 'must be a number within ±2⁵³')];
}

/** With no array, the bounds are two indices in order. */
function boundFaults(search: SearchDefinition, input: Input): CaseFault[] {
  const { low = '', high = '' } = search.inputs;
  const faults = indexFaults(search, input, search.maxLength);
  const isCrossed = faults.length === 0 && (input[low] as number) > (input[high] as number);
  return isCrossed ? [fault(low, `is greater than "${high}"; swap them`)] : faults;
}

function indexFaults({ inputs }: SearchDefinition, input: Input, length: number): CaseFault[] {
  // An empty range may start just past the array, or end just before it.
  const ranges = [
    [inputs.low, 0, length],
    [inputs.high, -1, length - 1],
    [inputs.start, 0, Math.max(0, length - 1)],
  ] as const;
  return ranges.flatMap(([key, least, most]) => {
    if (key === undefined) return [];
    const index = input[key] as number;
    const fits = Number.isInteger(index) && index >= least && index <= most;
    return fits ? [] : [fault(key, `must be a whole number from ${least} to ${most}`)];
  });
}
