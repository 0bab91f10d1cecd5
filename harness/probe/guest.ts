// The entry of dist/guest.js, which runs in the solution's realm and calls it. The host keeps
// these exports to itself.
import { compareElements, type Element } from '../spec/order.js';
import type { ArraySource } from './array-source.js';
import { encodeReturned, encodeThrown } from './encode.js';
import { installEnvironment, reseed } from './environment.js';
import { describeExport, describeExports, findExport, type Method } from './exports.js';
import { apply, bare, isObject, nativeBigInt, parseJson, substring } from './intrinsics.js';
import { probeArray } from './probe-array.js';
import { type Batch, Detail, ESCAPE, Stop, Tag, type WireCall } from './protocol.js';
import { Recorder } from './recorder.js';

const recorder = new Recorder();
const methods: Record<string, Method> = bare({});
const UNSHOWABLE = '{"name":"","message":"a value that cannot be shown","stack":""}';
let seed = 0;
let batch: Batch = { arrays: [], calls: [] };

export const events: ArrayBuffer = recorder.events.buffer;

/** The host looks at this while a call runs, and sets `pause` to get control back after it. */
export const progress = { running: -1, pause: false, recorder };

export function install(givenSeed: number): void {
  seed = givenSeed;
  installEnvironment(recorder, seed);
}

/** Records one call, from `recorder.begin` to its ending. */
function record(
  index: number,
  callable: Method['callable'],
  holder: unknown,
  args: unknown[],
): void {
  let tag: number = Tag.returnedNumber;
  let operand = 0;
  progress.running = index;
  try {
    const value = apply(callable, holder, args);
    if (typeof value === 'number') operand = value;
    else {
      operand = recorder.intern(encodeReturned(value));
      tag = Tag.returned;
    }
  } catch (thrown) {
    tag = Tag.threw;
    try {
      operand = recorder.intern(encodeThrown(thrown, recorder.detail === Detail.stacks));
    } catch {
      operand = recorder.intern(UNSHOWABLE);
    }
  }
  progress.running = -1;
  recorder.end(tag, operand);
}

/**
 * Runs the solution's module as a call that returns the JSON of `{ found, all }`, two lists of
 * `WireExport`. A throw of `forgiven`, the "not found" of a trial call, does not stop it.
 */
export function load(factory: Method['callable'], namesJson: string, forgiven: string): string {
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
    }
    let found = '';
    for (let i = 0; i < names.length; i++) {
      const name = names[i] as string;
      const method = findExport(module.exports, name, names.length === 1);
      if (method === null) continue;
      methods[name] = method;
      found += `${found && ','}${describeExport(name, method.callable)}`;
    }
    if (trial !== null && found === '') throw trial.thrown;
    return `{"found":[${found}],"all":[${describeExports(module.exports)}]}`;
  };
  recorder.detail = Detail.stacks;
  recorder.begin(0, 0);
  reseed(seed);
  record(0, evaluate, undefined, []);
  return recorder.flush();
}

function revive(_key: string, value: unknown): unknown {
  if (typeof value !== 'string' || value === '' || value[0] !== ESCAPE) return value;
  const rest = substring(value, 2);
  return value[1] === 'n' ? nativeBigInt(rest) : value[1] === 's' ? rest : undefined;
}

export function prepare(json: string, hasEscapes: boolean): void {
  batch = hasEscapes ? parseJson(json, revive) : parseJson(json);
}

function comparator(scale: number): (element: Element, key: Element) => number {
  return (element, key) => compareElements(element, key) * scale || 0;
}

/** Makes calls from `from` on: at least one, and none after one that stalls. */
export function run(from: number, until: number, detail: Detail): string {
  const { arrays, calls } = batch;
  recorder.detail = detail;
  progress.pause = false;
  for (let index = from; index < until; index++) {
    const call = calls[index] as WireCall;
    const args = call[1];
    let length = 0;
    if (call[2] >= 0) {
      const source = arrays[call[3]] as ArraySource;
      length = source.length;
      args[call[2]] = probeArray(source, recorder);
    }
    if (call[5] >= 0) args[call[5]] = comparator(args[call[5]] as number);
    const { callable, holder } = methods[call[0]] as Method;
    recorder.begin(call[4], length);
    reseed(seed * 31 + length);
    record(index, callable, holder, args);
    if (progress.pause || recorder.stop === Stop.stalled || !recorder.hasRoomForACall()) break;
  }
  return recorder.flush();
}

/** Ends the call that the host interrupted, and hands over what was recorded. */
export function recover(): string {
  progress.running = -1;
  recorder.end(Tag.interrupted, 0);
  return recorder.flush();
}
