import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { CODE, within, zipOf } from '../../../dev/testing/downloads.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { shippedTrack } from '../../track/track.js';
import { withRoster } from '../roster.js';

const FIND = 'export function find(a) { return a[a.length / 2]; }';
const CHOP = FIND.replace('find', 'chop');
const TWO = ['binary-search', 'karate-chop'];

/** Each row as `name: file`, or `name: cause`, with the other files that it names. */
function rowsOf(files, exercises = TWO, paths = ['']) {
  const folder = join(scratch(within('ada', files)), 'ada');
  const options = { track: shippedTrack, exercises };
  return withRoster(
    paths.map((path) => join(folder, path)),
    options,
    async (roster) =>
      roster.map(({ name, finding, path, otherFiles = [] }) =>
        [`${name}: ${finding?.cause ?? basename(path)}`, ...otherFiles].join(' / '),
      ),
  );
}

test.each([
  ['named by slug', ['binary-search.ts', 'karate-chop.ts', 'huge-array.ts']],
  ['with underscores', ['binary_search.js', 'karate_chop.js', 'huge_array.js']],
])("one student's files %s are one student's, loose or zipped", async (_, paths) => {
  const files = Object.fromEntries(paths.map((path) => [path, CODE]));
  const own = (rows) => rows.map((row) => row.split(': ')[1]);
  const expected = paths.slice(0, 2);
  expect(await rowsOf(files)).toEqual(expected.map((file) => `ada: ${file}`));
  expect(own(await rowsOf({ 'all.zip': zipOf(files) }, TWO, ['all.zip']))).toEqual(expected);
  expect(await rowsOf(files, TWO, paths)).toEqual(expected.map((file) => `ada: ${file}`));
});

test.each([
  [{ 'binary-search/x.ts': FIND, 'karate-chop/x.ts': CHOP, 'binary-search/y.ts': FIND }],
  [{ 'x_binary_search.ts': FIND, 'x-karateChop.ts': CHOP, 'y-binary-search.ts': FIND }],
  [{ 'x/binary-search/a.ts': CODE, 'x/karate-chop/a.ts': CODE, 'y/a.ts': FIND }],
  [{ 'x/a.ts': FIND, 'x/b.ts': CHOP, 'y/a.ts': FIND }],
  [{ 'x/all.ts': FIND + CHOP, 'y/binary-search.ts': FIND, 'y/notes.md': '' }],
  [{ 'x_1_1_a.ts': FIND, 'x_1_2_b.zip': zipOf({ 'b.ts': CHOP }), 'y_2_3_a.ts': FIND }],
])('class %# has both exercises from x, and lacks one from y', async (files) => {
  expect(await rowsOf(files)).toEqual([
    expect.stringMatching(/^x: [\w-]+\.ts$/),
    expect.stringMatching(/^x: [\w-]+\.ts$/),
    expect.stringMatching(/^y: [\w-]+\.ts$/),
    'y: not-handed-in',
  ]);
});

test.each([
  ['a search of no known name', { 'b.ts': FIND.replace('find', 'f') }, 'several-solutions'],
  ['a document named for it', { 'karate-chop.pdf': '' }, 'no-solution'],
  ['a damaged zip', { 'rest.zip': 'PK' }, 'unreadable'],
  ['its tests alone', { 'karate-chop.test.ts': '' }, 'not-handed-in'],
])('an exercise with %s is %s', async (_, files, cause) => {
  expect((await rowsOf({ 'binary-search.ts': FIND, ...files }))[1]).toBe(`ada: ${cause}`);
});

test('a file that fits two exercises is given to neither, unless one has its own', async () => {
  const alike = ['binary-search', 'huge-array'];
  expect(await rowsOf({ 'src/a.ts': FIND }, alike)).toEqual(
    Array(2).fill('ada: several-solutions'),
  );
  expect(await rowsOf({ 'binary-search.ts': FIND, 'a.ts': FIND }, alike)).toEqual([
    'ada: binary-search.ts',
    'ada: a.ts',
  ]);
});

test.each([
  ['x_1_5_search.ts', 'x_1_6_search (1).ts', 'x: x_1_6_search (1).ts / search.ts'],
  ['x_1_5_search (1).ts', 'x_1_6_search.ts', 'x: x_1_6_search.ts / search (1).ts'],
  ['x/search.ts', 'x/search (1).ts', 'x: search (1).ts / search.ts'],
  ['x/binary-search.ts', 'x/binary-search (2).ts', 'x: binary-search (2).ts / binary-search.ts'],
])('of %s and a later %s, the later is graded and the other named', async (first, later, row) => {
  const files = { [first]: FIND, [later]: FIND, 'y_2_7_a.ts': FIND };
  expect(await rowsOf(files, ['binary-search'])).toContain(row);
});

test.each([
  ['x_1_5_work.zip', 'x_1_6_work (1).zip', 'work.zip'],
  ['x/work.zip', 'x/work (1).zip', 'work/binary-search.ts'],
])('of %s and a later %s, likewise', async (first, later, named) => {
  const zip = zipOf({ 'binary-search.ts': FIND });
  const [row] = await rowsOf({ [first]: zip, [later]: zip, 'y_2_7_a.ts': FIND }, [
    'binary-search',
  ]).then((rows) => rows.filter((each) => each.startsWith('x')));
  expect(row).toBe(`x: binary-search.ts / ${named}`);
});
