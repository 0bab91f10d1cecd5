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

test('a full screen has the verdict, every headline, and as much of the picture as fits', () => {
  const probes = Array.from({ length: 30 }, (_, nth) => `  probe ${nth + 1}  ●`).join('\n');
  const finding = (name) => `✗ ${name}\n\n  an example\n\n${probes}\n\n  a.ts:3\n  hint of ${name}`;
  const findings = ['one', 'two', 'three'].map(finding).join('\n\n');
  const screen = { rows: 21, columns: 80 };
  const fitted = fitToScreen(`a.ts\n\n${findings}\n\nIt does not pass yet.\n`, screen);
  expect(fitted.trimEnd().split('\n')).toHaveLength(21);
  expect(fitted.replace(/( {2}probe .*\n)+/, '')).toMatch(
    /^a.ts\n✗ one\n {2}an example\n {2}a.ts:3\n {2}hint of one\n✗ two\n✗ three\nIt does not pass yet.\n…/,
  );
});
