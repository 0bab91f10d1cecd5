import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../../../dev/testing/scratch.js';
import { PLAIN } from '../../../report/terminal/terminal.js';
import { journalLines } from '../text/journal.js';
import { contentsOf } from './contents.js';
import { JOURNAL_FILE } from './entry.js';
import { keepJournal } from './keep-journal.js';
import { trendOf } from './trend.js';
import { triesIn } from './tries.js';

const STORED = readFileSync(new URL('version-1.jsonl', import.meta.url), 'utf8');
const { entries } = contentsOf(Buffer.from(STORED));
const [FIRST, ...REST] = STORED.split(/(?<=\n)/);
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

function attempt(file, text = 'source') {
  const grading = { sources: [{ file, text }], findings: [] };
  return { file, name: 'chop', technique: 'fold', grading };
}

function textOf(entries) {
  return journalLines({ entries, saved: 0 }, PLAIN).join('\n');
}

test('a stored version-1 journal shows its errors, technique by technique, and their trend', () => {
  expect(textOf(entries)).toMatchInlineSnapshot(`
    "Journal (nothing added to kata-journal.jsonl)
    loop                 ✗✗✗✓  3 failed of 4 tries
      1× does-not-load: syntax error: Expected identifier but found end of file
      1× wrong-answer: the first element is never found, as if the bounds started at
         1
      1× linear-scan: the window shrinks by one on each probe
    slices               ✗✓    1 failed of 2 tries
      1× wrong-answer: the index is relative to a slice, not to the whole array
    recursion on bounds  ✓     no error in 1 try
    generator            ✓     no error in 1 try
    strides              ✓     no error in 1 try
    fold                 ✓     no error in 1 try
    continuations        ✓     no error in 1 try
    Errors are growing rarer: 4 of the first 5 tries failed, and 0 of the last 6."
  `);
});

test.each([
  ['no last newline', STORED.trimEnd(), []],
  ['a byte-order mark', `\ufeff${STORED}`, []],
  ['CRLF', STORED.replaceAll('\n', '\r\n'), []],
  ['blank lines', STORED.replaceAll('\n', '\n \n'), []],
  ['two lines run together', FIRST.trimEnd() + REST.join(''), []],
  ['UTF-16', utf16(STORED), []],
  ['big-endian UTF-16', utf16(STORED).swap16(), []],
  ['UTF-16 cut within a character', utf16(STORED).subarray(0, -1), []],
  ['UTF-8 followed by UTF-16', Buffer.concat([Buffer.from(FIRST), utf16(REST.join(''))]), []],
  ['a half-written last line', STORED + FIRST.slice(0, 60), ['line 12 (damaged)']],
  ['a half-written line before a whole one', FIRST.slice(0, 60) + STORED, ['line 1 (damaged)']],
  ['lines of the wrong shape', `null\n{"version":1}\n${STORED}`, ['lines 1, 2 (damaged)']],
  ['a newer line', `{"version":2}\n${STORED}`, ['line 1 (written by a newer probemark)']],
])('a journal with %s loses nothing, and is only appended to', (_, content, warnings) => {
  const folder = scratch({ [JOURNAL_FILE]: content });
  expect(keepJournal(folder, [attempt('né.ts')], true).saved).toBe(1);

  const again = keepJournal(folder, [attempt('né.ts')], true);
  expect(again.saved).toBe(0);
  expect(again.entries).toEqual([...entries, expect.objectContaining({ file: 'né.ts' })]);
  expect(again.warnings.map((warning) => warning.split('passed over ')[1])).toEqual(warnings);
  const before = Buffer.from(content);
  expect(readFileSync(join(folder, JOURNAL_FILE)).subarray(0, before.length)).toEqual(before);
});

test('random damage costs only the lines that it touches', () => {
  const bytes = Buffer.from(STORED);
  const damage = [fc.nat(bytes.length), fc.nat(80), fc.uint8Array({ maxLength: 20 })];
  fc.assert(
    fc.property(...damage, (at, cut, noise) => {
      const damaged = Buffer.concat([bytes.subarray(0, at), noise, bytes.subarray(at + cut)]);
      const read = contentsOf(damaged).entries;
      expect(read.length).toBeGreaterThanOrEqual(entries.length - 2);
      expect(textOf(read)).toContain('Journal');
    }),
    { seed: 1, numRuns: 150 },
  );
});

test('an edit adds a line, and so does undoing it, but renaming the file does not', () => {
  const folder = scratch();
  const saved = (file, text) => keepJournal(folder, [attempt(file, text)], true).saved;
  const counts = [saved('a.ts', '1'), saved('a.ts', '2'), saved('a.ts', '1'), saved('b.ts', '1')];
  expect(counts).toEqual([1, 1, 1, 0]);
});

test('a journal that cannot be used gives a warning, and this run is still shown', () => {
  const folder = scratch();
  mkdirSync(join(folder, JOURNAL_FILE));
  expect(keepJournal(folder, [attempt('a.ts')], true)).toMatchObject({
    entries: [{ file: 'a.ts' }],
    saved: 0,
    warnings: [expect.stringContaining('this run is not recorded')],
  });
});

test.skipIf(process.platform === 'win32')('nothing is written through a link', () => {
  const folder = scratch({ other: 'mine' });
  symlinkSync(join(folder, 'other'), join(folder, JOURNAL_FILE));
  expect(keepJournal(folder, [attempt('a.ts')], true).warnings[0]).toContain('it is a link');
  expect(readFileSync(join(folder, 'other'), 'utf8')).toBe('mine');
});

test('text from the journal cannot act on the terminal', () => {
  const findings = [{ code: '\x1b[2J', severity: 'fail', cause: '', message: 'a\nb\x07' }];
  const text = textOf([{ ...entries[0], solutions: [{ technique: '\x1b[1m', findings }] }]);
  expect(text).toContain('\\x1b[1m');
  expect(text).toContain('\\x1b[2J: a\\nb\\x07');
});

test("in a file of several solutions, adding one does not count another's error again", () => {
  const findings = [{ code: 'crashes', severity: 'fail', cause: 'a', message: 'a' }];
  const broken = { name: 'chop1', technique: 'loop', findings };
  const added = { name: 'chop2', technique: 'fold', findings: [] };
  const tries = triesIn([[broken], [broken, added]].map((solutions) => ({ file: 'a', solutions })));
  expect(tries.map(({ technique }) => technique)).toEqual(['loop', 'fold']);
});

test.each([
  ['x x x x x . . . .', undefined],
  ['xxxxx.....', undefined],
  ['x x x x . . . x . .', 'rarer'],
  ['. . . . . x x . x x', 'commoner'],
  ['x . x . . . . . . .', 'unclear'],
])('the runs "%s", where x fails, have the trend %s', (runs, direction) => {
  const tries = runs
    .split(' ')
    .flatMap((run, at) => [...run].map((mark) => ({ at, errors: mark === 'x' ? [{}] : [] })));
  expect(trendOf(tries)?.direction).toBe(direction);
});
