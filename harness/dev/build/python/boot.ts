// Starts CPython, which happens only here. Its disk holds one file, the standard library.
import type { Pointer } from '../../../engine/languages/python/runtime/exports.js';
import type { Import } from '../../../engine/languages/python/runtime/imports.js';
import {
  HOST_FUNCTIONS,
  Interpreter,
} from '../../../engine/languages/python/runtime/interpreter.js';

const LIBRARY = /^\/+lib\/python\d+\.zip$/;
const ENVIRONMENT = ['HOME=/', 'HASHSEED=0', 'UTF8=1', 'UNBUFFERED=1', 'OPTIMIZE=2'].map(
  (setting) => `PYTHON${setting}\0`,
);
const ENOENT = -44;
const ENOTTY = -59;
const ESPIPE = 70;
const METH_O = 8;

/** All that a solution can import, with what these need. Any other standard module is a stand-in. */
const MODULES = `__future__ _ast_unparse abc annotationlib array ast bisect cmath collections.abc
  contextlib copy dataclasses datetime decimal enum fractions functools gc heapq io itertools json
  keyword linecache logging math numbers operator os.path pathlib pprint queue random re statistics
  string struct symtable textwrap time timeit tokenize traceback types typing unicodedata warnings`;

const IMPORT_LIBRARY = `
import sys, _signal
sys.modules["_bisect"] = None
import ${MODULES.split(/\s+/).join(', ')}
sys.path.clear()
sys.path_importer_cache.clear()
sys.meta_path.clear()
_signal.signal(_signal.SIGINT, _signal.default_int_handler)
`;

const IMPORT_GUEST = `
import importlib.machinery

class Finder:
    def find_spec(self, name, path, target=None):
        if name in sources:
            return importlib.machinery.ModuleSpec(name, self, is_package=name == "guest")
    def create_module(self, spec):
        return None
    def exec_module(self, module):
        file = "<" + module.__name__ + ">"
        exec(compile(sources[module.__name__], file, "exec"), vars(module))

sys.meta_path.append(Finder())
for name in sources:
    __import__(name)
sys.meta_path.clear()
del sources
gc.collect()
gc.freeze()
`;

/** The whole module's exports, of which the engine's are a few. */
type AllExports = Record<string, ((...args: number[]) => number) & { value: Pointer }>;

class Builder {
  readonly python: Interpreter;
  private output = '';

  constructor(module: WebAssembly.Module, imports: (builder: Builder) => Record<string, Import>) {
    this.python = new Interpreter(module, imports(this));
  }

  get view(): DataView {
    return new DataView(this.python.api.memory.buffer);
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.python.api.memory.buffer);
  }

  exported(name: string): AllExports[string] {
    const found = (this.python.api as unknown as AllExports)[name];
    if (!found) throw new Error(`CPython's module does not export ${name}`);
    return found;
  }

  put(text: string, at: Pointer = this.python.api.malloc(Buffer.byteLength(text) + 1)): Pointer {
    this.bytes.set(Buffer.from(`${text}\0`), at);
    return at;
  }

  run(code: string): void {
    const { python } = this;
    python.hooks = { ...python.hooks, print: (text) => (this.output += text()) };
    const failed = python.withCString(code, (at) =>
      this.exported('PyRun_SimpleStringFlags')(at, 0),
    );
    if (failed) throw new Error(`Python's snapshot could not be made:\n${this.output}`);
  }

  /** In the form that `Interpreter.restore` takes. */
  snapshot(): Uint8Array {
    const { __stack_low: low, __stack_high: high } = this.python.api;
    const top = this.view.getUint32(this.exported('emscripten_get_sbrk_ptr')(), true);
    return Buffer.concat([this.bytes.subarray(0, low.value), this.bytes.subarray(high.value, top)]);
  }
}

function systemCalls(builder: Builder, library: Uint8Array): Record<string, Import> {
  /** The position in each open file. The first three are the standard streams. */
  const positions = [0, 0, 0];
  const setWord = (at: Pointer, word: number): void => builder.view.setUint32(at, word, true);
  const isLibrary = (path: Pointer): boolean => LIBRARY.test(builder.python.cStringAt(path));
  const stat = (at: Pointer, isFile: boolean): number => {
    builder.bytes.fill(0, at, at + 96);
    setWord(at + 4, isFile ? 0o100444 : 0o20666);
    setWord(at + 24, isFile ? library.length : 0);
    return 0;
  };
  const statPath = (path: Pointer, at: Pointer): number =>
    isLibrary(path) ? stat(at, true) : ENOENT;
  const nothing = (): number => 0;
  return {
    environ_sizes_get(count: Pointer, size: Pointer) {
      setWord(count, ENVIRONMENT.length);
      setWord(size, ENVIRONMENT.join('').length + 1);
    },
    environ_get(list: Pointer, start: Pointer) {
      for (const [nth, setting] of ENVIRONMENT.entries())
        setWord(
          list + 4 * nth,
          builder.put(setting, start + ENVIRONMENT.slice(0, nth).join('').length),
        );
    },
    __syscall_openat: (_folder, path: Pointer) =>
      isLibrary(path) ? positions.push(0) - 1 : ENOENT,
    __syscall_stat64: statPath,
    __syscall_lstat64: statPath,
    __syscall_newfstatat: (_folder, path: Pointer, at: Pointer) => statPath(path, at),
    __syscall_fstat64: (file: number, at: Pointer) => stat(at, file > 2),
    __syscall_ioctl: () => ENOTTY,
    __syscall_getcwd: (at: Pointer) => builder.put('/', at) && 2,
    fd_fdstat_get: (_file, at: Pointer) => void builder.bytes.fill(0, at, at + 24).set([4], at),
    fd_seek(file: number, offset: bigint, whence: number, result: Pointer) {
      if (file <= 2) return ESPIPE;
      positions[file] = Number(offset) + ([0, positions[file], library.length][whence] ?? 0);
      builder.view.setBigUint64(result, BigInt(positions[file]), true);
      return 0;
    },
    // A short read is allowed, so only the first buffer is filled.
    fd_read(file: number, buffers: Pointer, _count, result: Pointer) {
      const from = positions[file] ?? 0;
      const part = library.subarray(from, from + builder.view.getUint32(buffers + 4, true));
      builder.bytes.set(part, builder.view.getUint32(buffers, true));
      positions[file] = from + part.length;
      setWord(result, part.length);
    },
    _tzset_js(_zone, _daylight, standard: Pointer, summer: Pointer) {
      builder.put('UTC', standard);
      builder.put('UTC', summer);
    },
    _emscripten_get_progname: (at: Pointer) => builder.put('python', at),
    _Py_emscripten_runtime: () => builder.put('none'),
    __hiwire_deduplicate_new: () => null,
    __syscall_fcntl64: nothing,
    __syscall_getuid32_js: nothing,
    _try_fcntl64: nothing,
    clock_res_get: nothing,
    emscripten_get_heap_max: nothing,
    fd_close: nothing,
  };
}

/** The memory of a CPython that has imported `MODULES`. */
export function bootedSnapshot(module: WebAssembly.Module, library: Uint8Array): Uint8Array {
  const builder = new Builder(module, (self) => systemCalls(self, library));
  builder.exported('emscripten_stack_init')();
  builder.exported('__wasm_call_ctors')();
  builder.view.setInt32(builder.exported('Py_NoSiteFlag').value, 1, true);
  builder.exported('Py_InitializeEx')(1);
  builder.run(IMPORT_LIBRARY);
  return builder.snapshot();
}

/** `booted`, with guest/ imported. `sources` are by the name of the module. */
export function snapshotWithGuest(
  module: WebAssembly.Module,
  booted: Uint8Array,
  sources: Record<string, string>,
): Uint8Array {
  const builder = new Builder(module, () => ({}));
  const { api } = builder.python;
  builder.python.restore(booted);
  const host = api.PyImport_AddModule(builder.put('guest.host'));
  for (const [nth, name] of HOST_FUNCTIONS.entries()) {
    const definition = api.malloc(16);
    for (const [field, word] of [builder.put(name), -1 - nth, METH_O, 0].entries())
      builder.view.setInt32(definition + 4 * field, word, true);
    const made = builder.exported('PyCMethod_New')(definition, 0, 0, 0);
    builder.exported('PyObject_SetAttrString')(host, builder.put(name), made);
  }
  builder.run(`sources = json.loads(${JSON.stringify(JSON.stringify(sources))})${IMPORT_GUEST}`);
  builder.view.setInt32(builder.exported('Py_EMSCRIPTEN_SIGNAL_HANDLING').value, 1, true);
  return builder.snapshot();
}
