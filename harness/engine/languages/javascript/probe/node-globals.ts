// Stand-ins for what ordinary Node code touches beside a search. None reaches outside the realm.
import { NativeError } from './intrinsics.js';

const NativeReferenceError = ReferenceError;
const ignore = (): void => {};

/** A function whose every call says that the grader lacks it. sandbox/thrown.ts knows the words. */
function unsupported(name: string): () => never {
  return () => {
    throw new NativeReferenceError(`the grader lacks ${name}`);
  };
}

/** As in a file that was imported, by a program with no arguments, environment or input. */
function processWith(now: () => number, print: (text: unknown) => void): object {
  const hrtime = ([seconds, nanoseconds]: [number, number] = [0, 0]): number[] => [
    0 - seconds,
    now() * 1e6 - nanoseconds,
  ];
  const stream = {
    write(text: unknown): boolean {
      print(`${text}`.replace(/\n$/, ''));
      return true;
    },
  };
  const stdin: Record<string, unknown> = {};
  for (const name of ['on', 'once', 'resume', 'pause', 'setEncoding']) stdin[name] = () => stdin;
  return {
    env: {},
    argv: ['/node', '/probemark'],
    execArgv: [],
    platform: 'linux',
    version: 'v22.0.0',
    versions: { node: '22.0.0' },
    stdin,
    stdout: stream,
    stderr: stream,
    hrtime: Object.assign(hrtime, { bigint: () => BigInt(now() * 1e6) }),
    uptime: () => now() / 1000,
    memoryUsage: () => ({ rss: 0, heapTotal: 0, heapUsed: 0, external: 0 }),
    cwd: () => '/',
    on: ignore,
    once: ignore,
    nextTick: ignore,
    emitWarning: ignore,
    exit: unsupported('process.exit'),
  };
}

/** English order, near enough: by letter, then by accent, then lower case first. Always −1, 0 or 1. */
function localeCompare(
  this: string,
  that: unknown,
  _locale: unknown,
  options: Intl.CollatorOptions = {},
): number {
  const keysOf = (text: string): string[] => {
    const padded = options.numeric
      ? text.replace(/\d+/g, (digits) => digits.padStart(20, '0'))
      : text;
    const accented = padded.normalize('NFD').toLowerCase();
    const cases = padded.replace(/./g, (letter) => (letter === letter.toLowerCase() ? 'a' : 'b'));
    const levels = { base: 1, accent: 2 }[options.sensitivity as string] ?? 3;
    return [accented.replace(/[\u0300-\u036f]/g, ''), accented, cases].slice(0, levels);
  };
  const [a, b] = [`${this}`, `${that}`];
  const isPlain = /^[a-z]*$/.test(a + b);
  const [mine, theirs] = isPlain ? [[a], [b]] : [keysOf(a), keysOf(b)];
  const nth = mine.findIndex((key, level) => key !== theirs[level]);
  return nth < 0 ? 0 : (mine[nth] as string) < (theirs[nth] as string) ? -1 : 1;
}

export function installNodeGlobals(now: () => number, print: (text: unknown) => void): void {
  const entry = (name: unknown): object => ({ name, startTime: now(), duration: 0 });
  Object.assign(globalThis, {
    global: globalThis,
    process: processWith(now, print),
    performance: {
      now,
      timeOrigin: 0,
      mark: entry,
      measure: entry,
      clearMarks: ignore,
      clearMeasures: ignore,
      getEntries: () => [],
      getEntriesByName: (name: unknown) => [entry(name)],
      getEntriesByType: () => [],
    },
    // A search answers at once, so nothing that is put off can matter to it.
    setTimeout: ignore,
    setInterval: ignore,
    setImmediate: ignore,
    queueMicrotask: ignore,
    clearTimeout: ignore,
    clearInterval: ignore,
    clearImmediate: ignore,
  });
  Object.assign(NativeError, { captureStackTrace: ignore, stackTraceLimit: 10 });
  Object.assign(String.prototype, { localeCompare });
}
