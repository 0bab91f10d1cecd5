import type { SearchDefinition } from '../../spec/definition.js';
import { compareElements, type Element } from '../../spec/order.js';
import { isRecord, type Value } from '../../spec/value.js';
import { grouped } from '../../text/words.js';
import { type CaseFault, fault, type Input, rangeFaults, repeatFaults } from '../case-fault.js';
import type { DescribedArray } from '../formula.js';

export function sortedFaults(search: SearchDefinition, input: Input): CaseFault[] {
  const { array = '', order } = search.inputs;
  if (order !== undefined && input[order] !== 'ascending' && input[order] !== 'descending') {
    return [fault(order, 'must be "ascending" or "descending"')];
  }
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

/** What is wrong with a list and its target, whatever its order. */
export function elementFaults(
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
  const invalid = values.findIndex(
    (value) => !isElement(value, allowsTuples) || typeof value !== typeof target,
  );
  if (invalid >= 0) {
    const kind =
      typeof values[invalid] === 'bigint'
        ? 'an integer past 2⁵³'
        : `of another type than "${targetKey}"`;
    return [
      fault(key, `holds an element that is ${kind}, at index ${invalid}; change it`, invalid),
    ];
  }
  return [];
}

function listedFaults(
  search: SearchDefinition,
  input: Input,
  key: string,
  values: Value[],
): CaseFault[] {
  const faults = elementFaults(search, input, key, values);
  if (faults.length > 0) return faults;
  const { order } = search.inputs;
  const descending = order === undefined ? !!search.descending : input[order] === 'descending';
  const rises = (values as Element[]).map((value, index, all) =>
    index === 0 ? 1 : compareElements(value, all[index - 1] as Element) * (descending ? -1 : 1),
  );
  const unsorted = rises.findIndex((rise) => rise < 0);
  const complaint = `is not sorted at index ${unsorted}; put it in ${descending ? 'descending' : 'ascending'} order`;
  return [
    ...(unsorted < 0 ? [] : [fault(key, complaint, unsorted)]),
    ...(search.repeats ? [] : repeatFaults(key, rises.indexOf(0))),
  ];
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
  const descending = order === undefined ? !!search.descending : input[order] === 'descending';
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

export function indexFaults(
  { inputs }: SearchDefinition,
  input: Input,
  length: number,
): CaseFault[] {
  // An empty range may start just past the array, or end just before it.
  return [
    ...rangeFaults(input, inputs.low, 0, length),
    ...rangeFaults(input, inputs.high, -1, length - 1),
    ...rangeFaults(input, inputs.start, 0, Math.max(0, length - 1)),
  ];
}
