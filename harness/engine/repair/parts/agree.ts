import type { Node } from '../../languages/syntax.js';
import { looseOperation } from '../model/operators.js';

const TRIES = 36;
const ROUNDINGS: Record<string, (value: number) => number> = {
  floor: Math.floor,
  trunc: Math.floor,
  ceil: Math.ceil,
};

/** Small, so that two variables are often equal or neighbours. */
function valueFor(name: string, nth: number, names: string[]): number {
  const place = names.includes(name) ? names.indexOf(name) : names.push(name) - 1;
  return 2 + ((Math.floor(nth / 6 ** (place % 2)) + (place >> 1)) % 6);
}

function computed({ kind, name, value, parts }: Node, nth: number, names: string[]): number {
  if (kind === 'name' || kind === 'field') return valueFor(name, nth, names);
  if (kind === 'length') return valueFor(`length of ${parts[0]?.name}`, nth, names) - 2;
  const [a = Number.NaN, b = Number.NaN] = parts.map((part) => computed(part, nth, names));
  if (kind === 'binary')
    return Number(name === '==' ? a === b : name === '!=' ? a !== b : looseOperation(name, a, b));
  return kind === 'literal' ? Number(value) : (ROUNDINGS[name]?.(a) ?? Number.NaN);
}

/** Whether two pieces of arithmetic are spellings of one thing, as `b >= a` and `a <= b` are. */
export function agree(a: Node, b: Node): boolean {
  const names: string[] = [];
  return Array.from({ length: TRIES }).every(
    (_, nth) => computed(a, nth, names) === computed(b, nth, names),
  );
}
