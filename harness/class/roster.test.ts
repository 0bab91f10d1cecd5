import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shippedTrack } from '../spec/track.js';
import { CODE, rowsAt, rowsOf, within, zipOf } from '../testing/downloads.js';
import { scratch } from '../testing/scratch.js';
import { submittersIn } from './gradescope-export.js';
import { withRoster } from './roster.js';

const exercise = 'binary-search';
const METADATA = `---
submission_11:
  :submitters:
  - :name: Student Öne
    :sid: '1'
  :created_at: 2020-01-01 10:00:00.000000000 Z
  :results: !ruby/hash:Results
    output: |
      submission_99: text
submission_12:
  :submitters:
  - :name: Student Two
  - :name: !binary |-
      U3R1ZGVudCBUaHLDqWU=
submission_13:
  :submitters:
  - :name: 'No'
`;

const LAYOUTS = {
  Canvas: [
    {
      'onestudent_11_101_binary-search.ts': CODE,
      'onestudent_11_102_binary-search.test.ts': CODE,
      'onestudent_12_103_binary-search-1.ts': CODE,
      'twostudent_LATE_13_104_my_try_2.js': CODE,
      'essayist_14_105_essay.pdf': '%PDF-',
      'typist_15_text.html': '',
      'zipper_16_106_work.zip': zipOf({ 'work/binary-search.ts': CODE }),
      'redo_17_107_binary-search.ts': CODE,
      'redo_17_108_binary-search-1.ts': CODE,
    },
    [
      'essayist: no-solution',
      'onestudent (11): onestudent_11_101_binary-search.ts',
      'onestudent (12): onestudent_12_103_binary-search-1.ts',
      'redo: redo_17_108_binary-search-1.ts',
      'twostudent: twostudent_LATE_13_104_my_try_2.js',
      'typist: no-solution',
      'zipper: zipper_16_106_work.zip/work/binary-search.ts',
    ],
  ],
  Moodle: [
    {
      'Student Öne_1_assignsubmission_file/binary-search.ts': CODE,
      'Student Öne_1_assignsubmission_onlinetext/onlinetext.html': '',
      'Student Two_2_assignsubmission_file_/work.zip': zipOf({ 'mine.js': CODE }),
      'Student Three_3_assignsubmission_file_binary_search.ts': CODE,
      'Student Four_4_assignsubmission_file_/work.zip': 'not a zip',
    },
    [
      'Student Four: unreadable',
      'Student Öne: Student Öne_1_assignsubmission_file/binary-search.ts',
      'Student Three: Student Three_3_assignsubmission_file_binary_search.ts',
      'Student Two: Student Two_2_assignsubmission_file_/work.zip/mine.js',
    ],
  ],
  Gradescope: [
    within('assignment_7_export', {
      'submission_metadata.yml': METADATA,
      'submission_11/binary-search.ts': CODE,
      'submission_12/src/binary-search.ts': CODE,
      'submission_14/binary-search.ts': CODE,
    }),
    [
      'No: no-solution',
      'Student Öne: assignment_7_export/submission_11/binary-search.ts',
      'Student Two & Student Thrée: assignment_7_export/submission_12/src/binary-search.ts',
      'submission_14: assignment_7_export/submission_14/binary-search.ts',
    ],
  ],
  'a plain folder': [
    {
      's10.ts': CODE,
      's2.ts': CODE,
      's2.js': CODE,
      's2.pdf': '',
      'essayist.docx': '',
      'binarySearch.js': CODE,
      'README.md': '',
      'package.json': '{',
      'binary-search.test.ts': CODE,
      '__MACOSX/._s2.ts': '',
    },
    [
      'binarySearch: binarySearch.js',
      'essayist: no-solution',
      's2 (s2.js): s2.js',
      's2 (s2.ts): s2.ts',
      's10: s10.ts',
    ],
  ],
  'cloned repositories': [
    {
      'deep/a/b/binary-search.ts': CODE,
      'deep/a/b/midpoint.ts': CODE,
      'deep/node_modules/a/binary-search.js': CODE,
      'empty/.git/HEAD': '',
      'torn/one.ts': CODE,
      'torn/two.ts': CODE,
      'top/binary-search.ts': CODE,
    },
    [
      'deep: deep/a/b/binary-search.ts',
      'empty: no-solution',
      'top: top/binary-search.ts',
      'torn: several-solutions',
    ],
  ],
  "Exercism's backup": [
    within('late-night/solutions', {
      'typescript/binary-search/2/binary-search.ts': CODE,
      'typescript/binary-search/10/binary-search.ts': CODE,
      'typescript/two-fer/1/two-fer.ts': CODE,
      'javascript/binary-search/1/binary-search.js': CODE,
      'python/binary-search/1/binary_search.py': '',
    }),
    [
      'late-night (javascript): late-night/solutions/javascript/binary-search/1/binary-search.js',
      'late-night (typescript): late-night/solutions/typescript/binary-search/10/binary-search.ts',
    ],
  ],
};

describe.each(Object.entries(LAYOUTS))('%s', (_, [files, rows]) => {
  test('gives every student a row, and names the exercise from the files', async () => {
    expect(await rowsOf(files)).toEqual(rows);
  });

  test('gives the same rows as a zip', async () => {
    expect(await rowsAt(scratch({ 'a.ZIP': zipOf(files) }), 'a.ZIP', { exercise })).toEqual(rows);
  });

  test('gives the same rows inside a top folder, with backslashes', async () => {
    const entries = Object.entries(within('top', files));
    const zip = zipOf(
      Object.fromEntries(entries.map(([path, text]) => [path.replaceAll('/', '\\'), text])),
    );
    const found = await rowsAt(scratch({ 'a.zip': zip }), 'a.zip');
    expect(found.map((row) => row.replace(': top/', ': '))).toEqual(rows);
  });
});

const rosterAt = (paths, options = {}) =>
  withRoster(paths, { track: shippedTrack, ...options }, async (roster) => roster);

describe('one submission or a class', () => {
  test.each([
    [{ 'binary-search.ts': CODE, 'other.ts': CODE }, 'class: binary-search.ts'],
    [{ 'binary-search (1).ts': "import './half'", 'half.ts': '' }, 'class: binary-search (1).ts'],
    [{ 'src/binary-search.ts': CODE, 'docs/a.md': '' }, 'class: src/binary-search.ts'],
    [{ 'only/src/binary-search.ts': CODE }, 'only: only/src/binary-search.ts'],
    [
      { 'only/a/b/binary-search.ts': CODE, 'only/docs/a.md': '' },
      'only: only/a/b/binary-search.ts',
    ],
  ])('%j is one submission', async (files, row) => {
    expect(await rowsOf(files)).toEqual([row]);
  });

  test("a folder of a browser's numbered downloads is a class", async () => {
    const rows = await rowsOf({ 'binary-search (1).ts': CODE, 'binary-search (2).ts': CODE });
    expect(rows).toHaveLength(2);
  });

  test('numbered folders under an exercise are students', async () => {
    const folder = scratch({
      'binary-search/7/binary-search.ts': CODE,
      'binary-search/8/a.ts': CODE,
    });
    expect(await rowsAt(folder, 'binary-search')).toEqual(['7: 7/binary-search.ts', '8: 8/a.ts']);
  });

  test('a solution file that hides a class earns a remark', async () => {
    const remarks = [];
    const files = { 'binary-search.ts': CODE, 'a/binary-search.ts': CODE, 'b.ts': CODE };
    expect(await rowsOf(files, { remark: (text) => remarks.push(text) })).toHaveLength(1);
    expect(remarks).toEqual([expect.stringContaining('if it is a class, move that file out')]);
  });

  test("sections' downloads side by side are one class", async () => {
    const files = { 'a/x_1_1_binary-search.ts': CODE, 'a/y_2_2_mine.ts': CODE, 'b/mine.ts': CODE };
    expect((await rowsOf(files)).map((row) => row.split(':')[0]).sort()).toEqual(['b', 'x', 'y']);
  });

  test("one student's backup hides no classmate", async () => {
    const files = { 'solutions/ts/binary-search/1/binary-search.ts': CODE, 'b/mine.ts': CODE };
    expect(await rowsOf(files)).toHaveLength(2);
  });

  test("a shell's * keeps an empty folder's row, and passes over tests", async () => {
    const folder = scratch({ 'a.ts': CODE, 'a.test.ts': CODE, 'b/.git/HEAD': '' });
    const paths = ['a.test.ts', 'a.ts', 'b'].map((name) => join(folder, name));
    expect((await rosterAt(paths, { exercise })).map(({ name }) => name)).toEqual(['a', 'b']);
  });

  test('an empty folder is refused', async () => {
    await expect(rosterAt([scratch()], { exercise })).rejects.toThrow('there is nothing to grade');
  });
});

describe('the exercise', () => {
  const slugsAt = async (files, path, options) =>
    (await rosterAt([join(scratch(files), path)], options)).map(
      ({ name, exercise }) => `${name}: ${exercise.slug}`,
    );

  test.each([
    ['my_karateChop v2.ts', 'karate-chop'],
    ['karate-chop/fractional-midpoint.ts', 'karate-chop'],
    ['karate-chop/binary-search.ts', 'binary-search'],
    ['karate-chop/wrong-answer/midpoint.ts', 'karate-chop'],
    ['interpolation-search-midpoint.ts', 'interpolation-search'],
    ['Binary Search 2020/a.ts', 'binary-search'],
  ])('of %s is %s', async (path, slug) => {
    expect((await slugsAt({ [path]: CODE }, path))[0].split(': ')[1]).toBe(slug);
  });

  test('is asked for when no name makes it clear', async () => {
    await expect(rowsOf({ 'a.ts': CODE, 'b.ts': CODE })).rejects.toThrow('name it with --exercise');
  });

  test('comes from the folders when work is filed by exercise and verdict', async () => {
    const files = within('solutions', {
      'binary-search/accepted/loop.ts': CODE,
      'binary-search/accepted/binary-search.ts': CODE,
      'binary-search/wrong-answer/midpoint.ts': CODE,
      'karate-chop/accepted/loop.ts': CODE,
    });
    expect(await slugsAt(files, 'solutions')).toEqual([
      'binary-search: binary-search',
      'loop (binary-search): binary-search',
      'midpoint: binary-search',
      'loop (karate-chop): karate-chop',
    ]);
    expect(await slugsAt(files, 'solutions', { exercise: 'karate-chop' })).toEqual([
      'loop: karate-chop',
    ]);
  });

  test('is each of two that one student did', async () => {
    expect(await slugsAt({ 'me/binary-search.ts': CODE, 'me/karate-chop.ts': CODE }, 'me')).toEqual(
      ['me (binary-search): binary-search', 'me (karate-chop): karate-chop'],
    );
  });
});

describe('what a submission may import', () => {
  const folder = scratch({ 'a.ts': CODE, 'b.ts': CODE });
  const roots = async (...paths) =>
    (
      await rosterAt(
        paths.map((path) => join(folder, path)),
        { exercise },
      )
    ).map(({ root }) => root);

  test('is nothing for flat classmates, however they are named', async () => {
    expect(await roots('.')).toEqual([null, null]);
    expect(await roots('a.ts', 'b.ts')).toEqual([null, null]);
  });

  test('is its folder for a file named alone', async () => {
    expect(await roots('a.ts', 'a.ts')).toEqual([folder]);
  });

  test("is one student's other flat files, until the roster is done with", async () => {
    const files = { 'a_1_1_binary-search.ts': CODE, 'a_1_2_half-1.ts': '', 'b_2_3_other.ts': '' };
    const root = await withRoster([scratch(files)], { track: shippedTrack }, async ([{ root }]) => {
      expect(['half.ts', 'other.ts'].map((name) => existsSync(join(root, name)))).toEqual([
        true,
        false,
      ]);
      return root;
    });
    expect(existsSync(root)).toBe(false);
  });
});

test.skipIf(process.platform === 'win32')('links are not followed, and get a row', async () => {
  const folder = scratch({ 'class/honest.ts': CODE, 'class/looping/binary-search.ts': CODE });
  symlinkSync('honest.ts', join(folder, 'class/copier.ts'));
  symlinkSync('..', join(folder, 'class/looping/up'));
  symlinkSync('looping', join(folder, 'class/twin'));
  expect(await rowsAt(folder, 'class')).toEqual([
    'copier: refused-import',
    'honest: honest.ts',
    'looping: looping/binary-search.ts',
    'twin: refused-import',
  ]);
});

test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 is read all the same',
  async () => {
    const folder = scratch();
    writeFileSync(Buffer.from(join(folder, 'café.ts'), 'latin1'), CODE);
    await withRoster([folder], { track: shippedTrack, exercise }, async ([{ name, entry }]) => {
      expect([name, existsSync(entry)]).toEqual(['café', true]);
    });
  },
);

test("damage to Gradescope's metadata loses no other submission's name", async () => {
  const start = METADATA.indexOf('submission_12');
  const damage = fc.string({ unit: fc.constantFrom(...'\n\t\0 :-"\'[{&*!|#?a'), maxLength: 8 });
  const property = fc.asyncProperty(fc.nat(start - 1), damage, async (at, text) => {
    const names = await submittersIn(METADATA.slice(0, at) + text + METADATA.slice(at));
    expect(names.get('submission_13')).toBe('No');
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});
