import { inspect, isError } from './inspect.js';
import { inherits, isArray, isObject, keys, quote, substring } from './intrinsics.js';
import { viewOf } from './probe-array.js';

const ERROR = Error.prototype;
const PROMISE = Promise.prototype;
const GENERATOR = Object.getPrototypeOf(function* () {}).prototype;
const OPAQUE = [Map.prototype, Set.prototype];
const MAX_CHARACTERS = 1_000_000;
const MAX_DEPTH = 100;

let room = 0;
/** The JSON of the ending, once a part of the value has turned out to be no data. */
let odd = '';

/** A returned value as the JSON of a `WireEnding`. */
export function encodeReturned(value: unknown): string {
  room = MAX_CHARACTERS;
  odd = '';
  const json = encode(value, 0);
  if (room < 0) return '["odd","other","a value too large to compare"]';
  return odd || `["returned",${json}]`;
}

function noteOdd(what: string, text: string, depth: number): string {
  const shown = `${depth > 0 ? 'a value that holds ' : ''}${substring(text, 0, 500)}`;
  odd ||= `["odd","${depth > 0 ? 'other' : what}",${quote(shown)}]`;
  return 'null';
}

function encode(value: unknown, depth: number): string {
  room -= typeof value === 'string' ? value.length + 2 : 4;
  if (depth > MAX_DEPTH) room = -1;
  if (room < 0) return 'null';
  if (typeof value === 'string' || typeof value === 'boolean' || value === null)
    return quote(value);
  if (typeof value === 'number' && value - value === 0) return `${value}`;
  if (typeof value === 'bigint') return `{"int":"${value}"}`;
  if (!isObject(value) || typeof value === 'function' || viewOf(value) !== null) {
    return noteOdd(value === undefined ? 'nothing' : 'other', inspect(value, 1), depth);
  }

  let items = '';
  if (isArray(value)) {
    for (let i = 0; i < value.length && room >= 0; i++) {
      items += `${i > 0 ? ',' : ''}${encode(value[i], depth + 1)}`;
    }
    return `[${items}]`;
  }
  if (isError(value)) return noteOdd('error', inspect(value), depth);
  if (inherits(value, PROMISE)) return noteOdd('promise', 'a promise', depth);
  if (inherits(value, GENERATOR)) return noteOdd('generator', 'a generator', depth);
  if (inherits(value, OPAQUE[0] as object) || inherits(value, OPAQUE[1] as object)) {
    return noteOdd('other', inspect(value), depth);
  }
  const names = keys(value);
  for (let i = 0; i < names.length && room >= 0; i++) {
    const name = names[i] as string;
    items += `${i > 0 ? ',' : ''}[${encode(name, depth)},${encode(value[name], depth + 1)}]`;
  }
  return `{"dict":[${items}]}`;
}

/** A throw as the JSON of a `WireEnding`. */
export function encodeThrown(thrown: unknown, withStack: boolean): string {
  const name = inherits(thrown, ERROR) ? `${(thrown as Error).name}` || 'Error' : '';
  const told = name !== '' || isObject(thrown) ? (thrown as Error).message : thrown;
  const message = typeof told === 'string' ? told : inspect(thrown);
  const stack = withStack && name !== '' ? `${(thrown as Error).stack}` : '';
  return `["threw",{"name":${quote(substring(name, 0, 100))},"message":${quote(substring(message, 0, 500))},"stack":${quote(substring(stack, 0, 8000))}}]`;
}
