import stringWidth from 'string-width';
import { expect, test } from 'vitest';
import { storedResults } from '../dev/testing/stored-results.js';
import { feedbackOf } from './feedback/feedback.js';
import { formatResults } from './format.js';
import { PLAIN } from './terminal/terminal.js';
import { submissionText } from './terminal/text.js';

const stored = storedResults();
const written = async (results, format) =>
  String(await formatResults(results, format, { colours: PLAIN, inFull: false }));

/** A class in which each text is a student's name, path and message. */
function classOf(...texts) {
  const failing = stored.submissions[1];
  const submissions = texts.map((text) => ({
    ...failing,
    name: text,
    path: text,
    findings: [{ ...failing.findings[0], message: text }],
  }));
  return { ...stored, submissions };
}

test('a class is a table with a summary', async () => {
  expect(await written(stored, 'text')).toMatchInlineSnapshot(`
    "binary-search
      Name        Verdict      Probes  First thing to fix
    ✓ early-bird  accepted      17/17
    ✗ late-night  linear-scan  80+/17  the window shrinks by one on each probe
    ! word-smith  error                no solution was handed in, only
                                       word-smith.pdf
      Probes: worst/optimum on 99,999 elements; + means that it was cut off.

    3 submissions: 1 passed, 1 failed, 1 could not be graded.
    "
  `);
});

test("a wrong search's probes are not set beside the optimum", async () => {
  const [passing] = stored.submissions;
  const wrong = { ...passing, status: 'fail', checks: { ...passing.checks, answers: 'fail' } };
  expect(await written({ ...stored, submissions: [wrong] }, 'text')).not.toContain('/17');
  expect(submissionText(wrong, PLAIN) + feedbackOf(wrong)).not.toMatch(/optimum|enough/);
});

test('the table keeps to 80 columns, and cuts no name', async () => {
  const names = ['A Student With A Very Long Name (12345)', '学生'.repeat(12), 'x'.repeat(300)];
  const table = await written(classOf(...names), 'text');
  expect(Math.max(...table.split('\n').map((line) => stringWidth(line)))).toBeLessThanOrEqual(80);
  expect(table).toContain(`✗ ${names[0]}\n`);
  expect(table).toContain('Commonest causes:\n  3  linear-scan: shrinks by one\n');
});

test('CSV has a mark, a header and a row for each student', async () => {
  const [first, ...rest] = stored.submissions;
  const submissions = [{ ...first, id: '11', score: 100, late: true }, ...rest];
  expect((await written({ ...stored, submissions }, 'csv')).split('\r\n')).toEqual([
    '\ufeffname,exercise,status,verdict,answers,reads,length,worst_probes,optimal_probes,cut_off,cause,message,line,notes,path,id,score,late',
    'early-bird,binary-search,pass,accepted,pass,pass,99999,17,17,,,,,,class/early-bird.ts,11,100,yes',
    'late-night,binary-search,fail,linear-scan,pass,fail,99999,80,17,yes,shrinks-by-one,the window shrinks by one on each probe,8,,class/late-night.ts,,,',
    'word-smith,binary-search,error,does-not-load,unknown,unknown,,,,,no-solution,"no solution was handed in, only word-smith.pdf",,,class/word-smith.pdf,,,',
    '',
  ]);
});

test.each(['=1+1', '+1', '-1', '@A1', '\t=1', ' =1', '\r=1', 'a;=1', 'a; "=1'])(
  'no CSV cell runs %j as a formula',
  async (text) => {
    expect(await written(classOf(text), 'csv')).not.toMatch(/(^|[,;])[\s"]*[=+@-]/m);
  },
);

test.each(['text', 'csv', 'json'])('%s spells out terminal escapes', async (format) => {
  const text = await written(classOf('\x1b[2J\x07\x9b\u202e\rb\nc'), format);
  expect(text.replace(/\r?\n/g, '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test('JSON has a line for each submission, and reads back as it was', async () => {
  const results = { ...classOf('\x9b\u2028', 'b'), shard: { index: 1, count: 2 } };
  const json = await written(results, 'json');
  expect(JSON.parse(json)).toEqual(results);
  expect(json.trimEnd().split('\n')).toHaveLength(4);
});

test.each(['text', 'json', 'csv', 'junit', 'github'])(
  '%s marks partial results',
  async (format) => {
    expect(await written({ ...stored, submissions: [], partial: true }, format)).toMatch(
      /partial/i,
    );
    expect(await written(stored, format)).not.toMatch(/partial/i);
  },
);
