import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { CLI, probemark } from '../../dev/testing/command.js';
import { scratch, writeFiles } from '../../dev/testing/scratch.js';
import { known } from '../../dev/testing/solutions.js';
import { UserError } from '../../engine/user-error.js';
import { loadExercise } from '../../load/track/load-exercise.js';
import { shippedTrack } from '../../load/track/track.js';
import { searchOfText } from './typed-input.js';

const HONEST = known('binary-search/accepted/closed-range.ts');
const SCAN = known('binary-search/linear-scan/forward-loop.ts');
const workspace = (text) => scratch({ 'binary-search.ts': text, 'binary-search.test.ts': '' });

describe('grade --input', () => {
  const exercise = loadExercise(shippedTrack, 'binary-search');

  test('draws a passing search, with the logs between its probes', async () => {
    const cwd = workspace(HONEST.replace('if (', "console.log('at', middle);\nif ("));
    const { status, stdout } = await probemark(['grade', '--input', '[1, 3, 5], 5'], { cwd });
    expect(stdout).toMatch(/log │ at 1\n {2}probe 1 .*\n {2}log │ at 2\n {2}probe 2 .*a match/);
    expect(stdout).toContain('✓ The answer is right, after 2 probes');
    expect(status).toBe(0);
  });

  test("takes a Python solution's call in its own names and literals", async () => {
    const cwd = scratch({ 'equal_range.py': known('equal-range/accepted/two_searches.py') });
    const args = ['grade', 'equal_range.py', '--input', 'equal_range((1, 2, 2), 2)'];
    const { status, stdout } = await probemark(args, { cwd });
    expect(stdout).toMatch(/^equal_range\(\[1, 2, 2\], 2\) returned \[1, 3\]/);
    expect(status).toBe(0);
  });

  test('draws a failing search, and exits 1', async () => {
    const input = '{ "length": 1000, "first": 0, "step": 2 }, 900';
    const { status, stdout } = await probemark(['grade', '--input', input], {
      cwd: workspace(SCAN),
    });
    expect(stdout).toMatch(/probe 2 .*off-centre/);
    expect(status).toBe(1);
  });

  test.each([
    'find([1, 3], 3)',
    'find([1, 3], 3);',
    '{ "value": 3, "array": [1, 3] }',
    '{value:3,array:[1,3]}',
  ])('also takes %s', (text) => {
    expect(searchOfText(exercise, text)).toEqual(searchOfText(exercise, '[1, 3], 3'));
  });

  test.each([
    [
      'binary-search',
      '{ length: 9, first: -4, step: 2 }, −2',
      '{ "length": 9, "first": -4, "step": 2 }, -2',
    ],
    [
      'insertion-point',
      `search(['a, b', 'it\\'s'], 'say "x"');`,
      '["a, b", "it\'s"], "say \\"x\\""',
    ],
    [
      'comparator-search',
      'search([true, false], true, descending)',
      '[true, false], true, "descending"',
    ],
    ['guess-number', 'guessNumber(10, (n) => Math.sign(6 - n))', '10, {"secret": 6}'],
    ['guess-number', 'guess_number(10, lambda n: (n < 6) - (n > 6))', '10, {"secret": 6}'],
    ['first-bad-version', '7, lambda version: version >= 5', '7, {"trueFrom": 5}'],
    ['search-matrix', 'searchMatrix([[2, 5], [9, 14]], 9);', '[[2, 5], [9, 14]], 9'],
  ])('takes a call as the instructions and messages of %s write it', (slug, written, json) => {
    const other = loadExercise(shippedTrack, slug);
    expect(searchOfText(other, written)).toEqual(searchOfText(other, json));
  });

  test.each([
    ['[3, 1], 3', 'is not sorted at index 1'],
    ['[1, 3]', 'the arguments of find(array, value), such as [6], 6'],
    ['[1 3], 3', 'the arguments of'],
    ['[1, 3], 4 - 1', 'the arguments of'],
    ['3, [1, 3]', 'find(array, value): "array" must be a list'],
  ])('refuses %s', (text, message) => {
    expect(() => searchOfText(exercise, text)).toThrow(message);
  });

  test('reads damaged input, or refuses it in words', () => {
    const text = 'find([1, 3, 5], 3)';
    const piece = fc.constantFrom(
      '',
      ']',
      '[',
      '{',
      '"',
      "'",
      '`',
      '/',
      '-',
      'x',
      ',',
      'null',
      '1e999',
      '\0',
      '], [',
    );
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(4), piece, (at, cut, inserted) => {
        try {
          const damaged = text.slice(0, at) + inserted + text.slice(at + cut);
          expect(searchOfText(exercise, damaged).name).toBe('find');
        } catch (error) {
          expect(error).toBeInstanceOf(UserError);
        }
      }),
      { seed: 5, numRuns: 500 },
    );
  });
});

test('grade in a workspace says which of a .ts and a .js solution it takes', async () => {
  const cwd = workspace(SCAN);
  writeFiles(cwd, { 'binary-search.js': '' });
  const { stdout } = await probemark(['grade'], { cwd });
  expect(stdout).toContain('binary-search.ts was graded, but binary-search.js could');
});

test('grade --watch grades again on each save, and outlives a missing or renamed file', async () => {
  const cwd = workspace(SCAN);
  const child = spawn(process.execPath, [CLI, 'grade', '--watch'], { cwd });
  onTestFinished(() => child.kill());
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (printed += text));
  const prints = async (text) => {
    await vi.waitFor(() => expect(printed).toMatch(text), { timeout: 60_000 });
    printed = '';
  };

  await prints(/does not pass yet.*Watching/s);
  rmSync(join(cwd, 'binary-search.ts'));
  await prints(/not a workspace.*Watching/s);
  // As editors save: to another file, which then takes the place of the first.
  writeFiles(cwd, { 'saving.tmp': "export { find } from './search';", 'search.ts': HONEST });
  renameSync(join(cwd, 'saving.tmp'), join(cwd, 'binary-search.js'));
  await prints(/It passes.*Watching/s);
  writeFiles(cwd, { 'search.ts': SCAN });
  await prints(/does not pass yet.*Watching/s);
  child.kill('SIGINT');
  expect((await once(child, 'exit'))[0]).toBe(process.platform === 'win32' ? null : 130);
});
