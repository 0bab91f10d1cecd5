// The whole of CPython's view of the world. None of Pyodide's or Emscripten's JavaScript is used.

/** The only imports that do anything. */
export const LIVE_IMPORTS = [
  '_PyEM_TrampolineCall_JS',
  '_Py_CheckEmscriptenSignals_Helper',
  'emscripten_resize_heap',
  'fd_write',
  'random_get',
  'clock_time_get',
  'emscripten_get_now',
  'emscripten_date_now',
  '_gmtime_js',
  '_localtime_js',
] as const;

// biome-ignore lint/suspicious/noExplicitAny: WebAssembly passes numbers, bigints and references
export type Import = (...args: any[]) => unknown;

const ENOSYS = -52;
const EBADF = 8;

/** Thrown through the interpreter, where no `except` can catch it. Its memory must then be restored. */
export class Unwind extends Error {}

function refusal(name: string): Import {
  if (name.startsWith('__syscall_')) return () => ENOSYS;
  if (name.startsWith('fd_')) return () => EBADF;
  return () => {
    throw new Unwind(name);
  };
}

/** Every import that is not `live` fails as a system call would, or ends the call. */
export function importsOf(
  module: WebAssembly.Module,
  live: Record<string, Import>,
): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  // Addresses of graphics functions, which nothing calls.
  const nowhere = new WebAssembly.Global({ value: 'i32', mutable: true }, 0);
  for (const { module: from, name, kind } of WebAssembly.Module.imports(module)) {
    imports[from] ??= {};
    imports[from][name] = kind === 'global' ? nowhere : (live[name] ?? refusal(name));
  }
  return imports;
}
