import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser, openPage } from '../../dev/testing/browser.js';
import { probemark } from '../../dev/testing/command.js';
import { zipOf } from '../../dev/testing/downloads.js';
import { CANVAS_GRADEBOOK } from '../../dev/testing/gradebooks.js';
import { importIntoCanvas, reuploadToCanvas, uploadToMoodle } from '../../dev/testing/importers.js';
import { SAMPLES } from '../../dev/testing/platform-samples.js';
import { scratch } from '../../dev/testing/scratch.js';
import { known } from '../../dev/testing/solutions.js';
import { storedResults } from '../../dev/testing/stored-results.js';
import { KB } from '../../engine/limits.js';
import { grade } from '../../index.js';
import { handBack } from './hand-back.js';
import { lettersOf } from './names.js';

const { passing, linear, unparseable } = SAMPLES;
const escaped = passing.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const cwd = scratch({
  'grades.csv': CANVAS_GRADEBOOK,
  'class.zip': zipOf({
    'onestudent_11_101_binary-search.ts': "export { find } from './inner.js';",
    'onestudent_11_102_inner.ts': passing,
    'twostudent_LATE_12_103_binary-search.ts': linear,
    'threestudent_13_104_work.zip': zipOf({ 'src/binary-search.ts': linear }),
    'fivestudent_15_105_essay.pdf': '%PDF-',
    'sixstudent_16_text.html': `<h1>Week 3: Six</h1><div><pre>${escaped}</pre></div>`,
    'newstudent_99_106_binary-search.ts': unparseable,
  }),
  'loose/a.ts': passing,
});
const command = (line) => probemark(line.split(' '), { cwd });
const read = (path) => readFileSync(join(cwd, path));
const dataIn = (html) =>
  String(gunzipSync(Buffer.from(/id="results"[^>]*>([^<]*)/.exec(html)[1], 'base64')));

let ran = { status: 0, stdout: '', stderr: '' };
beforeAll(async () => {
  ran = await command('hand-back class.zip --gradebook grades.csv --output out');
});

test('it says what it matched, replaced and left to a person', () => {
  expect(ran).toMatchObject({ status: 0, stderr: '' });
  expect(ran.stdout.replace('feedback\\', 'feedback/')).toMatchInlineSnapshot(`
    "Read 6 submissions to binary-search from Canvas's download.
    Matched 5 of the 8 students in Canvas's gradebook by id.
    Marks go in "Binary search (501)".
    Gave 3 marks out of 20: 2 got 20, 1 got 10.

    Marks that replace another (2):
      Two, Student (12): 18.00 → 10.00
      Six, Student (16): 5.00 → 20.00
      To keep the marks that are there, add --keep-marks.

    Left alone (2):
      Three, Student (13): excused
      Seven, Student (17): not assigned

    In the gradebook but not the download, so left alone (2):
      Four, Student (14)
      Eight, Student (18)

    In the download but not the gradebook (1):
      newstudent (99): would get 0

    Late, with no points taken off (1):
      Two, Student (12)

    Not in feedback.zip, so send them their page (2):
      Five, Student (15) handed in essay.pdf, which takes no comments
      Six, Student (16) typed it in or gave a link, which Canvas cannot answer
        with a file

    Needs a human look (2):
      Five, Student (15), no mark: no solution was handed in, only essay.pdf
      newstudent (99), mark 0: syntax error: a \`(\` on this line is never closed

    Wrote in out:
      gradebook.csv  for Canvas: Grades, Import
      feedback.zip   for Canvas: the assignment, "Re-Upload Submissions"
      feedback/      6 pages, each for one student alone

    If the assignment is Complete/Incomplete, run this again with --pass-fail:
    Canvas takes any mark above 0 as complete.
    "
  `);
});

test('Canvas takes the gradebook, and the input is as it was', () => {
  expect(
    importIntoCanvas(read('out/gradebook.csv'), importIntoCanvas(CANVAS_GRADEBOOK))[501].marks,
  ).toEqual({
    11: 20,
    12: 10,
    13: 'EX',
    14: 3,
    15: null,
    16: 20,
    17: 'N/A',
    18: null,
  });
  expect(String(read('grades.csv'))).toBe(CANVAS_GRADEBOOK);
});

test('Canvas takes the zip, and the files in it are graded as before', async () => {
  const files = reuploadToCanvas(read('out/feedback.zip'));
  expect(Object.keys(files).sort()).toEqual(['11/101', '11/102', '12/103', '13/104', '99/106']);
  expect(String(files['12/103'])).toMatch(/>>> .*ine \d+\. .*\n(.*\/\/ \|.*\n)*.*indexOf/);
  expect(Object.keys(unzipSync(files['13/104']))).toEqual(['src/binary-search.ts']);
  const { submissions } = await grade(join(cwd, 'out/feedback.zip'));
  expect(submissions.map(({ id, score, late }) => [id, score, late])).toEqual([
    ['99', 0, false],
    ['11', 100, false],
    ['13', 50, false],
    ['12', 50, true],
  ]);
});

test("each student's page is small, and has nothing of a classmate's", () => {
  const pages = readdirSync(join(cwd, 'out/feedback'));
  expect(pages).toHaveLength(6);
  for (const page of pages) {
    const html = String(read(`out/feedback/${page}`));
    const names = (dataIn(html) + html.replace(/<script.*/g, '')).match(
      /[a-zö]+(, )?student|class\.zip/gi,
    );
    const spelt = names.map((name) => lettersOf(name));
    expect([...new Set(spelt)]).toEqual([page.split(' ')[0]]);
    expect(html.length).toBeLessThan(300 * KB);
  }
});

describeInBrowser("a student's page", () => {
  test('stands alone, and steps through their replay', async () => {
    const alone = scratch({ 'page.html': read('out/feedback/twostudent (12).html') });
    const page = await openPage(pathToFileURL(join(alone, 'page.html')).href);
    expect(await page.locator('h1').innerText()).toBe('Two, Student');
    const first = await page.locator('.narration').innerText();
    await page.keyboard.press('ArrowRight');
    await expect.poll(() => page.locator('.narration').innerText()).not.toBe(first);
    expect(await page.locator('.sources h3').innerText()).toBe('binary-search.ts');
  });
});

const [PASS, SCAN, ESSAY] = storedResults().submissions;
async function handedBack(results, output = scratch()) {
  await handBack({ submissions: results }, { output, points: 8, halvingShare: 25 });
  return (path) => readFileSync(join(output, path));
}

test('Moodle takes the zip, from results that carry no id', async () => {
  const from = (name, id, result) => ({
    ...result,
    name,
    path: `x/${name}_${id}_assignsubmission_file_/a.ts`,
  });
  const file = await handedBack([from('a_b', 1, SCAN), from('c', 2, ESSAY)]);
  expect(Object.keys(uploadToMoodle(file('feedback.zip')))).toEqual([
    '1/late-night.ts',
    '2/feedback.txt',
  ]);
  expect(String(file('marks.csv')).split('\r\n').slice(1, 3)).toEqual([
    expect.stringMatching(/^a_b,1,binary-search,6,8,,linear-scan,/),
    expect.stringMatching(/^c,2,binary-search,,8,,.*no solution was handed in/),
  ]);
});

test('whatever may have been misjudged needs a look', async () => {
  const note = { ...SCAN.findings[0], code: 'other-files', severity: 'note', message: 'b.ts too' };
  const gradedAs = { function: 'f', call: 'f()', answer: '', passedOver: ['g'] };
  const file = await handedBack([
    { ...PASS, findings: [note] },
    { ...SCAN, gradedAs },
    { ...SCAN, decidedByTime: true },
    SCAN,
  ]);
  const rows = parse(file('marks.csv'), { bom: true, columns: true });
  expect(rows.map(({ score, needs_a_look }) => [score, needs_a_look])).toEqual([
    ['8', 'b.ts too'],
    ['6', 'f was graded, and not g'],
    ['', expect.stringContaining('the clock ended the run')],
    ['6', ''],
  ]);
});

test("marks.csv has each part's points, and what a slip penalty adds", async () => {
  const findings = [{ ...SCAN.findings[0], fix: { passes: true, kind: 'bound', edits: [] } }];
  const output = scratch();
  const submissions = [PASS, SCAN, { ...SCAN, findings }, ESSAY];
  await handBack({ submissions }, { output, points: 8, halvingShare: 25, slipPenalty: 10 });
  const rows = parse(readFileSync(join(output, 'marks.csv')), { bom: true, columns: true });
  expect(
    rows.map((row) => [row.score, row.answers_points, row.halving_points, row.slip_points].join()),
  ).toEqual(['8,6,2,0', '6,6,0,0', '7.2,6,0,1.2', ',,,']);
});

test('several exercises give the mean, from the download or from its results', async () => {
  const chop = known('karate-chop/accepted/continuations.ts');
  const folder = scratch({
    'all/onestudent_11_101_both.ts': `${passing}\n${chop}`,
    'all/twostudent_12_102_binary-search.ts': linear,
  });
  const run = (line) => probemark(line.split(' '), { cwd: folder });
  await run('grade all --exercises binary-search,karate-chop -f json -o all.json');
  const { stdout } = await run('hand-back all.json -o out');
  expect(stdout).toContain('Not handed in, which counts as 0 (1):\n  twostudent (12): karate-chop');
  const file = (path) => readFileSync(join(folder, path));
  expect(JSON.parse(file('all.json')).submissions.map(({ meanScore }) => meanScore)).toEqual([
    100, 100, 25, 25,
  ]);
  expect(parse(file('out/marks.csv'), { bom: true, columns: true })).toMatchObject([
    { id: '11', score: '100', 'karate-chop': '100' },
    { id: '12', score: '25', 'binary-search': '50', not_handed_in: 'karate-chop' },
  ]);
  const files = reuploadToCanvas(file('out/feedback.zip'));
  expect(Object.keys(files)).toEqual(['11/101', '12/102']);
  expect(String(files['11/101'])).toMatch(/\| .*binary-search.*\| .*karate-chop/s);
  expect(readdirSync(join(folder, 'out/feedback'))).toHaveLength(4);
});

test('results that lack an exercise give no mark, rather than a 0 for it', async () => {
  const output = scratch();
  const results = { submissions: [PASS], exercises: ['binary-search', 'karate-chop'] };
  const { marks } = await handBack(results, { output, halvingShare: 50 });
  expect(marks).toMatchObject([
    { score: undefined, doubts: [expect.stringContaining('no results for karate-chop')] },
  ]);
});

test('no repair reaches a student', async () => {
  const edits = [{ file: 'late-night.ts', line: 8, before: 'x', after: 'THE_ANSWER' }];
  const findings = [{ ...SCAN.findings[0], fix: { passes: true, kind: 'bound', edits } }];
  const file = await handedBack([{ ...SCAN, findings }]);
  const html = String(file('feedback/late-night.html'));
  const zipped = Object.values(unzipSync(file('feedback.zip'))).map((each) => Buffer.from(each));
  expect(dataIn(html)).toContain('shrinks-by-one');
  expect([html, dataIn(html), ...zipped].join()).not.toContain('THE_ANSWER');
});

test("no name leaves the folder or takes another's page, and a new run clears only its own", async () => {
  const output = scratch({ 'feedback/notes.html': 'mine' });
  await handedBack([SCAN], output);
  await handedBack(
    ['../up', 'Same', 'same', 'nul', ''].map((name) => ({ ...PASS, name })),
    output,
  );
  expect(readdirSync(join(output, 'feedback')).sort()).toEqual([
    'Same.html',
    '_._up.html',
    '_.html',
    '_nul.html',
    'notes.html',
    'same~2.html',
  ]);
  await expect(handedBack([{ ...PASS, name: 'notes' }], output)).rejects.toThrow('is in the way');
});

test.each([
  ['class.zip --gradebook out/gradebook.csv -o out', 'would overwrite out/gradebook.csv'],
  ['out/feedback.zip -o out', 'would overwrite out/feedback.zip'],
  ['loose -o loose/out', 'is inside loose'],
  ['class.zip -o grades.csv', 'not a folder'],
  ['class.zip grades.csv -o never', 'goes after --gradebook'],
  ['class.zip --keep-marks -o never', 'needs --gradebook'],
  ['class.zip --review grades.csv -o never', 'is not a review'],
  ['class.zip --column x -o never', 'needs --gradebook'],
  ['loose -e binary-search --gradebook grades.csv -o never', 'names are never matched'],
])('hand-back %s is refused in one line', async (line, words) => {
  const { status, stdout, stderr } = await command(`hand-back ${line}`);
  expect([status, stdout, existsSync(join(cwd, 'never'))]).toEqual([2, '', false]);
  expect(stderr).toMatch(/^probemark: .*\n$/);
  expect(stderr).toContain(words);
});
