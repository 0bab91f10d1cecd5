import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { BOUNDED, fn, gradeOwnShape, LOOP, SCAN } from '../../dev/testing/own-shapes.js';
import { scratch } from '../../dev/testing/scratch.js';
import { grade } from '../../index.js';
import { knownProblems } from '../../load/track/known-problems.js';
import { filesOf, shippedTrack } from '../../load/track/track.js';
import { assumptionsOf } from '../results/graded-as.js';
import { scoreOf } from '../results/score.js';

const boundary = (test, first, last, answer = 'lo') => `let lo = ${first}, hi = ${last};
  while (lo < hi) { const m = Math.floor((lo + hi) / 2); if (${test}) hi = m; else lo = m + 1; }
  return ${answer};`;
const ROTATED = LOOP.replace(
  'a[m] < x',
  'a[m] >= a[0] ? x > a[m] || x < a[0] : x > a[m] && x < a[0]',
);
const TURN = boundary('a[m] <= a[hi]', 0, 'a.length - 1');
const PEAK = boundary('a[m] > a[m + 1]', 0, 'a.length - 1');
const UPPER = boundary('a[m] > x', 0, 'a.length');
const FIRST_BAD = boundary('bad(m)', 1, 'n');
const REVERSED = LOOP.replace('a[m] < x', 'a[m] > x');
const BY_ID = LOOP.replaceAll('a[m]', 'a[m].id');
const EDGE = fn('edge', boundary('a[m] >= x', 0, 'a.length'));
const ends = (answer) =>
  `${EDGE}${fn('f', `const i = edge(a, x), j = edge(a, x + 1) - 1; return ${answer};`)}`;
const PYTHON = `    lo, hi = 0, len(a) - 1
    while lo <= hi:
        m = (lo + hi) // 2
        if a[m] == x:
            return m
        if a[m] < x:
            lo = m + 1
        else:
            hi = m - 1
    return -1
`;

const graded = (source) =>
  gradeOwnShape(source, { file: /^(def|class \w+:)/m.test(source) ? 'mine.py' : 'mine.js' });

describe.each(knownProblems())('as $slug, with no name to go by', ({ slug, functions }) => {
  const folder = join(filesOf(shippedTrack, slug).knownSolutions, 'accepted');
  const [name] = Object.keys(functions);
  const names = new RegExp(`(?<!\\.)\\b${name.replace(/[A-Z]/g, '_?$&')}\\b`, 'gi');
  test.each(readdirSync(folder).filter((file) => /\.(ts|js|py)$/.test(file)))(
    '%s passes',
    async (file) => {
      const source = readFileSync(join(folder, file), 'utf8')
        .replace(/^\s*(\/\/|#).*/gm, '')
        .replace(names, 'solve');
      const result = await gradeOwnShape(source, { file: file.replace(/.*\./, 'mine.') });
      expect([result.exercise, result.status]).toEqual([slug, 'pass']);
    },
  );
});

test.each([
  [
    'rotated-array: f(ring, x)',
    'an index, or -1',
    fn('f', ROTATED.replace(/\ba\b/g, 'ring'), 'ring, x'),
  ],
  [
    'rotated-array: f(a, x)',
    'true or false',
    fn('f', ROTATED.replace('return m', 'return true').replace('-1;', 'false;')),
  ],
  ['rotated-array: f(a, x)', 'an index, or -1', fn('f', ROTATED.replaceAll('a[0]', 'a.at(0)'))],
  ['rotated-array: f(a, x)', 'an index, or -1', fn('binarySearch') + fn('f', ROTATED)],
  ['rotated-minimum: f(a)', 'the index of the least value', fn('f', TURN, 'a')],
  [
    'binary-search: f(a, guess)',
    'an index, or -1',
    fn('f', LOOP.replace(/\bx\b/g, 'guess'), 'a, guess'),
  ],
  [
    'peak-element: f(a)',
    'the value of a peak',
    fn('f', PEAK.replace('return lo', 'return a[lo]'), 'a'),
  ],
  ['first-bad-version: f(bad)(n)', 'a number', `const f = (bad) => (n) => { ${FIRST_BAD} };`],
  [
    'first-bad-version: f(n)',
    "a number, with the grader's predicate as bad",
    `const bad = (v) => v > 3;\n${fn('f', FIRST_BAD, 'n')}`,
  ],
  ['equal-range: f(a, x)', '[first, last], or [-1, -1]', ends('i > j ? [-1, -1] : [i, j]')],
  [
    'equal-range: f(a, a.length, x)',
    '[first, last], or [-1, -1]',
    fn('edge', boundary('a[m] >= x', 0, 'n'), 'a, n, x') +
      fn(
        'f',
        'const i = edge(a, n, x), j = edge(a, n, x + 1) - 1; return i > j ? [-1, -1] : [i, j];',
        'a, n, x',
      ),
  ],
  ['equal-range: f(a, x)', '[first, last], or null', ends('i > j ? null : { from: i, to: j }')],
  [
    'binary-search: f(a, x)',
    'an index, or -1, in a descending array',
    `${fn('f', REVERSED)}f([9, 5, 1], 5);`,
  ],
  [
    'binary-search: f(a, x).id',
    'the element, or -1, in an array of records by id',
    fn('f', BY_ID.replace('return m', 'return a[m]')),
  ],
  [
    'binary-search: f(x)',
    "an index, or -1, in an array of strings, with the grader's array as a",
    `const a = ['ant', 'bee'];\n${fn('f', LOOP, 'x')}`,
  ],
  [
    'binary-search: f(a, x)',
    'a position counted from 1, or 0',
    fn('f', LOOP.replace('return m', 'return m + 1').replace('-1;', '0;')),
  ],
  [
    'binary-search: f(a, x).at',
    'an index, or -1',
    fn(
      'f',
      LOOP.replace('return m', 'return { found: true, at: m }').replace(
        '-1;',
        '{ found: false, at: -1 };',
      ),
    ),
  ],
  [
    'binary-search: f(a, x)',
    'an index, or -1',
    fn(
      'f',
      LOOP.replace('while', 'const up = a[lo] < a[hi];\nwhile').replace(
        'a[m] < x',
        'up === a[m] < x',
      ),
    ),
  ],
  [
    'binary-search: f(a, x)',
    'an index, or -1, in an array of strings',
    `def f(a, x):\n${PYTHON.replace('a[m] <', 'a[m].lower() <')}`,
  ],
  [
    'binary-search: f(a, x)',
    'an index, or -1, in an array of records by title',
    `def f(a, x):\n${PYTHON.replaceAll('a[m]', 'a[m].title')}`,
  ],
  [
    'binary-search: f(a, x)[1]',
    'an index, or None',
    `def f(a, x):\n${PYTHON.replace('return m', 'return True, m').replace('return -1', 'return False, None')}`,
  ],
])('it passes as %s, answering %s: %#', async (call, answer, source) => {
  const { status, gradedAs } = await graded(source);
  expect([status, ...assumptionsOf(gradedAs).slice(0, 2)]).toEqual([
    'pass',
    `Graded as ${call}`,
    `Answers: ${answer}`,
  ]);
});

test.each([
  ['binary-search', 'has a reversed comparison', fn('f', REVERSED)],
  ['binary-search', 'has one, and ascending data', `${fn('f', REVERSED)}f([1, 5, 9], 5);`],
  [
    'binary-search',
    'has one, on records',
    fn('f', BY_ID.replace('.id <', '.id >').replace('return m', 'return a[m]')),
  ],
  ['binary-search', 'does not round', fn('f', LOOP.replace('Math.floor', ''))],
  ['binary-search', 'does not halve', fn('search', LOOP.replace(' / 2', ''))],
  ['binary-search', 'scans, which suits a rotated array too', fn('f', SCAN)],
  [
    'binary-search',
    'returns the element beside -1',
    fn('f', LOOP.replace('return m', 'return a[m]')),
  ],
  ['binary-search', 'stops at any match, though named for the first', fn('findFirst')],
  ['binary-search', 'stands beside a sound one', fn('binarySearch', REVERSED) + fn('other')],
  [
    'rotated-array',
    'is right only where there is no turn',
    fn('f', ROTATED.replace(' && x < a[0]', '')),
  ],
  [
    'rotated-array',
    'is a plain search under its title',
    `// Search in Rotated Sorted Array\n${fn('search')}`,
  ],
  ['rotated-array', 'is a plain search under its number', `// LeetCode #33\n${fn('search')}`],
  ['insert-position', 'is an upper bound under its name', fn('searchInsert', UPPER)],
  ['equal-range', 'has a sound helper and a wrong end', ends('i > j ? [-1, -1] : [i, j - 1]')],
  [
    'peak-element',
    'goes downhill under its name',
    fn('findPeak', PEAK.replace('] > a', '] < a'), 'a'),
  ],
  [
    'first-bad-version',
    'never calls its predicate',
    fn('f', FIRST_BAD.replace('bad(m)', 'isBad[m]'), 'n, isBad'),
  ],
  ['binary-search', 'sorts as text first', fn('f', `a.sort();\n${LOOP}`)],
  [
    'binary-search',
    'filters, which suits a rotated array too',
    fn(
      'f',
      'const p = a[a.length >> 1];\nreturn a.length > 0 && (p === x || f(a.filter((v) => (x < p ? v < p : v > p)), x));',
    ),
  ],
  ['binary-search', 'has a word of another problem in its name', fn('guessIndex', REVERSED)],
  [
    'binary-search',
    'makes its index text',
    fn('f', LOOP.replace(/Math.floor(\(.*2\))/, '$1.toFixed(0)')),
  ],
  [
    'binary-search',
    'logs its steps, and returns nothing',
    fn(
      'search',
      `const go = () => { ${LOOP.replace('if (', "console.log('at', m); if (")} };\ngo();`,
    ),
  ],
  [
    'rotated-minimum',
    'compares with the wrong end',
    fn('minOfRotated', boundary('a[m] < a[lo]', 0, 'a.length - 1', 'a[lo]'), 'a'),
  ],
  [
    'rotated-minimum',
    'is faulty, and gives an index too',
    fn('findMin', TURN.replace('<=', '>'), 'a'),
  ],
  [
    'rotated-array',
    'is seldom right, but steers by both bounds',
    fn(
      'search',
      LOOP.replace('a[m] < x', 'a[lo] <= a[m] ? x > a[m] && x < a[lo] : x > a[m] && a[hi] >= x'),
    ),
  ],
  [
    'binary-search',
    'prints "absent" of everything',
    fn('search', LOOP.replace('<=', '> 99 +').replace('return -1', 'console.log(null)')),
  ],
  ['first-bad-version', 'never ends', fn('f', FIRST_BAD.replace('m + 1', 'm'), 'n, bad')],
])('it fails as %s when it %s', async (slug, _, source) => {
  const { exercise, status } = await graded(source);
  expect([exercise, status]).toEqual([slug, 'fail']);
});

test.each([
  [/finds the first element above the target/, ['insert-position'], fn('f', UPPER)],
  [/as if it counted from 1/, ['binary-search'], fn('f', LOOP.replace('return m', 'return m + 1'))],
  [
    /its own call gives it a rotated one/,
    ['rotated-array', 'binary-search'],
    `${fn('f')}f([5, 7, 1, 3], 1);`,
  ],
  [
    /seldom right/,
    ['rotated-minimum', 'peak-element'],
    fn('f', PEAK.replace('] > a', '] < a'), 'a'),
  ],
  [
    /as if it counted from 1/,
    ['binary-search'],
    `${fn('f', REVERSED.replace('return m', 'return m + 1'))}f([9, 5, 1], 5);`,
  ],
  [/not what its name asks/, ['rotated-minimum'], fn('findMin', TURN, 'a')],
  [
    /as if they were rotated/,
    ['rotated-array', 'binary-search'],
    fn('search', LOOP.replace('a[m] < x', 'a[m] < a[lo]')),
  ],
  [/in a file that names another/, ['binary-search'], `// LeetCode 702\n${fn('f')}`],
  [/counts the matches/, undefined, EDGE + fn('count', 'return edge(a, x + 1) - edge(a, x);')],
  [
    /halves something other/,
    undefined,
    fn('f', boundary('a.reduce((t, v) => t + Math.ceil(v / m), 0) <= x', 1, 1000)),
  ],
  [/reads no array and asks no question/, undefined, fn('f', boundary('m * m >= n', 0, 'n'), 'n')],
  [
    /is no array/,
    undefined,
    'def search(node, x):\n    while node and node.key != x:\n        node = node.left if x < node.key else node.right\n    return node\n',
  ],
  [
    /does not take the inputs/,
    undefined,
    fn('firstBadVersion', boundary('a[m]', 0, 'a.length - 1'), 'a'),
  ],
  [
    /is a script/,
    undefined,
    `const a = [1, 2], x = +prompt();\n${LOOP.replace(/return (m|-1)/g, '{ alert($1); lo = 9; }')}`,
  ],
])('there is no verdict and no mark: %s', async (message, mightBe, source) => {
  const result = await graded(source);
  expect(result.findings[0].message).toMatch(message);
  expect([result.status, scoreOf(result), result.mightBe]).toEqual(['error', undefined, mightBe]);
});

test.each([
  ['pass', 11, /an array that is not sorted/, `${fn('f')}f([7, 1, 9, 3], 7);`],
  [
    'fail',
    10,
    /gives the last index where `go` takes the length/,
    `${BOUNDED.replace('lo > hi', 'lo >= hi').replace('m - 1', 'm')}\n\nconst d = [1, 2];\ngo(d, 2, 0, d.length - 1);`,
  ],
  ['pass', 12, /an array that is not sorted/, `def f(a, x):\n${PYTHON}print(f([7, 1, 9, 3], 7))\n`],
])('a %s has a note on line %i: %s', async (status, line, message, source) => {
  const result = await graded(source);
  expect([result.status, result.findings.at(-1)]).toMatchObject([
    status,
    { code: 'own-call', line, message: expect.stringMatching(message) },
  ]);
  expect(result.findings.filter((finding) => finding.fix || finding.line !== line)).toEqual([]);
});

test('a faulty search for a peak that returns an index is read so', async () => {
  const { gradedAs } = await graded(fn('peak', PEAK.replace('] > a', '] < a'), 'a'));
  expect(gradedAs.answer).toBe('the index of a peak');
});

test('a broken search is given its bounds where its own call puts them', async () => {
  const body = `if (lo < hi) return -1;
    const m = (lo + hi) >> 1;
    if (a[m] === x) return m;
    return a[m] > x ? bs(a, lo, m - 1) : bs(a, m + 1, hi, x);`;
  const { gradedAs } = await graded(`${fn('bs', body, 'a, lo, hi, x')}bs([1, 3, 7], 0, 2, 7);`);
  expect(gradedAs.call).toBe('bs(a, 0, a.length - 1, x)');
});

test('an array that the file sorts before its call earns no note', async () => {
  const source = `def f(a, x):\n${PYTHON}d = [7, 1, 9, 3]\nbubble_sort(d)\nprint(f(d, 7))\n`;
  expect(await graded(source)).toMatchObject({ status: 'pass', findings: [] });
});

test.each([
  [
    'only the empty array fails',
    fn('f', boundary('a[m] >= x', 0, 'a.length - 1', 'a[lo] >= x ? lo : lo + 1')),
  ],
  [
    'it searches `a`, not the `list` that it is given',
    `const a = [1, 2, 3];\n${fn('binarySearch', LOOP, 'list, x')}`,
  ],
])('it says: %s', async (message, source) => {
  expect((await graded(source)).findings[0]).toMatchObject({ severity: 'fail', message });
});

test('the command that is printed for a doubtful file grades it', async () => {
  const cwd = scratch({ 'solution.js': fn('f', UPPER) });
  const { stdout } = await probemark(['grade', 'solution.js'], { cwd });
  const [, command] = /^ {2}probemark (grade .*)$/m.exec(stdout);
  expect((await probemark(command.split(' '), { cwd })).stdout).toMatch(
    /Graded as insert-position: f\(a, x\).*does not pass/s,
  );
});

test('--input takes the arguments of the problem that it solves', async () => {
  const cwd = scratch({ 'solution.js': fn('f', PEAK, 'a') });
  const { stdout, status } = await probemark(['grade', 'solution.js', '--input', '[1, 4, 2]'], {
    cwd,
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('Graded as peak-element: f(a)')]);
});

test('a class settles a doubtful file, and one that solves another problem is pointed out', async () => {
  const lower = fn('f', UPPER.replace('> x', '>= x'));
  const files = {
    'a.js': lower,
    'b.js': lower,
    'c.js': lower,
    'd.js': fn('f', UPPER),
    'e.js': fn('f'),
  };
  const { submissions } = await grade(scratch(files));
  expect(submissions.slice(3)).toMatchObject([
    { exercise: 'insert-position', status: 'fail', score: 50 },
    { exercise: 'binary-search', status: 'pass', findings: [{ code: 'unlike-the-class' }] },
  ]);
});

test('results with these notes and doubts can be stored, and handed back', async () => {
  const files = {
    'class/a.js': `${fn('f')}f([7, 1, 9, 3], 7);`,
    'class/b.js': fn('f'),
    'class/c.js': fn('f'),
    'class/d.js': fn('f', UPPER),
    'class/e.js': fn('f', PEAK, 'a'),
  };
  const cwd = scratch(files);
  await probemark(['grade', 'class', '--format', 'json', '-o', 'results.json'], { cwd });
  const { stdout, stderr } = await probemark(['hand-back', 'results.json', '-o', 'out'], { cwd });
  expect(stdout + stderr).toMatch(/not plain which problem.*graded as peak-element/s);
});
