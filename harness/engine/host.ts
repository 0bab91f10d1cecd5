import type { BuildOptions, BuildResult } from 'esbuild';

/** All that the engine needs from the place where it runs, be that Node or a browser. */
export interface Host {
  /** esbuild's `build`. It is given every file, and never looks for one. */
  bundle(options: BuildOptions): Promise<BuildResult>;
  /** QuickJS, compiled. */
  quickjs(): Promise<WebAssembly.Module>;
  /** The bundle of probe/guest.ts. */
  guestBundle(): string;
  /** Absent where Python cannot be graded. It is called for each solution, and gives the same object. */
  python?(): Promise<PythonRuntime>;
  /** QuickJS's stack, for a host whose own would run out before the usual one does. */
  stackBytes?: number;
  /** A quicker way than a loop to compare bytes, where there is one. */
  areEqual?(a: Uint8Array, b: Uint8Array): boolean;
  /** Called before long work, for a host that is tuned for short runs. */
  optimise?(): void;
  /** The processor time used so far, or the nearest thing to it. */
  cpuMilliseconds(): number;
  /** Runs `work`, and throws `TimedOut` if it takes longer than that. */
  withBackstop<T>(milliseconds: number, work: () => T): T;
}

/** The two files of dist/python/, unpacked. */
export interface PythonRuntime {
  module: WebAssembly.Module;
  snapshot: Uint8Array;
}

export class TimedOut extends Error {}
