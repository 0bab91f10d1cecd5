import { host, log } from './host.js';
import { formatLog } from './inspect.js';
import { imul } from './intrinsics.js';
import { installNodeGlobals } from './node-globals.js';
import { narrowingMethods } from './probe-array.js';

const EPOCH = Date.UTC(2020, 0, 1);
const PRINTING = [
  'log',
  'info',
  'warn',
  'error',
  'debug',
  'trace',
  'dir',
  'dirxml',
  'table',
  'group',
];
const SILENT = [
  'assert',
  'clear',
  'count',
  'countReset',
  'profile',
  'profileEnd',
  'timeStamp',
  'groupCollapsed',
  'groupEnd',
  'time',
  'timeEnd',
  'timeLog',
];

let randomState = 0;
let elapsed = 0;
let startTime = 0;

export function setClock(seed: number): void {
  startTime = EPOCH + (seed % 1_000_000) * 1000;
}

/** Restarts `Math.random` and the clock, so that a call can be replayed alone. */
export function reseed(seed: number): void {
  randomState = seed | 0;
  elapsed = 0;
}

function random(): number {
  randomState = (randomState + 0x9e3779b9) | 0;
  let mixed = imul(randomState ^ (randomState >>> 16), 0x85ebca6b);
  mixed = imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return ((mixed ^ (mixed >>> 16)) >>> 0) / 4_294_967_296;
}

const additions = {
  structuredClone(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const clone = additions.structuredClone;
    if (value instanceof Date) return new Date(value.getTime());
    if (value instanceof Set) return new Set(clone([...value]) as unknown[]);
    if (value instanceof Map) return new Map(clone([...value]) as [unknown, unknown][]);
    if (Array.isArray(value)) return value.map((item) => clone(item));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, clone(item)]));
  },
};

function installClock(): void {
  const now = (): number => startTime + elapsed++;
  const { construct } = Reflect;
  const SeededDate = new Proxy(Date, {
    apply: (NativeDate) => `${new NativeDate(now())}`,
    construct: (NativeDate, args, target) =>
      construct(NativeDate, args.length > 0 ? args : [now()], target),
  });
  Date.now = now;
  Date.prototype.constructor = SeededDate;
  globalThis.Date = SeededDate;
}

/** Gives the realm what solutions expect of Node, in a form that is recorded and repeatable. */
export function installEnvironment(): void {
  const print = (...args: unknown[]): void => {
    if (host.wantsLogs()) log(formatLog(args));
  };
  const console = Object.fromEntries([
    ...PRINTING.map((name) => [name, print]),
    ...SILENT.map((name) => [name, (): void => {}]),
  ]);
  Object.assign(globalThis, additions, { console });
  installNodeGlobals(() => elapsed++, print);
  // So that `Array.prototype.slice.call(array)` narrows as `array.slice()` does.
  Object.assign(Array.prototype, narrowingMethods);
  // QuickJS builds every template literal, this folder's too, by calling this method.
  Object.defineProperty(String.prototype, 'concat', { writable: false, configurable: false });
  Math.random = random;
  installClock();
}
