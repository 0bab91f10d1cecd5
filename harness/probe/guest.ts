// The entry of dist/guest.js, which runs in the solution's realm and calls it. The host keeps
// these exports to itself.
import { compareElements, type Element } from '../spec/order.js';
import type { ArraySource } from './array-source.js';
import { encodeReturned, encodeThrown } from './encode.js';
import { installEnvironment, reseed } from './environment.js';
import { describeExport, describeExports, findExport, type Method } from './exports.js';
import { apply, bare, isObject, nativeBigInt, parseJson, substring } from './intrinsics.js';
import { probeArray } from './probe-array.js';
import { type Batch, Detail, ESCAPE, type Signature, Tag } from './protocol.js';
import { beginCall, endCall, events, flush, intern, progress, setDetail } from './recorder.js';

const methods: Record<string, Method> = bare({});
const UNSHOWABLE = '{"name":"","message":"a value that cannot be shown","stack":""}';
let seed = 0;
let batch: Batch = { signatures: [], arrays: [], calls: [] };
/** How many of the batch's calls have begun, and where the next one starts in its list. */
let begun = 0;
let cursor = 0;

export const eventBuffer: ArrayBuffer = events.buffer;
export { progress };

export function install(givenSeed: number): void {
  seed = givenSeed;
  installEnvironment(seed);
}

/** Records one call. Returns whether another may follow it. */
function record(
  index: number,
  { callable, holder }: Method,
  args: unknown[],
  withStack: boolean,
): boolean {
  let tag = Tag.returnedNumber;
  let operand = 0;
  progress.running = index;
  try {
    const value = apply(callable, holder, args);
    if (typeof value === 'number') operand = value;
    else {
      operand = intern(encodeReturned(value));
      tag = Tag.returned;
    }
  } catch (thrown) {
    tag = Tag.threw;
    try {
      operand = intern(encodeThrown(thrown, withStack));
    } catch {
      operand = intern(UNSHOWABLE);
    }
  }
  progress.running = -1;
  return endCall(tag, operand);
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
  setDetail(Detail.stacks);
  beginCall(0, 0);
  reseed(seed);
  record(0, { callable: evaluate, holder: undefined }, [], true);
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
    const { args, arrayPosition, comparatorPosition } = signature;
    for (let i = 0; i < args.length; i++) args[i] = calls[cursor++];
    if (index < from) continue;

    let length = 0;
    if (arrayPosition >= 0) {
      const source = arrays[args[arrayPosition] as number] as ArraySource;
      length = source.length;
      args[arrayPosition] = probeArray(source);
    }
    if (comparatorPosition >= 0)
      args[comparatorPosition] = comparator(args[comparatorPosition] as number);
    beginCall(probeLimit, length);
    reseed(seed * 31 + length);
    if (
      !record(index, methods[signature.name] as Method, args, detail === Detail.stacks) ||
      progress.pause
    )
      break;
  }
  return flush();
}

/** Ends the call that the host interrupted, and hands over what was recorded. */
export function recover(): string {
  progress.running = -1;
  endCall(Tag.interrupted, 0);
  return flush();
}
