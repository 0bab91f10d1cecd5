import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { scratch } from '../../dev/testing/scratch.js';
import { gradeFile, gradeSource, known } from '../../dev/testing/solutions.js';
import { feedbackOf } from '../../report/feedback/feedback.js';
import { PLAIN } from '../../report/terminal/terminal.js';
import { explanationOf, submissionText } from '../../report/terminal/text.js';
import { withEdits } from '../results/edits.js';

const SOUND = `export function find(array: number[], value: number): number {
  let low = 0;
  let high = array.length - 1;
  while (low <= high) {
    const middle = Math.floor((low + high) / 2);
    if (array[middle]! === value) return middle;
    if ((array[middle] as number) < value) low = middle + 1;
    else high = middle - 1;
  }
  throw new Error('Value not in array');
}
`;

const underlined = (source, { line, columns }) =>
  source.split('\n')[line - 1].slice(columns.from, columns.to);

describe('one slip is underlined, and its fix passes', () => {
  test.each([
    ['low <= high', 'low < high', 'low < high', 'gives-up-early'],
    ['low = middle + 1', 'low = middle', 'middle', 'keeps-the-middle'],
    ['(low + high) / 2', 'low + high / 2', 'Math.floor(low + high / 2)', 'wrong-midpoint'],
    ['array.length', 'array.lenght', 'array.lenght', 'misspelt'],
    [
      'else high = middle - 1;',
      'else { let high = middle - 1; }',
      'let high = middle - 1;',
      'shadowed',
    ],
    ['return middle', 'return array[middle]', 'array[middle]', 'returns-value'],
    ['else high', 'else low', 'low', 'wrong-variable'],
  ])('%s as %s', async (right, wrong, expression, cause) => {
    const source = SOUND.replace(right, wrong);
    const { findings, sources, status } = await gradeSource(source);
    const [finding] = findings;
    expect([status, finding.cause, underlined(source, finding)]).toEqual([
      'fail',
      cause,
      expression,
    ]);
    expect(finding.fix.passes).toBe(true);
    const [{ text }] = withEdits(sources, finding.fix.edits);
    expect(await gradeSource(text)).toMatchObject({ status: 'pass', findings: [] });
  });
});

test('where the fault showed is kept apart from the line to blame', async () => {
  const [finding] = (await gradeSource(SOUND.replace('low <= high', 'low < high'))).findings;
  expect([finding.line, finding.seenAt]).toEqual([4, { file: 'solution.ts', line: 10 }]);
  expect(finding.fix.edits).toEqual([
    {
      file: 'solution.ts',
      line: 4,
      before: '  while (low < high) {',
      after: '  while (low <= high) {',
    },
  ]);
});

test('each of two slips is put down to its own line', async () => {
  const source = SOUND.replace('let low = 0', 'let low = 1').replace(/throw .*/, 'return -1;');
  const { findings } = await gradeSource(source);
  expect(findings.map(({ cause, line }) => [cause, line])).toEqual([
    ['wrong-start', 2],
    ['returned-not-thrown', 10],
  ]);
});

test('a slip in an imported file is found there', async () => {
  const folder = scratch({
    'main.ts': `import { halfway } from './halfway';\n${SOUND.replace('Math.floor((low + high) / 2)', 'halfway(low, high)')}`,
    'halfway.js': 'export const halfway = (a, b) =>\n  (a + b) / 2\n',
  });
  const [finding] = (await gradeFile(join(folder, 'main.ts'))).findings;
  expect(finding).toMatchObject({ file: 'halfway.js', line: 2, fix: { passes: true } });
});

test('a needless statement is deleted, not switched off', async () => {
  const { findings } = await gradeSource(
    known('insertion-point/linear-scan/walks-to-the-first-match.ts'),
    'insertion-point',
  );
  expect(findings[0].fix.edits.map(({ after }) => after)).toEqual(['']);
});

test('a repair is the same each time', async () => {
  const source = known('binary-search/linear-scan/bounds-move-by-one.ts');
  expect((await gradeSource(source)).findings).toEqual((await gradeSource(source)).findings);
});

test('a student is shown the line, and the fix only on request', async () => {
  const source = SOUND.replace('low <= high', 'low < high');
  const result = await gradeSource(source);
  for (const text of [
    submissionText(result, PLAIN),
    feedbackOf(result),
    explanationOf(result.findings, result),
  ]) {
    expect(text).toContain('low < high');
    expect(text).not.toContain('low <= high');
  }
  const cwd = scratch({ 'binary-search.ts': source });
  const { stdout, status } = await probemark(['grade', 'binary-search.ts', '--show-fix'], { cwd });
  expect(stdout).toContain('@@ -4,1 +4,1 @@\n-  while (low < high) {\n+  while (low <= high) {\n');
  expect(status).toBe(1);
});

test('a loop that makes a pass for each bit is repaired too', async () => {
  const source = known('first-bad-version/accepted/powers-of-two.ts').replace('good + 1', 'good');
  const [{ fix }] = (await gradeSource(source, 'first-bad-version')).findings;
  expect(fix).toMatchObject({ passes: true, edits: [{ after: '  return good + 1;' }] });
});

test.each([
  ['text that doubles', "let grown = 'ab';", 'grown = [grown, grown].join("") + String(grown);'],
  [
    'a list that holds itself many times',
    'let grown = [];',
    'grown = [...grown, ...grown, grown];',
  ],
])('%s cannot run away with the search for a fix', async (_, start, step) => {
  const source = `export function find(array, value) {
  ${start}
  for (let pass = 0; pass < 2; pass++) ${step}
  return grown;
}`;
  const { status, findings } = await gradeSource(source, 'binary-search', 'solution.js');
  expect([status, findings[0].code, findings[0].fix]).toEqual(['fail', 'wrong-answer', undefined]);
});
