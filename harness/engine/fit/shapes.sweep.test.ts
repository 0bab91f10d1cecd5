import { describe, expect, test } from 'vitest';
import { BOUNDED, fn, gradeOwnShape, HALF_OPEN, LOOP, SCAN } from '../../dev/testing/own-shapes.js';
import { verdictOf } from '../results/verdict.js';

const absent = (signal) => fn('bs', LOOP.replace('return -1;', signal));
const holding = (making, body = LOOP) =>
  `class S {\n constructor(a) { ${making} }\n find(x) {\n const { a } = this;\n ${body} }\n}`;
const ENDLESS = fn('bs', LOOP.replace('m + 1', 'm'));

describe('a sound search passes, and is said to be called as', () => {
  test.each([
    ['bs(x, a)', fn('bs', LOOP.replace('let lo', 'lo'), 'x, a')],
    ['go(0, a.length - 1, x, a)', BOUNDED.replace(/go\(a, x, (.*?)\)/g, 'go($1, x, a)')],
    ['go(a, x, 0, a.length)', HALF_OPEN],
    ['bs(a, a.length, x)', fn('bs', LOOP.replace('a.length', 'n'), 'a, n, x')],
    ['bs(a, x, f)', fn('bs', LOOP.replace('a[m] < x', 'f(a[m], x) < 0'), 'a, x, f')],
    ['bs(a)(x)', `const bs = (a) => (x) => { ${LOOP} };`],
    ['default(a, x)', `module.exports = ${fn('')}`],
    ['All.bs(a, x)', `class All { static bs(a, x) { ${LOOP} } }`],
    ['array.bs(x)', `Array.prototype.bs = ${fn('', `const a = this; ${LOOP}`, 'x')}`],
    ['new S(a).find(x)', holding('this.a = a;')],
    ['new S(a).find(x)', holding('this.a = [...a].sort((p, q) => p - q);')],
    ['new S(a).find(x)', `function S(a) { this.find = ${fn('', LOOP, 'x')} }`],
    [
      'Object.assign(shelf, { a: array }).find(x)',
      `const shelf = { a: [1, 2], find(x) { const { a } = this; ${LOOP} } };`,
    ],
    [
      'Object.assign(new S(), { a: array }).find(x)',
      holding('this.a = []; this.size = 0;', LOOP.replace('a.length', 'this.size')).replace(
        '(a)',
        '()',
      ),
    ],
    ['inner(a, x)', `function main() { ${fn('inner')} }\nmain();`],
    ['early(a, x)', `const text = require('fs').readFileSync(0);\nconst early = ${fn('')}`],
    ['waits(a, x)', `export ${fn('waits')}waits([1], await ask());`],
  ])('%s', async (call, source) => {
    expect(await gradeOwnShape(source)).toMatchObject({ status: 'pass', gradedAs: { call } });
  });
});

describe('a sound search passes, and is said to answer', () => {
  test.each([
    ['an index, or undefined', absent('')],
    ['an index, or -2', absent('return -2;')],
    ['an index, or NaN', absent('return NaN;')],
    ['an index, or false', absent('return false;')],
    ['an index, or a message', absent("return x + ' is not there';")],
    ['an index, or an error', absent("throw new RangeError('no ' + x + ' in there');")],
    ['an index, or -(insertion point) - 1', absent('return ~lo;')],
    ['an index, or the insert position', absent('return lo;')],
    [
      'an index, or -1, in an array of strings',
      fn('bs', LOOP.replace('a[m] < x', 'a[m].localeCompare(x) === -1')),
    ],
    ['true or false', absent('return false;').replace('return m', 'return true')],
  ])('%s', async (answer, source) => {
    expect(await gradeOwnShape(source)).toMatchObject({ status: 'pass', gradedAs: { answer } });
  });
});

describe('no reading passes a search that', () => {
  test.each([
    ['says "absent" with 0', absent('return 0;'), 'wrong-answer'],
    ['says `undefined` of the last candidate', absent('').replace('<=', '<'), 'wrong-answer'],
    [
      'is handed the wrong end by its own demo',
      `${HALF_OPEN}const d = [1, 2];\ngo(d, 2, 0, d.length - 1);`,
      'wrong-answer',
    ],
    [
      'has a wrong default for a bound',
      BOUNDED.replace('if (lo', 'lo ??= 1; hi ??= a.length - 1; if (lo'),
      'wrong-answer',
    ],
    [
      'has a faulty wrapper',
      `${BOUNDED}const search = (a, x) => go(a, x, 1, a.length - 1);`,
      'wrong-answer',
    ],
    [
      'has a wrapper that returns nothing',
      BOUNDED + fn('solve', 'go(a, x, 0, a.length - 1);'),
      'wrong-answer',
    ],
    [
      'hides a wrong index behind `contains`',
      `${fn('binarySearch', LOOP.replace('return m', 'return lo'))}const contains = (a, x) => binarySearch(a, x) >= 0;`,
      'wrong-answer',
    ],
    [
      'reads nothing, beside a working scan',
      fn('one', SCAN) + fn('two', LOOP.replace('length', 'lenght')),
      'wrong-answer',
    ],
    [
      'scans under the name of a binary search',
      fn('binarySearch', SCAN) + fn('other'),
      'linear-scan',
    ],
    [
      'looks in a map that its constructor made',
      holding(
        'this.a = a; this.at = new Map(a.map((v, i) => [v, i]));',
        'return this.at.get(x) ?? -1;',
      ),
      'linear-scan',
    ],
    [
      'never ends, in its demo too',
      `${ENDLESS}const at = bs([1, 2], 2);\nconsole.log(bs([1, 2], 2));`,
      'never-ends',
    ],
    [
      'never ends, in a demo inside `main`',
      `function main() { ${ENDLESS} const at = bs([1, 2], 2); }\nmain();`,
      'never-ends',
    ],
  ])('%s', async (_, source, verdict) => {
    const result = await gradeOwnShape(source);
    expect([result.status, verdictOf(result)]).toEqual(['fail', verdict]);
    expect(result.searches).toBeGreaterThan(0);
  });

  test('says "absent" in two ways', async () => {
    const { findings } = await gradeOwnShape(fn('bs', `if (!a.length) return null;\n${LOOP}`));
    expect(findings).toMatchObject([{ cause: 'two-signals', example: { call: 'bs([], 1)' } }]);
  });
});

test('an example is the call that the author would make', async () => {
  const { findings } = await gradeOwnShape(BOUNDED.replace('lo > hi', 'lo >= hi'));
  expect(findings[0].detail).toBe('go([6], 6, 0, 0) should return 0, but it returned -1.');
});

test('a fault is repaired in the source as it was written, past a demo that never ends', async () => {
  const { findings } = await gradeOwnShape(`${ENDLESS}console.log(bs([1, 2], 2));`);
  expect(findings[0]).toMatchObject({
    line: 6,
    fix: { passes: true, edits: [{ after: '    if (a[m] < x) lo = m + 1;' }] },
  });
});

test('the others are named, and one of them can be chosen', async () => {
  const source = `${fn('linearSearch', SCAN)}${BOUNDED}const find = (a, x) => go(a, x, 0, a.length - 1);`;
  expect((await gradeOwnShape(source)).gradedAs).toMatchObject({
    function: 'find',
    passedOver: ['linearSearch'],
  });
  expect(verdictOf(await gradeOwnShape(source, { function: 'linearSearch' }))).toBe('linear-scan');
  expect((await gradeOwnShape(source, { function: 'go' })).gradedAs.function).toBe('go');
  const [finding] = (await gradeOwnShape(source, { function: 'absent' })).findings;
  expect(finding.message).toMatch(/no function `absent`: it has `linearSearch\(a, x\)`, `go/);
});

test.each([
  [absent("return 'no';").replace('return m', "return 'Found at ' + m"), /returns a sentence/],
  [absent('').replace('return m', 'return console.log(m)'), /prints, and returns nothing/],
  [absent('return null;').replace('return m', 'return { lo, m, hi }'), /returns an object/],
  ['const add = (p, q) => p + q;', /no search was found among its functions: `add\(p, q\)`/],
  ['console.log(1);', /defines no function/],
])(
  'where nothing fits, it says what was found and what can be graded: %#',
  async (source, message) => {
    expect(await gradeOwnShape(source)).toMatchObject({
      status: 'error',
      findings: [
        {
          message: expect.stringMatching(message),
          hint: expect.stringContaining('an index, a boolean or an insert position'),
        },
      ],
    });
  },
);

describe("with an exercise, the question is that exercise's", () => {
  const BOUNDARY = (test, first, last) => `let lo = ${first}, hi = ${last};
    while (lo < hi) { const m = Math.floor((lo + hi) / 2); if (${test}) hi = m; else lo = m + 1; }`;
  const ROTATED = LOOP.replace(
    'a[m] < x',
    'a[m] >= a[0] ? x > a[m] || x < a[0] : x > a[m] && x < a[0]',
  );

  test.each([
    ['binary-search', absent('return null;'), 'accepted'],
    ['binary-search', absent('return lo;'), 'wrong-answer'],
    ['insertion-point', fn('bs'), 'wrong-answer'],
    [
      'insert-position',
      fn('place', `${BOUNDARY('a[m] >= x', 0, 'a.length')} return lo;`, 'x, a'),
      'accepted',
    ],
    ['insert-position', fn('bs'), 'wrong-answer'],
    [
      'last-below',
      fn('below', `${BOUNDARY('a[m] >= x', 0, 'a.length')} return lo ? lo - 1 : null;`),
      'accepted',
    ],
    ['search-between', HALF_OPEN, 'accepted'],
    [
      'first-bad-version',
      `var solution = (isBad) => (n) => { ${BOUNDARY('isBad(m)', 1, 'n')} return lo; };`,
      'accepted',
    ],
    [
      'peak-element',
      fn('top', `${BOUNDARY('a[m] > a[m + 1]', 0, 'a.length - 1')} return lo;`, 'a'),
      'accepted',
    ],
    ['rotated-array', fn('seek', ROTATED.replace('-1;', 'null;'), 'x, a'), 'accepted'],
    ['rotated-array', fn('bs'), 'wrong-answer'],
  ])('%s %#', async (slug, source, verdict) => {
    expect(verdictOf(await gradeOwnShape(source, { slug }))).toBe(verdict);
  });
});
