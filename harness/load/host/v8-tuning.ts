import { setFlagsFromString } from 'node:v8';

// Only flags that V8 reads again on each use belong here. Changing how it collects garbage crashes it.

/** Longer than the searches of a solution that passes. */
const SHORT_RUN_MILLISECONDS = 250;

let isHeldBack = false;
let firstCallAt: number | undefined;

/**
 * One grading is over before V8's optimising compilers repay their work, and the process would wait
 * for them at its exit. `hasShortCalls` holds that of WebAssembly back too, until `optimiseIfLong`.
 */
export function tuneForShortRun(hasShortCalls: boolean): void {
  setFlagsFromString('--no-opt');
  setFlagsFromString('--semi-space-growth-factor=16');
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  // A grading calls few of an interpreter's functions, and each is then checked at its first call.
  setFlagsFromString('--wasm-lazy-validation');
  if (!hasShortCalls) return;
  setFlagsFromString('--wasm-tier-up-filter=0');
  isHeldBack = true;
}

export function optimise(): void {
  setFlagsFromString('--opt');
  if (isHeldBack) setFlagsFromString('--wasm-tier-up-filter=-1');
  isHeldBack = false;
}

export function optimiseIfLong(): void {
  firstCallAt ??= performance.now();
  if (isHeldBack && performance.now() > firstCallAt + SHORT_RUN_MILLISECONDS) optimise();
}

/**
 * QuickJS is built for size, so its interpreter calls many small functions. The V8 of Node 20 inlines
 * them only when asked, and later ones spell these flags otherwise.
 */
export function tuneForLongRun(): void {
  if (!process.versions.v8.startsWith('11.3.')) return;
  // By default it spends a fifth of a class on optimising code that is seldom run.
  setFlagsFromString('--interrupt-budget=1000000');
  setFlagsFromString('--wasm-inlining');
  setFlagsFromString('--wasm-inlining-budget=15000');
  setFlagsFromString('--wasm-inlining-max-size=300');
}
