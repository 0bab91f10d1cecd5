import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fn, LOOP } from '../../dev/testing/own-shapes.js';
import { scratch } from '../../dev/testing/scratch.js';
import { known } from '../../dev/testing/solutions.js';
import { pythonStub } from '../../engine/languages/python/stub.js';
import { grade } from '../../index.js';
import { loadExercise } from '../track/load-exercise.js';
import { filesOf, shippedTrack, slugsOf } from '../track/track.js';
import { isStub } from './choose/glance.js';
import { fileAt } from './unpack/tree.js';

const OWN = fn('binarySearch');
const CONTRACTED = `export ${fn('find', LOOP.replace('return -1', "throw new Error('Value not in array')"))}`;
const stubOf = (slug) => readFileSync(filesOf(shippedTrack, slug).stub, 'utf8');
const STUB = stubOf('binary-search');

async function rows(files, path = '', options = {}) {
  return (await grade(join(scratch(files), path), options)).submissions;
}
const modes = (submissions) =>
  submissions.map(({ status, gradedAs }) => `${status}${gradedAs ? ' as written' : ''}`);

describe('the mode', () => {
  const SUITE = "import { suite } from 'probemark/suite';";
  test.each([
    ['a file that names no exercise', { 'search.js': OWN }, 'search.js', {}, ['pass as written']],
    [
      'a file that lacks the export of its name',
      { 'binarySearch.js': `module.exports = ${OWN}` },
      'binarySearch.js',
      {},
      ['pass as written'],
    ],
    [
      'a file that has it',
      { 'binary-search.js': `export ${fn('find')}` },
      'binary-search.js',
      {},
      ['fail'],
    ],
    ['a flag', { 'search.js': OWN }, 'search.js', { exercise: 'binary-search' }, ['error']],
    [
      'a workspace',
      { 'binary-search.js': OWN, 'binary-search.test.ts': SUITE },
      'binary-search.js',
      {},
      ['error'],
    ],
    [
      "a class's names",
      { 'a/binary-search.js': OWN, 'b/binary-search.js': CONTRACTED },
      '',
      {},
      ['error', 'pass'],
    ],
    [
      'that class, when asked',
      { 'a/binary-search.js': OWN, 'b/binary-search.js': CONTRACTED },
      '',
      { asWritten: true },
      ['pass as written', 'pass as written'],
    ],
    [
      'one name among many',
      Object.fromEntries(['a', 'b', 'c', 'd', 'my-midpoint'].map((name) => [`${name}.js`, OWN])),
      '',
      {},
      Array(5).fill('pass as written'),
    ],
    [
      'two names among many, which tie',
      Object.fromEntries(
        ['a', 'b', 'c', 'my-midpoint', 'my-huge-array'].map((name) => [`${name}.js`, OWN]),
      ),
      '',
      {},
      Array(5).fill('pass as written'),
    ],
    [
      'a file named for another question',
      { 'last-below.js': OWN },
      'last-below.js',
      {},
      ['fail as written'],
    ],
  ])('for %s', async (_, files, path, options, expected) => {
    expect(modes(await rows(files, path, options))).toEqual(expected);
  });
});

describe('the file', () => {
  test('is told from a stub, for every exercise', () => {
    const isStubIn = (name) => (text) => isStub(fileAt(join(scratch({ [name]: text }), name)));
    const slugs = slugsOf(shippedTrack);
    expect(slugs.map(stubOf).every(isStubIn('a.ts'))).toBe(true);
    const inPython = slugs.map((slug) => pythonStub(loadExercise(shippedTrack, slug)));
    expect(inPython.every(isStubIn('a.py'))).toBe(true);
    expect(isStubIn('a.py')('def find(a, x):\n    return a.index(x)  # pass')).toBe(false);
    const written = [
      OWN,
      known('midpoint/accepted/floor-of-the-sum.ts'),
      'export const find = (a, x) => a.indexOf(x);',
    ];
    expect(written.filter(isStubIn('a.ts'))).toEqual([]);
  });

  test.each(['binary-search.js', 'binary-search.mjs', 'src/mine.js'])(
    'is %s, and never the stub',
    async (name) => {
      const [row] = await rows({ 'binary-search.ts': STUB, [name]: CONTRACTED });
      expect(row).toMatchObject({ status: 'pass', findings: [], sources: [{ file: name }] });
    },
  );

  test('that could have been graded in its place is named', async () => {
    const [row] = await rows({
      'doejo_11_9001_binary-search.ts': `export ${fn('find')}`,
      'doejo_11_9050_binary-search-fixed.ts': CONTRACTED,
      'roesam_12_9002_binary-search.ts': CONTRACTED,
    });
    expect(row.findings.at(-1)).toMatchObject({
      code: 'other-files',
      message: 'binary-search.ts was graded, but binary-search-fixed.ts could also be the solution',
    });
  });
});
