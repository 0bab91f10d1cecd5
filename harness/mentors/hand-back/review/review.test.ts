import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  CANVAS_GRADEBOOK,
  fromCanvas as canvas,
  MOODLE_GROUP_WORKSHEET,
  fromMoodle as moodle,
} from '../../../dev/testing/gradebooks.js';
import { dryRun } from '../../../dev/testing/hand-back.js';
import {
  importIntoCanvas,
  importIntoMoodle,
  reuploadToCanvas,
} from '../../../dev/testing/importers.js';
import { storedResults } from '../../../dev/testing/stored-results.js';
import { DEFAULT_SCORING } from '../../../engine/results/score.js';
import { reviewCsv } from '../../../report/review-file.js';
import { marksOf, sourceOf } from '../marks.js';
import { parseReview } from './read-review.js';

const [PASS, SCAN, ESSAY] = storedResults().submissions;
const CLASS = [canvas(11, SCAN), canvas(15, ESSAY), canvas(16, PASS, 'otherperson')];
const sourceIn = (result) => sourceOf(marksOf({ submissions: [result] }, DEFAULT_SCORING)[0]);

function reviewed(rows, submissions = CLASS, options = {}) {
  const review = `id,name,score,comment,source\n${rows.join('\n')}`;
  const run = dryRun(submissions, { csv: CANVAS_GRADEBOOK, review, ...options });
  return { ...run, marks: importIntoCanvas(run.upload)[501].marks };
}

test.each([
  ['11,,85', { 11: 17 }],
  [',onestudent,85', { 11: 17 }],
  [',Student Öne,0', { 11: 0 }],
  ['15,"Five, Student",50', { 11: 10, 15: 10 }],
  ['14,,100', { 11: 10, 14: 20 }],
  ['16,,100', { 11: 10, 16: 20 }],
  ['16,"Six, Student",100', { 11: 10, 16: 20 }],
  [`11,,85,,${sourceIn(SCAN)}`, { 11: 17 }],
])('the row %s is applied', (row, marks) => {
  expect(reviewed([row])).toMatchObject({ summary: expect.stringContaining('Applied 1 of 1') });
  expect(reviewed([row]).marks).toEqual(marks);
});

test.each([
  [['99,,85'], 'Row 2, (99): it matches nobody'],
  [[',Student,85'], 'Row 2, Student: it matches nobody'],
  [[',,85'], 'Row 2: it matches nobody'],
  [['11,"Two, Student",85'], 'id 11 is Öne, Student'],
  [['16,otherperson,85'], 'id 16 is Six, Student in the gradebook; if it is their work'],
  [['11,,85', ',onestudent,90'], 'another row gives them another score'],
  [
    [`11,,85,Old words,${sourceIn(PASS)}`],
    'Öne, Student (11), mark 10: row 2 of the review was not',
  ],
])('%j changes nothing, and is reported', (rows, words) => {
  const { marks, summary, zip } = reviewed(rows);
  expect(marks).toEqual({ 11: 10 });
  expect(summary).toContain(words);
  expect(String(reuploadToCanvas(zip)['11/911'])).not.toContain('Old words');
});

test('a name that two students have is not guessed at', () => {
  const csv = CANVAS_GRADEBOOK.replace('Eight', 'One');
  const { marks, summary } = reviewed([',Student One,85'], CLASS, { csv });
  expect([marks, summary]).toEqual([{ 11: 10 }, expect.stringContaining('give both the id')]);
});

test("a mark settles one student's two results, and what needed a look", () => {
  const twice = [canvas(11, SCAN), canvas(11, PASS)];
  const { marks, summary } = reviewed([`11,,90,,${sourceIn(PASS)}`], twice);
  expect(marks).toEqual({ 11: 18 });
  expect(summary).not.toContain('Needs a human look');
});

test('with --pass-fail, a part of the marks is not given', () => {
  const { marks } = reviewed(['11,,50', '15,,100'], CLASS, { passFail: true });
  expect(marks).toEqual({ 11: 0, 15: 20 });
});

test('a comment reaches its student as a comment, and leaves the mark', () => {
  const { marks, zip } = reviewed(['11,,,"Nearly */\nthere"']);
  expect(marks).toEqual({ 11: 10 });
  const files = reuploadToCanvas(zip);
  expect(String(files['11/911'])).toContain('mentor:\n// |   Nearly *\\/\n// |   there\n');
  expect(String(files['16/916'])).not.toContain('Nearly');
});

test("a group's row is for every member, and a member's own comes first", () => {
  const teams = [moodle(3, PASS, 'Team Red'), moodle(4, SCAN, 'Team Blue')];
  const review = 'id,name,score,comment\n,Team Red,80,<Good>\n6,,40,Absent\n3,,10,\n';
  const { upload, summary } = dryRun(teams, { csv: MOODLE_GROUP_WORKSHEET, review });
  expect(importIntoMoodle(upload, { 3: {}, 5: {}, 6: {} }, { maximum: 20 })).toMatchObject({
    3: { grade: 10 },
    5: { grade: 16, comment: expect.stringContaining('From your mentor: &lt;Good&gt;\n') },
    6: { grade: 8, comment: expect.stringContaining('&lt;Good&gt; Absent') },
  });
  expect(summary).toContain('Row 4, (3): it fits Team Red 3 and Student Three 3');
});

test.each([
  'id,score\n11,72.5',
  'Week 3\n\n ID ;Score (out of 100);Comments;Tutor\n011;72,5;;x\n;;;',
  'id\tscore\n11.0\t72.5 %',
  'id,score\n11,7.25E+01',
  'id,score\n11,14.5/20',
  'id,score /20\n11,14.5',
  'name,id,score,out_of,review_version\n,11,14.5,20,1',
])('%j is 72.5 for id 11', (text) => {
  expect(parseReview(text, 'r.csv')).toMatchObject([{ id: '11', score: 72.5, comment: '' }]);
});

test.each([
  ['id,score\n11,101', 'r.csv, row 2: the score "101" is not a number from 0 to 100'],
  ['id,score\n11,-1', 'is not a number'],
  ['id,score\n11,B+', 'is not a number'],
  ['id,score,comment\n11,72,5,Good', 'more cells than there are headings'],
  ['id,score,review_version\n11,5,2', 'reads only version 1; upgrade'],
  ['id,score,Score\n11,5,6', 'more than one column for score'],
  ['id,mark,comment\n11,5,Good', 'needs the headings'],
  ['id,score,comment\n11,5,"Good\n12,6,', 'a quotation mark is out of place'],
])('%j is refused', (text, words) => expect(() => parseReview(text, 'r.csv')).toThrow(words));

test('what the page saves is read back as it was, and holds no formula', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@\'";, \naé'), maxLength: 8 });
  const property = fc.property(text, text, (name, comment) => {
    const student = { id: '11', name: name.trim(), exercise: 'a' };
    const csv = reviewCsv([[student, { score: 1.5, comment, source: 'src-1' }]]);
    for (const cell of parse(csv, { bom: true }).flat())
      expect(cell).not.toMatch(/(^|[;\n]) *[=+@-]/);
    expect(parseReview(csv.slice(1), 'r.csv')).toEqual([
      { row: 2, ...student, score: 1.5, comment: comment.trim(), source: 'src-1' },
    ]);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
