import { expect, test } from 'vitest';
import { gradeSource, known } from '../../dev/testing/solutions.js';
import { PLAIN } from '../../report/terminal/terminal.js';
import { submissionText } from '../../report/terminal/text.js';
import { fitToScreen } from './fit-to-screen.js';

test('a small screen keeps the first failure, with its line and its hint', async () => {
  const result = await gradeSource(known('binary-search/linear-scan/middle-is-last.ts'));
  const text = submissionText({ ...result, path: 'a.ts' }, PLAIN);
  expect(fitToScreen(text, { rows: 60, columns: 80 })).toBe(text);

  const fitted = fitToScreen(text, { rows: 16, columns: 80 });
  expect(fitted.trimEnd().split('\n').length).toBeLessThanOrEqual(16);
  expect(fitted).toContain(result.findings[0].message.slice(0, 30));
  expect(fitted).toContain(`solution.ts:${result.findings[0].line}`);
  expect(fitted).toContain(result.findings[0].hint.slice(0, 30));
  expect(fitted).toMatch(/shortened to fit/);
});

test('later findings give way before the picture of the first', () => {
  const first = 'a.ts\n\n✗ answers   one\n\n  probe 1  ●\n\n  a hint';
  const text = `${first}\n\n✗ halving   two\n\n  more\n\nIt does not pass yet.\n`;
  expect(fitToScreen(text, { rows: 9, columns: 80 })).toMatch(new RegExp(`^${first}\n…`));
});
