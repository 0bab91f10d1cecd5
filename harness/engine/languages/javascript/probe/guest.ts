// The entry of dist/guest.js, which runs in the solution's realm and calls it. The host keeps
// these exports to itself.

import { Detail, type Switches } from '../../../runner.js';
import type { ArraySource } from '../../../searches/sources/array-source.js';
import { compareElements, type Element } from '../../../spec/order.js';
import { encodeReturned, encodeThrown } from './encode.js';
import { installEnvironment, reseed } from './environment.js';
import { type Callable, describeExport, describeExports, findExport } from './exports.js';
import { apply, bare, bound, isObject, nativeBigInt, parseJson, substring } from './intrinsics.js';
import { probeArray, probeMatrix } from './probe-array.js';
import { probePredicate } from './probe-predicate.js';
import { type Batch, ESCAPE, type Signature, Tag, WITH_TOOLS } from './protocol.js';
import {
  beginCall,
  endCall,
  events,
  flush,
  intern,
  progress,
  recordLog,
  recordOverflow,
  setDetail,
} from './recorder.js';
import { tools } from './tools.js';

const functions: Record<string, Callable> = bare({});
const UNSHOWABLE = '{"name":"","message":"a value that cannot be shown","stack":""}';
const OVERFLOW = '{"name":"InternalError","message":"stack overflow","stack":""}';
let seed = 0;
let batch: Batch = { signatures: [], arrays: [], calls: [] };
/** How many of the batch's calls have begun, and where the next one starts in its list. */
let begun = 0;
let cursor = 0;
/** For each call of the batch, when it tries edits. */
let tries: [Switches, fuel: number][] | null = null;

export const eventBuffer: ArrayBuffer = events.buffer;
export { progress };

export function install(givenSeed: number): void {
  seed = givenSeed;
  installEnvironment(seed);
}

function endReturning(value: unknown): boolean {
  return endCall(Tag.returned, intern(encodeReturned(value)));
}

function endThrowing(thrown: unknown, withStack: boolean): boolean {
  let json = UNSHOWABLE;
  try {
    json = encodeThrown(thrown, withStack);
  } catch {}
  if (json === OVERFLOW) recordOverflow();
  return endCall(Tag.threw, intern(json));
}

/**
 * Runs the solution's module as a call that returns the JSON of `{ found, all }`, two lists of
 * `WireExport`. A throw of `forgiven`, the "not found" of a trial call, does not stop it.
 */
export function load(script: Callable, namesJson: string, forgiven: string): string {
  const factory = script.name === WITH_TOOLS ? (script(tools) as Callable) : script;
  const names: string[] = parseJson(namesJson);
  const module = { exports: {} };
  const evaluate = (): string => {
    let trial: { thrown: unknown } | null = null;
    try {
      apply(factory, module.exports, [module, module.exports]);
    } catch (thrown) {
      if (forgiven === '' || (isObject(thrown) ? thrown.message : thrown) !== forgiven)
        throw thrown;
      trial = { thrown };
      recordLog(`Uncaught Error: ${forgiven}`);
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
    return `{"found":[${found}],"all":[${describeExports(module.exports)}]}`;
  };
  setDetail(Detail.stacks);
  reseed(seed);
  beginCall(0, 0, 0);
  try {
    endReturning(evaluate());
  } catch (thrown) {
    endThrowing(thrown, true);
  }
  return flush();
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || value === '' || value[0] !== ESCAPE) return value;
  const rest = substring(value, 2);
  return value[1] === 'n' ? nativeBigInt(rest) : value[1] === 's' ? rest : undefined;
}

export function prepare(json: string, hasEscapes: boolean): void {
  begun = cursor = 0;
  batch = hasEscapes ? parseJson(json, revive) : parseJson(json);
}

export function prepareTries(json: string): void {
  tries = parseJson(json);
}

function comparator(scale: number): (element: Element, key: Element) => number {
  return (element, key) => compareElements(element, key) * scale || 0;
}

/** Makes calls from `from` on: at least one, and none after one that stalls. It only goes forward. */
export function run(from: number, until: number, detail: Detail): string {
  const { signatures, arrays, calls } = batch;
  setDetail(detail);
  progress.pause = false;
  while (begun < until) {
    const index = begun++;
    const signature = signatures[calls[cursor++] as number] as Signature;
    const probeLimit = calls[cursor++] as number;
    const { args, arrayPosition, comparatorPosition, columns } = signature;
    for (let i = 0; i < args.length; i++) args[i] = calls[cursor++];
    if (index < from) continue;

    let length = 0;
    if (arrayPosition >= 0) {
      const source = arrays[args[arrayPosition] as number] as ArraySource;
      length = source.length;
      if (source.kind === 'answers') args[arrayPosition] = probePredicate(source);
      else args[arrayPosition] = columns > 0 ? probeMatrix(source, columns) : probeArray(source);
    }
    if (comparatorPosition >= 0)
      args[comparatorPosition] = comparator(args[comparatorPosition] as number);
    const solution = functions[signature.name] as Callable;
    if (tries !== null) {
      const attempt = tries[index] as [Switches, number];
      tools.switches = attempt[0];
      tools.fuel = attempt[1];
    }
    reseed(seed * 31 + length);
    beginCall(index, probeLimit, length);
    let mayGoOn: boolean;
    // Called from here, and directly: half of all searches throw, and each frame adds to that cost.
    try {
      const value =
        args.length === 2 ? solution(args[0], args[1]) : apply(solution, undefined, args);
      mayGoOn =
        typeof value === 'number' ? endCall(Tag.returnedNumber, value) : endReturning(value);
    } catch (thrown) {
      mayGoOn = endThrowing(thrown, detail === Detail.stacks);
    }
    if (!mayGoOn || progress.pause) break;
  }
  return flush();
}

/** Ends the call that the host interrupted, and hands over what was recorded. */
export function recover(): string {
  endCall(Tag.interrupted, 0);
  return flush();
}
