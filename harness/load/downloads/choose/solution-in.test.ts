import { join, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODE } from '../../../dev/testing/downloads.js';
import { scratch, writeFiles } from '../../../dev/testing/scratch.js';
import { loadExercise } from '../../track/load-exercise.js';
import { shippedTrack } from '../../track/track.js';
import { solutionIn } from './solution-in.js';

const exercise = loadExercise(shippedTrack, 'binary-search');

function choiceIn(folder) {
  const found = solutionIn(folder, exercise);
  return found.finding?.message ?? relative(folder, found.submission.entry).replaceAll('\\', '/');
}

const choice = (names, others = {}) =>
  choiceIn(scratch({ ...Object.fromEntries(names.map((name) => [name, CODE])), ...others }));
const declaring = (...solution) => ({
  '.meta/config.json': JSON.stringify({ files: { solution } }),
});

test.each([
  'binary-search (1).ts',
  'Binary-Search.TS',
  'binarySearch.js',
  'binary_search.mjs',
  'binary-search-1.ts',
  'week 3/dépôt/binary search copy.cts',
])('solutionIn picks %s over a file of another name', (name) => {
  expect(choice(['attempt.ts', name])).toBe(name);
});

test.each([
  ['binary_search.py', 'binary_search_test.py', 'test_binary_search.py', 'conftest.py', 'plot.py'],
  ['lab/mine.py', 'lab/__init__.py', 'venv/bin/search.py', 'env/lib/site-packages/search.py'],
  ['lab.ipynb', 'lab.py', '.ipynb_checkpoints/lab-checkpoint.ipynb'],
  ['test_mine.py'],
])('solutionIn picks %s among Python files', (...names) => {
  const code = 'def find(a, x):\n    return a.index(x)\n';
  const notebook = JSON.stringify({ cells: [{ cell_type: 'code', source: code }] });
  const files = names.map((name) => [name, name.endsWith('.py') ? code : notebook]);
  expect(choice([], Object.fromEntries(files))).toBe(names[0]);
});

test('solutionIn goes by what Python files define and import', () => {
  const find = 'from middle import mid\ndef find(a, x):\n    return mid(a)\n';
  const others = {
    'middle.py': 'def mid(a): return 0',
    'main.py': 'import mine\nmine.find([], 1)',
  };
  expect(choice([], { 'mine.py': find, ...others })).toBe('mine.py');
  const stub = 'def find(a, x):\n    """Return the index."""\n    pass\n';
  const written = 'export const find = (a, x) => a.indexOf(x);';
  expect(choice([], { 'mine.js': written, 'binary_search.py': stub })).toBe('mine.js');
});

test('solutionIn passes over tests, settings, packages and build output', () => {
  const clutter = [
    ...[
      'binary-search.test.ts',
      'binary-search.spec.js',
      'binary-search.d.ts',
      'test/binary-search.ts',
    ],
    ...['babel.config.js', 'jest.config.cjs', 'eslint.config.mjs', 'test-runner.mjs', '.pnp.cjs'],
    ...['.meta/proof.ci.ts', '.yarn/a.js', 'node_modules/a/binary-search.js', '.git/a.js'],
    ...['__MACOSX/binary-search.ts', '._binary-search.ts', 'dist/binary-search.js', 'src/mine.js'],
  ];
  expect(choice([...clutter, 'src/mine.ts'])).toBe('src/mine.ts');
});

test("solutionIn follows Exercism's files.solution, but not out of the folder", () => {
  expect(choice(['binary-search.ts', 'lib/mine.ts'], declaring('./lib/mine.ts'))).toBe(
    'lib/mine.ts',
  );
  const folder = scratch({ 'secret.ts': CODE, 'student/binary-search.ts': CODE });
  writeFiles(join(folder, 'student'), declaring('../secret.ts', join(folder, 'secret.ts')));
  expect(choiceIn(join(folder, 'student'))).toBe('binary-search.ts');
});

test('solutionIn reads a configuration with a comment and a trailing comma', () => {
  const config = '// mine\n{ "files": { "solution": ["b.ts",] } }';
  expect(choice(['a.ts', 'b.ts'], { '.exercism/config.json': config })).toBe('b.ts');
});

test('solutionIn goes by names when the configuration is damaged', () => {
  const folder = scratch({ 'binary-search.ts': CODE, 'other.ts': CODE });
  const configs = fc.oneof(
    fc.uint8Array(),
    fc.json(),
    fc.jsonValue().map((solution) => JSON.stringify({ files: { solution } })),
  );
  const property = fc.property(configs, (config) => {
    writeFiles(folder, { '.meta/config.json': config });
    expect(choiceIn(folder)).toBe('binary-search.ts');
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('solutionIn prefers the top folder, then src, even to a copy that exports', () => {
  expect(choice(['old/binary-search.ts'], { 'binary-search.ts': '' })).toBe('binary-search.ts');
  expect(choice(['old/binary-search.ts', 'src/binary-search.ts'])).toBe('src/binary-search.ts');
});

test('solutionIn tells a solution from its helper and its demonstration', () => {
  const files = {
    'mine.ts': `import { half } from './half.js'; ${CODE}`,
    'half.ts': 'export const half = (list) => list.find(Boolean);',
    'demo.ts': "import { find } from './mine'; find();",
  };
  expect(choice([], files)).toBe('mine.ts');
});

test('solutionIn takes the latest of numbered iterations', () => {
  const iterations = [1, 2, 10].map((nth) => `binary-search/${nth}/binary-search.ts`);
  expect(choice(iterations)).toBe('binary-search/10/binary-search.ts');
});

test('solutionIn says what it found when it cannot choose', () => {
  expect(choice([])).toBe('no solution was handed in');
  expect(choice(['essay.pdf'])).toBe('no solution was handed in, only essay.pdf');
  expect(choice(['a/binary-search.ts', 'b/c/binary-search.ts'])).toBe(
    'several files could be the solution: a/binary-search.ts and b/c/binary-search.ts',
  );
});
