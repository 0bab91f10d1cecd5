import { expect, test, vi } from 'vitest';
import { gradeSource, known } from '../../dev/testing/solutions.js';
import { pictureOf } from './picture.js';
import { coloursFor, PLAIN } from './terminal.js';

async function pictureFor(path, slug) {
  const { findings } = await gradeSource(known(`${slug}/${path}`), slug);
  return pictureOf(findings[0].example, PLAIN);
}

test('a stuck search shows the read that it keeps making', async () => {
  const lines = await pictureFor('never-ends/stuck-window.ts', 'binary-search');
  expect(lines.slice(-4, -1)).toEqual([
    expect.stringMatching(/^ {2}again +●/),
    expect.stringContaining('are the same at each read'),
    '  … and so on',
  ]);
});

test('a search of billions of elements zooms in on its window, within 80 columns', async () => {
  const lines = await pictureFor('wrong-answer/signed-shift.ts', 'huge-array');
  expect(lines[1]).toMatch(/^ {2}probe 1 +0 ─+●─+ 1,07\d,\d{3},\d{3} +at 53/);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
});

test('a long picture skips ahead to the read that goes wrong', async () => {
  const whole = await pictureFor('wrong-answer/or-zero.ts', 'huge-array');
  const lines = whole.filter((line) => !/^ +(\w+=|↑|then )|^ {13}\S/.test(line));
  expect(lines).toHaveLength(12);
  expect([lines[4], lines[10]]).toEqual(['  ⋮', expect.stringContaining('at -2,147,483,648')]);
});

test.each([
  [{ isTTY: true }, '', true],
  [{ isTTY: true }, '1', false],
  [{}, '', false],
])('the stream %o with NO_COLOR="%s" gets colour: %s', (stream, noColour, isColoured) => {
  vi.stubEnv('NO_COLOR', noColour);
  vi.stubEnv('TERM', 'xterm');
  expect(coloursFor(stream).red('x') !== 'x').toBe(isColoured);
});
