import { setFlagsFromString } from 'node:v8';

/**
 * One grading is over before V8's optimising compilers repay their work, and the process would
 * wait for them at its exit. A solution that runs for long still gets optimised WebAssembly.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-opt');
  setFlagsFromString('--wasm-tiering-budget=1000000000');
}
