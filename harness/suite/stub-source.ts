import { firstAnswer, searchOfCase } from '../engine/searches/canonical.js';
import { exhaustiveSearches } from '../engine/searches/exhaustive.js';
import { isSearchContract } from '../engine/searches/make-search.js';
import type { Argument, Search } from '../engine/searches/search.js';
import type { Exercise } from '../engine/spec/exercise.js';
import { keyOf } from '../engine/spec/source-of.js';
import { isRecord, type Value } from '../engine/spec/value.js';

/** A longer type is written as `unknown`. */
const MAX_TYPE_LENGTH = 80;
const MAX_PARAMETERS_LENGTH = 60;

const PLAIN_TYPES = ['string', 'number', 'bigint', 'boolean', 'null', 'undefined'] as const;

function isIdentifier(name: string): boolean {
  if (!/^[A-Za-z_]\w*$/.test(name)) return false;
  try {
    // The engine knows the reserved words. This compiles a checked identifier, and runs nothing.
    new Function(`"use strict"; async (${name}) => {}`);
    return true;
  } catch {
    return false;
  }
}

/** `first name` as `first_name`, and `class` as `class_`. */
function parameterNames(keys: string[]): string[] {
  const taken = new Set(keys);
  return keys.map((key) => {
    if (isIdentifier(key)) return key;
    let name = key.replace(/\W|^(?=\d)/g, '_');
    while (taken.has(name) || !isIdentifier(name)) name += '_';
    taken.add(name);
    return name;
  });
}

/** A TypeScript type that fits all of the values. */
function typeOf(values: (Value | undefined)[]): string {
  const [lists, records] = [values.filter(Array.isArray), values.filter(isRecord)];
  const present = new Set(values.map((value) => (value === null ? 'null' : typeof value)));
  const types: string[] = PLAIN_TYPES.filter((type) => present.has(type));
  if (lists.length > 0) types.unshift(listOf(typeOf(lists.flat())));
  if (records.length > 0) types.unshift(recordTypeOf(records));
  const union = types.join(' | ');
  return union === '' || union.length > MAX_TYPE_LENGTH ? 'unknown' : union;
}

function listOf(type: string): string {
  return type.includes(' | ') ? `(${type})[]` : `${type}[]`;
}

function recordTypeOf(records: Record<string, Value>[]): string {
  const keys = [...new Set(records.flatMap(Object.keys))];
  const isShape =
    keys.length > 0 && records.every((each) => Object.keys(each).length === keys.length);
  if (!isShape) return `Record<string, ${typeOf(records.flatMap(Object.values))}>`;
  const fields = keys.map((key) => `${keyOf(key)}: ${typeOf(records.map((each) => each[key]))}`);
  return `{ ${fields.join('; ')} }`;
}

function parameterType(given: (Argument | undefined)[]): string {
  if (given[0]?.kind === 'comparator') return '(element: unknown, target: unknown) => number';
  if (given[0]?.kind === 'predicate')
    return `(n: number) => ${given[0].source.isThreeWay ? 'number' : 'boolean'}`;
  return typeOf(
    given.map((argument) => {
      if (!argument || !('source' in argument))
        return argument?.kind === 'value' ? argument.value : undefined;
      const values = argument.source.kind === 'listed' ? argument.source.values : [0];
      return argument.kind === 'matrix' ? [values] : values;
    }),
  );
}

/** The first cases of a search may not yet have every sort of answer, but its small searches do. */
function returnType(exercise: Exercise, calls: Search[]): string {
  const wider = isSearchContract(exercise) ? exhaustiveSearches(exercise) : [];
  return typeOf(
    [...calls, ...wider].flatMap(({ expected }) =>
      expected.kind === 'throws' ? [] : [firstAnswer(expected)],
    ),
  );
}

/** A starting point for an exercise that has no stub of its own, typed after its cases. */
export function stubSource(exercise: Exercise): string {
  const searches = exercise.cases.map((canonical) => searchOfCase(exercise, canonical));
  const stubs = Object.entries(exercise.functions).map(([name, keys]) => {
    const calls = searches.filter((search) => search.name === name);
    const names = parameterNames(keys);
    const parameters = keys.map((_, nth) => {
      const type = parameterType(calls.map(({ args }) => args[nth]));
      return `${names[nth]}: ${type}`;
    });
    const inline = parameters.join(', ');
    const list =
      inline.length > MAX_PARAMETERS_LENGTH ? `\n  ${parameters.join(',\n  ')},\n` : inline;
    const body = `(${list}): ${returnType(exercise, calls)} {\n  throw new Error('Replace this line with your solution');\n}\n`;
    if (isIdentifier(name)) return `export function ${name}${body}`;
    return `function ${name}_${body}export { ${name}_ as ${name} };\n`;
  });
  return stubs.join('\n');
}
