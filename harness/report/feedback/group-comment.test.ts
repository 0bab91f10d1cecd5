import { expect, test } from 'vitest';
import { knownResults } from '../../dev/testing/known-results.js';
import { groupByCause } from '../causes.js';
import { commentOf } from './group-comment.js';

const finding = (changes) => ({
  code: 'crashes',
  severity: 'fail',
  cause: 'throws',
  message: 'it throws',
  hint: 'Look.',
  ...changes,
});
const member = (findings, exercise = 'one') => ({ result: { exercise, findings } });
const commentFor = (...changes) =>
  commentOf(groupByCause(changes.map((each) => member([finding(each)])))[0]);

test('groups are by exercise, code and cause: failures first, then the largest', () => {
  const note = finding({ code: 'extra-reads', severity: 'note' });
  const other = finding({ cause: 'other' });
  const groups = groupByCause([
    member([finding(), note]),
    member([other, other, note]),
    member([other, note]),
    member([other], 'two'),
  ]);
  expect(groups.map(({ key, members }) => `${key} ${members.length}`)).toEqual([
    'one/crashes/other 2',
    'one/crashes/throws 1',
    'two/crashes/other 1',
    'one/extra-reads/throws 3',
  ]);
});

test('a comment gives an example only when it is the example of every member', () => {
  const shown = { example: { call: 'f([1])' }, detail: 'f([1]) threw.' };
  expect(commentFor(shown, shown)).toContain('**Example:** `f([1])` threw.');
  expect(commentFor(shown, { ...shown, detail: 'else' })).toContain('follow `f([1])` by hand');
  expect(commentFor(shown, { example: { call: 'f([2])' } })).not.toContain('Example');
});

test('a comment keeps to the clause that all the messages share', () => {
  expect(commentFor({ message: 'it throws: mine' }, { message: 'it throws: yours' })).toBe(
    '**To fix:** it throws.\n\n**Hint:** Look.\n',
  );
});

test('when messages share no clause, the commonest is given as typical, with each hint', () => {
  const common = { message: '2 are left', hint: 'Count.' };
  expect(commentFor({ message: '1 is left' }, common, common)).toBe(
    '**To fix** (a typical case; your details may differ): 2 are left.\n\n**Hint:** Count.\n\n**Or:** Look.\n',
  );
});

test('words that only lead up to the fault do not stand for a group', () => {
  const findings = ['`indexOf`', 'a loop'].map((what) => ({
    message: `after a proper search, ${what} makes a full pass`,
    hint: 'Look again.',
  }));
  expect(commentOf({ findings, typical: findings[0] })).toContain(findings[0].message);
});

test("a group needs one kind of help, and its comment names nobody's own lines", async () => {
  const results = await knownResults(
    'binary-search/never-ends/bounds-keep-middle.js',
    'binary-search/never-ends/stuck-window.ts',
    'binary-search/never-ends/bracket-around-sum.js',
    'binary-search/off-centre/ternary.ts',
  );
  const groups = groupByCause(results.map((result) => ({ result })));
  expect(groups.map(({ members }) => members.map(({ result }) => result.name))).toEqual([
    ['bounds-keep-middle', 'stuck-window'],
    ['bounds-keep-middle'],
    ['bracket-around-sum'],
    ['ternary'],
  ]);
  // As results of earlier releases have it.
  for (const finding of groups[0].findings) finding.hint += ' Line 7 needs a change too.';
  expect(commentOf(groups[0])).not.toMatch(/Line \d/);
});
