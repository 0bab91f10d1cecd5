import { searchOfCase } from '../searches/canonical.js';
import type { Argument, Search } from '../searches/search.js';
import type { Exercise } from '../spec/exercise.js';
import { keyOf } from '../spec/source-of.js';
import { isRecord, type Value } from '../spec/value.js';

/** A longer type is no help to read. */
const LONGEST_TYPE = 80;

function isBindable(name: string): boolean {
  if (!/^[A-Za-z_]\w*$/.test(name)) return false;
  try {
    // The engine knows the reserved words. This compiles a checked identifier, and runs nothing.
    new Function(`"use strict"; async (${name}) => {}`);
    return true;
  } catch {
    return false;
  }
}

/** A TypeScript type that fits all of the values. */
function typeOf(values: (Value | undefined)[]): string {
  const [lists, records] = [values.filter(Array.isArray), values.filter(isRecord)];
  const plain = values.filter((value) => value === null || typeof value !== 'object');
  const types = [
    ...new Set(plain.map((value) => (value === null ? 'null' : typeof value))),
  ].sort() as string[];
  if (lists.length > 0) types.unshift(listOf(typeOf(lists.flat())));
  if (records.length > 0) types.unshift(recordTypeOf(records));
  const union = types.join(' | ');
  return union === '' || union.length > LONGEST_TYPE ? 'unknown' : union;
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
  return typeOf(
    given.map((argument) => {
      if (argument?.kind !== 'array')
        return argument?.kind === 'value' ? argument.value : undefined;
      return argument.source.kind === 'listed' ? argument.source.values : [0];
    }),
  );
}

function returnType(calls: Search[]): string {
  return typeOf(
    calls.flatMap(({ expected }) => {
      if (expected.kind === 'throws') return [];
      return [expected.kind === 'value' ? expected.value : expected.first];
    }),
  );
}

/** A starting point for an exercise that has no stub of its own, typed after its cases. */
export function stubSource(exercise: Exercise): string {
  const searches = exercise.cases.map((canonical) => searchOfCase(exercise, canonical));
  const stubs = Object.entries(exercise.functions).map(([name, keys]) => {
    const calls = searches.filter((search) => search.name === name);
    const parameters = keys.map((key, nth) => {
      const type = parameterType(calls.map(({ args }) => args[nth]));
      return `${isBindable(key) ? key : `$${nth + 1}`}: ${type}`;
    });
    const body = `(${parameters.join(', ')}): ${returnType(calls)} {\n  throw new Error('Replace this line with your solution');\n}\n`;
    if (isBindable(name)) return `export function ${name}${body}`;
    return `function ${name}_${body}export { ${name}_ as ${name} };\n`;
  });
  return stubs.join('\n');
}
