// Stand-ins for the modules of Node that ordinary code imports beside a search. Each is the text of
// a CommonJS module. They are bundled with the solution, and so can reach nothing that it cannot.

/** A variable of the bundle, which is true once its top-level code has run. */
export const IS_LOADED = '$probemarkIsLoaded';

// A self-check that fails while the file loads would hide the explanation of the very same fault.
const ASSERT = `
class AssertionError extends Error { name = 'AssertionError'; code = 'ERR_ASSERTION'; }
const checking = (arity, holds) => (...args) => {
  if (!${IS_LOADED} || holds(...args)) return;
  const told = args[arity];
  throw told instanceof Error ? told : new AssertionError(told ?? 'an assertion failed');
};
const alike = (same) => function deep(a, b) {
  if (Object(a) !== a || Object(b) !== b) return same(a, b);
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => deep(a[key], b[key]));
};
const throws = (work) => { try { work(); return false; } catch { return true; } };
const pair = (name, opposite, holds) =>
  ({ [name]: checking(2, holds), [opposite]: checking(2, (a, b) => !holds(a, b)) });
const comparing = (same) => Object.assign(checking(1, Boolean), {
  AssertionError,
  ok: checking(1, Boolean),
  fail: checking(0, () => false),
  ifError: checking(0, (error) => error == null),
  ...pair('equal', 'notEqual', same),
  ...pair('strictEqual', 'notStrictEqual', Object.is),
  ...pair('deepEqual', 'notDeepEqual', alike(same)),
  ...pair('deepStrictEqual', 'notDeepStrictEqual', alike(Object.is)),
  ...pair('throws', 'doesNotThrow', throws),
  ...pair('match', 'doesNotMatch', (text, pattern) => pattern.test(text)),
});
const strict = comparing(Object.is);
strict.strict = strict;`;

const LAST_PART = "(path) => String(path).split('/').pop()";

const MODULES: Record<string, string> = {
  assert: `${ASSERT} module.exports = Object.assign(comparing((a, b) => a == b), { strict });`,
  'assert/strict': `${ASSERT} module.exports = strict;`,
  console: 'module.exports = console;',
  process: 'module.exports = process;',
  perf_hooks: 'module.exports = { performance };',
  // What `if (this file is the program)` is written with. It never is.
  url: `module.exports = {
    fileURLToPath: (url) => String(url).replace('file://', ''),
    pathToFileURL: (path) => ({ href: 'file://' + path, toString() { return this.href; } }),
  };`,
  path: `const join = (...parts) => parts.join('/');
    module.exports = { sep: '/', join, resolve: join, basename: ${LAST_PART},
      dirname: (path) => String(path).replace(/\\/?[^/]*$/, '') || '/' };`,
  'node:test': `const skip = () => {};
    const names = 'test it describe suite before after beforeEach afterEach skip todo only';
    for (const name of names.split(' ')) skip[name] = skip;
    module.exports = skip;`,
};

export function standInFor(specifier: string): string | undefined {
  const name = [specifier, specifier.replace(/^node:/, '')].find((key) =>
    Object.hasOwn(MODULES, key),
  );
  return name && MODULES[name];
}

/** A module of which anything can be imported, and nothing called. */
export function unsupportedModule(specifier: string): string {
  const message = JSON.stringify(`the grader lacks ${specifier}`);
  return `function refuse() { throw new ReferenceError(${message}); }
    const get = (_, key) => (key === '__esModule' ? undefined : lacking);
    // A named import is looked up on an object with the module's prototype.
    const prototype = new Proxy({}, { get });
    const lacking = new Proxy(function () {}, {
      get,
      getPrototypeOf: () => prototype,
      apply: refuse,
      construct: refuse,
    });
    module.exports = lacking;`;
}

/** What Node tells a file about itself, for a file that was imported and is not the program. */
export const FILE_FACTS: Record<string, string> = {
  'require.main': '{"filename":"/probemark"}',
  'import.meta.main': 'false',
  'import.meta': '{"url":"file:///solution","filename":"/solution","dirname":"/","main":false}',
  __filename: '"/solution"',
  __dirname: '"/"',
};

const IS_THE_PROGRAM =
  /\b(?:require\.main *===? *module|module *===? *require\.main)\b(?!\.)|! *module\.parent\b(?!\.)/g;

/** Said outright, so that what only a program would import, such as `readline`, is dropped unread. */
export function asImported(text: string): string {
  return text.replace(IS_THE_PROGRAM, (test) => 'false'.padEnd(test.length));
}
