import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODE, within, zipOf } from '../../../dev/testing/downloads.js';
import { scratch } from '../../../dev/testing/scratch.js';
import { shippedTrack } from '../../track/track.js';
import { withRoster } from '../roster.js';
import { typedCode } from './typed-code.js';

/** Each row as `name|id|late|the text that would be graded`, and what was said of the layout. */
function readAt(path) {
  const remarks = [];
  const options = {
    track: shippedTrack,
    exercise: 'binary-search',
    remark: (text) => remarks.push(text.replaceAll(path, 'it')),
  };
  return withRoster([path], options, async (roster) => ({
    rows: roster.map((row) =>
      [
        row.name,
        row.id,
        row.late,
        'finding' in row ? row.finding.cause : readFileSync(row.entry, 'utf8').trim(),
      ].join('|'),
    ),
    remarks,
  }));
}

const receipt = (name, ...files) =>
  `Name: ${name}\r\nAssignment: Week_3\r\n\r\nFiles:\r\n${files.map(([original, saved]) => `\tOriginal filename: ${original}\r\n\tFilename: ${saved}\r\n\r\n`).join('')}`;
const [FIRST, SECOND] = ['attempt_2020-03-01-09-00-00', 'attempt_2020-03-02-08-00-00'];

describe.each([
  ['a folder', (files) => readAt(join(scratch(within('class', files)), 'class'))],
  ['a zip', (files) => readAt(join(scratch({ 'class.zip': zipOf(files) }), 'class.zip'))],
])('as %s', (_, read) => {
  test("Canvas's anonymous names give a row a student", async () => {
    const files = {
      'anon_aB3de_1_binary-search.ts': 'a',
      'anon_aB3de_2_helper.ts': '',
      'LATE_anon_Zy9xw_3_binary-search.ts': 'b',
      'anon_q7Rst_text.html': `<h1>Week 3</h1><div><p>${CODE}</p></div>`,
    };
    expect(await read(files)).toEqual({
      rows: [
        'anon_aB3de|aB3de|false|a',
        `anon_q7Rst|q7Rst|false|${CODE}`,
        'anon_Zy9xw|Zy9xw|true|b',
      ],
      remarks: [],
    });
  });

  test.each([
    [
      ['team_12_13_903_a.ts', 'team_7_LATE_14_904_a.ts'],
      ['team_7|14|true', 'team_12|13|false'],
    ],
    [
      ['a_13_903_2024_a.ts', 'b_14_904_a.ts'],
      ['a|13|false', 'b|14|false'],
    ],
    [
      ['a_13_903_2024_a.ts', 'b_14_904_2024_a.ts'],
      ['a|13|false', 'b|14|false'],
    ],
    [
      ['a_13_903_01_a.ts', 'lab_1_2_red_14_904_a.ts'],
      ['a|13|false', 'lab_1_2_red|14|false'],
    ],
    [
      ['team_12_13_text.html', 'b_14_904_a.ts'],
      ['b|14|false', 'team_12|13|false'],
    ],
  ])("in %j, no name's number passes for Canvas's id", async (names, students) => {
    const { rows } = await read(Object.fromEntries(names.map((name) => [name, 'x'])));
    expect(rows.map((row) => row.replace(/\|[^|]*$/, ''))).toEqual(students);
  });

  test("Blackboard's receipts name students and files, and the latest attempt counts", async () => {
    const files = {
      [`Week_3_s_one_${FIRST}.txt`]: receipt('Student Öne (s_one)'),
      [`Week_3_s_one_${FIRST}_binary-search.ts`]: 'old',
      [`Week_3_s_one_${SECOND}.txt`]: receipt(
        'Student Öne (s_one)',
        ['binary-search.ts', `Week_3_s_one_${SECOND}_binary2dsearch.ts`],
        ['other.ts', 'saved elsewhere.ts'],
      ),
      [`Week_3_s_one_${SECOND}_binary2dsearch.ts`]: 'new',
      'saved elsewhere.ts': '',
      [`Week_3_s_two_${FIRST}_1_2_mine.js`]: 'two',
      [`Week_3_s_three_${FIRST}.txt`]: receipt('Student (Third) Three (s_three)'),
    };
    expect(await read(files)).toEqual({
      rows: [
        's_two|s_two||two',
        'Student (Third) Three|s_three||no-solution',
        'Student Öne|s_one||new',
      ],
      remarks: [
        "read it as Blackboard's download: 4 attempts by 3 students, taking the latest attempt of Student Öne",
      ],
    });
  });

  test("Moodle's text box is graded when it has code, and no file has", async () => {
    const files = {
      'One_1_assignsubmission_onlinetext/texteingabe.html': `<p>${CODE}</p>`,
      'Two_2_assignsubmission_onlinetext_onlinetext.html': CODE,
      'Two_2_assignsubmission_file_essay.pdf': '',
      'Three_3_assignsubmission_onlinetext/onlinetext.html': '<p>My function is late, sorry.</p>',
      'Four_4_assignsubmission_onlinetext/onlinetext.html': CODE,
      'Four_4_assignsubmission_file/binary-search.ts': 'file',
    };
    expect(await read(files)).toEqual({
      rows: ['Four|4||file', `One|1||${CODE}`, 'Three|3||no-solution', `Two|2||${CODE}`],
      remarks: ['Four has code both in a file and in the text box; the file is graded'],
    });
  });

  test.each([
    [['hw_1_1_a.ts', 'hw_1_2_b.ts'], 1, '2 source files belong to one student, hw'],
    [['a_2020_1_s.ts', 'b_2020_2_s.ts'], 2, 'a and b have one id, 2020'],
    [['a_1_1_s.ts', 'b_2_2_s.ts', 'c.ts'], 3, "whatever has no student's id: c"],
    [['a.ts', 'a (1).ts', 'b.ts'], 3, "a (1).ts and a.ts may be one student's"],
    [
      ['a_main.ts', 'a_helper.ts', 'b_main.ts'],
      3,
      "a_helper.ts and a_main.ts may be one student's",
    ],
  ])('%j is never merged or split in silence', async (names, students, words) => {
    const { rows, remarks } = await read(Object.fromEntries(names.map((name) => [name, CODE])));
    expect([rows.length, remarks]).toEqual([students, [expect.stringContaining(words)]]);
  });
});

test.each([
  [
    'paragraphs',
    '<p>function f(a) {</p>\n<p>&nbsp; return a &lt; 1 &amp;&amp; a; // x</p>\n<p>}</p>',
  ],
  ['line breaks', 'function f(a) {<br>\r\n&nbsp;&nbsp;return a &lt; 1 &amp;&amp; a; // x<br />}'],
  [
    "an editor's colours",
    '<div><span>function</span> f(a) {</div><div>  <b>return</b> a &lt; 1 &amp;&amp; a; // x</div><div>}</div>',
  ],
  [
    'a block among words',
    '<p>Here (at last):</p><pre><code>function f(a) {\n  return a &lt; 1 &amp;&amp; a; // x\n}</code></pre><p>Bye;</p>',
  ],
  [
    'a Markdown fence',
    '<p>```js</p><p>function f(a) {<br>  return a &lt; 1 &amp;&amp; a; // x<br>}</p><p>```</p>',
  ],
])('typed code is read out of %s', (_, body) => {
  const html = `<html><head><title>T</title></head><body><h1>Week 3: A</h1>\n<div>\n${body}\n</div></body></html>`;
  expect(typedCode(html, true)).toBe('function f(a) {\n  return a < 1 && a; // x\n}\n');
});

test("a shell's `*` over a download gives the rows that its folder does", async () => {
  const files = { 'a_1_1_binary-search.ts': CODE, 'a_1_2_mid.ts': '', 'b_2_text.html': CODE };
  const folder = scratch(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const names = withRoster(paths, { track: shippedTrack }, async (roster) =>
    roster.map(({ name }) => name),
  );
  expect(await names).toEqual(['a', 'b']);
});

test('words around typed code become comments', () => {
  const python = '<p>Hi:</p><p>def f(a):<br>&nbsp; return a</p><p>f(1)</p><p>Thanks :)</p>';
  expect(typedCode(python, false)).toBe('# Hi:\ndef f(a):\n  return a\nf(1)\n# Thanks :)\n');
  expect(typedCode(`<p>Hi, here it is:</p><p>${CODE}</p><p>Thanks :)</p>`, false)).toBe(
    `// Hi, here it is:\n${CODE}\n// Thanks :)\n`,
  );
});
