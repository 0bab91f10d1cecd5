import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CODE, rowsAt, rowsOf, within, zipOf } from '../../../dev/testing/downloads.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { submittersIn } from '../platforms/gradescope-export.js';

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
      'resaved_18_109_binary-search.ts': CODE,
      'resaved_18_110_binary-search (1).ts': CODE,
      'tinkerer_19_111_test.ts': CODE,
      'binary-search.ts': CODE,
    },
    [
      'binary-search: binary-search.ts',
      'essayist: no-solution',
      'onestudent (11): onestudent_11_101_binary-search.ts',
      'onestudent (12): onestudent_12_103_binary-search-1.ts',
      'redo: redo_17_108_binary-search-1.ts',
      'resaved: resaved_18_110_binary-search (1).ts',
      'tinkerer: tinkerer_19_111_test.ts',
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
      'binary-search.test.ts': `${CODE} test('finds', () => {});`,
      'test.ts': CODE,
      'dist/binarySearch.js': CODE,
      '__MACOSX/._s2.ts': '',
    },
    [
      'binarySearch: binarySearch.js',
      'essayist: no-solution',
      's2 (s2.js): s2.js',
      's2 (s2.ts): s2.ts',
      's10: s10.ts',
      'test: test.ts',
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
      'test/binary-search.ts': CODE,
      'tests/binary-search.test.ts': '',
    },
    [
      'deep: deep/a/b/binary-search.ts',
      'empty: no-solution',
      'test: test/binary-search.ts',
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
      'ruby/binary-search/1/binary_search.rb': '',
    }),
    [
      'late-night (javascript): late-night/solutions/javascript/binary-search/1/binary-search.js',
      'late-night (python): late-night/solutions/python/binary-search/1/binary_search.py',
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

test("damage to Gradescope's metadata loses no other submission's name", () => {
  const start = METADATA.indexOf('submission_12');
  const damage = fc.string({ unit: fc.constantFrom(...'\n\t\0 :-"\'[{&*!|#?a'), maxLength: 8 });
  const property = fc.property(fc.nat(start - 1), damage, (at, text) => {
    const names = submittersIn(METADATA.slice(0, at) + text + METADATA.slice(at));
    expect(names.get('submission_13')).toBe('No');
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
