// The entry of dist/guest.js, which runs in the solution's realm and calls it. The host keeps
// these exports to itself.

import { compareElements, type Element } from '../../../spec/order.js';
import { encodeReturned, encodeThrown } from './encode.js';
import { installEnvironment, reseed, setClock } from './environment.js';
import { type Callable, describeExport, describeExports, findExport } from './exports.js';
import { forgetElements, fromWire, log } from './host.js';
import {
  apply,
  bare,
  bound,
  getPrototypeOf,
  isObject,
  NativeError,
  parseJson,
  substring,
} from './intrinsics.js';
import { listFunctions } from './list-functions.js';
import { observer } from './observer.js';
import { probeArray, probeMatrix, probePredicate } from './probe-array.js';
import { WITH_TOOLS } from './protocol.js';
import { newWitness } from './witness.js';

export { elementOf } from './host.js';
export { getProperty, narrowingMethods, probeArray, quickKeys } from './probe-array.js';

/** For the copies of a solution that are only looked into. */
const tools = { observer, listFunctions, newWitness };
const functions: Record<string, Callable> = bare({});
const UNSHOWABLE = '["threw",{"name":"","message":"a value that cannot be shown","stack":""}]';
let seed = 0;
let solution: Callable;
let kinds = '';
let wantsStack = true;
/** The class and the message of what was last thrown, or the text itself. */
let lastType: unknown;
let lastText: unknown;

installEnvironment();

/** True for a throw like the last. Half of all searches throw, and nearly always alike. */
function endingOfThrow(thrown: unknown): string | true {
  try {
    const type = typeof thrown === 'object' && thrown !== null ? getPrototypeOf(thrown) : null;
    const text = type === null ? thrown : (thrown as Error).message;
    if (!wantsStack && typeof text === 'string' && text === lastText && type === lastType)
      return true;
    // The call may be interrupted while the JSON is made.
    lastText = undefined;
    const json = encodeThrown(thrown, wantsStack);
    lastType = type;
    if (!wantsStack) lastText = text;
    return json;
  } catch {
    lastText = undefined;
    return UNSHOWABLE;
  }
}

/**
 * Runs the solution's module as a call that returns the JSON of `{ found, all }`, two lists of
 * `WireExport`. A throw of `forgiven`, the "not found" of a trial call, does not stop it.
 */
export function load(script: Callable, json: string): string | true {
  const factory = script.name === WITH_TOOLS ? (script(tools) as Callable) : script;
  const request: { names: string[]; forgiven: string; seed: number } = parseJson(json);
  const { names, forgiven } = request;
  const module = { exports: {} };
  seed = request.seed;
  setClock(seed);
  reseed(seed);
  try {
    let trial: { thrown: unknown } | null = null;
    try {
      apply(factory, module.exports, [module, module.exports]);
    } catch (thrown) {
      if (forgiven === '' || (isObject(thrown) ? thrown.message : thrown) !== forgiven)
        throw thrown;
      trial = { thrown };
      log(`Uncaught Error: ${forgiven}`);
    }
    let found = '';
    for (let i = 0; i < names.length; i++) {
      const name = names[i] as string;
      const method = findExport(module.exports, name, names.length === 1);
      if (method === null) continue;
      functions[name] = bound(method.callable, method.holder);
      found += `${found && ','}${describeExport(name, method.callable)}`;
    }
    if (trial !== null && found === '') throw trial.thrown;
    return encodeReturned(`{"found":[${found}],"all":[${describeExports(module.exports)}]}`);
  } catch (thrown) {
    return endingOfThrow(thrown);
  }
}

/** Chooses the function for the calls that follow. `initials` has that of each argument's kind. */
export function select(name: string, initials: string, withStack: boolean): void {
  solution = functions[name] as Callable;
  kinds = initials;
  wantsStack = withStack;
}

function comparator(scale: number): (element: Element, key: Element) => number {
  return (element, key) => compareElements(element, key) * scale || 0;
}

/** Among `args`, a matrix is given by its number of columns, and a comparator by its scale. */
export function call(source: number, length: number, ...args: unknown[]): number | string | true {
  forgetElements();
  for (let i = 0; i < args.length; i++) {
    const kind = kinds[i];
    if (kind === 'v') {
      if (typeof args[i] === 'string') args[i] = fromWire(args[i] as string);
    } else if (kind === 'a') args[i] = probeArray(source, 0, length, 0);
    else if (kind === 'm') args[i] = probeMatrix(source, length, args[i] as number);
    else args[i] = kind === 'p' ? probePredicate(source) : comparator(args[i] as number);
  }
  reseed(seed * 31 + length);
  try {
    const value = apply(solution, undefined, args);
    return typeof value === 'number' ? value : encodeReturned(value);
  } catch (thrown) {
    return endingOfThrow(thrown);
  }
}

/** As `call`, for an array and a number. Nearly every call is such, and this takes half the time. */
export function search(source: number, length: number, target: number): number | string | true {
  forgetElements();
  reseed(seed * 31 + length);
  try {
    const value = solution(probeArray(source, 0, length, 0), target);
    return typeof value === 'number' ? value : encodeReturned(value);
  } catch (thrown) {
    return endingOfThrow(thrown);
  }
}

export function stack(): string {
  return substring(`${new NativeError().stack}`, 0, 8000);
}
