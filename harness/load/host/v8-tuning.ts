import { setFlagsFromString } from 'node:v8';

/**
 * One grading is over before V8's optimising compilers repay their work, and the process would
 * wait for them at its exit. A solution that runs for long still gets optimised WebAssembly.
 */
export function tuneForShortRun(): void {
  setFlagsFromString('--no-opt');
  setFlagsFromString('--semi-space-growth-factor=16');
  setFlagsFromString('--wasm-tiering-budget=1000000000');
}

/**
 * QuickJS is built for size, so its interpreter calls many small functions. The V8 of Node 20 inlines
 * them only when asked, and later ones spell these flags otherwise.
 */
export function tuneForLongRun(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  setFlagsFromString('--wasm-inlining');
  setFlagsFromString('--wasm-inlining-budget=50000');
  setFlagsFromString('--wasm-inlining-max-size=2000');
}
