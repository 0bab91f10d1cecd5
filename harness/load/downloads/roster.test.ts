import { existsSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, rowsAt, rowsOf, within } from '../../dev/testing/downloads.js';
import { scratch } from '../../dev/testing/scratch.js';
import { shippedTrack } from '../track/track.js';
import { withRoster } from './roster.js';

const exercise = 'binary-search';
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
    expect(remarks).toEqual([expect.stringContaining('if it is a class, give that file')]);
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

  test('is left to the author when no name makes it clear', async () => {
    const roster = await rosterAt([scratch({ 'a.ts': CODE, 'b.ts': CODE })]);
    expect(roster.map(({ asWritten }) => asWritten?.freedom)).toEqual(['question', 'question']);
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
