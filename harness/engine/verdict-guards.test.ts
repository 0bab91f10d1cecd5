// Each clause of the verdict, held by a real solution that only that clause tells apart.
import { expect, test } from 'vitest';
import { fn, gradeOwnShape, LOOP, SCAN } from '../dev/testing/own-shapes.js';
import { gradeSource, known } from '../dev/testing/solutions.js';
import { withEdits } from './results/edits.js';

const FIND = LOOP.replace('return -1', "throw new Error('Value not in array')");
const gradeFind = (body) => gradeSource(`export ${fn('find', body)}`);

test("a sound search fails if it writes to the caller's array", async () => {
  const { status, checks } = await gradeFind(
    FIND.replace('return m;', '{ a[m] = x + 1; return m; }'),
  );
  expect([status, checks]).toEqual(['fail', { answers: 'pass', halving: 'pass', input: 'fail' }]);
});

test('a search within its budget on every call fails if its mean is over the limit', async () => {
  const source = known('interpolation-search/too-many-reads/only-halves.ts');
  const { status, findings } = await gradeSource(source, 'interpolation-search');
  expect([status, findings[0].cause]).toEqual(['fail', 'mean-too-high']);
});

test('a search that guesses the last candidate of a long array, unread, fails', async () => {
  // The adversary's are the only searches whose target is twice the length, plus two.
  const guess = 'if (lo === hi && a.length > 1000 && x === 2 * a.length + 2) return m;';
  const { status, checks } = await gradeFind(FIND.replace('if (a[m] === x)', `${guess}\n$&`));
  expect([status, checks.answers]).toEqual(['fail', 'fail']);
});

test.each([
  ['a sound one after a scan', fn('linearSearch', SCAN) + fn('binarySearch'), 'pass'],
  ['a sound one before a scan', fn('binarySearch') + fn('linearSearch', SCAN), 'pass'],
  [
    'a wrong one beside a right scan',
    fn('linearSearch', SCAN) + fn('binarySearch', LOOP.replace('lo <= hi', 'lo < hi')),
    'fail',
  ],
])('of two functions, the binary search is graded: %s', async (_, source, status) => {
  expect(await gradeOwnShape(source)).toMatchObject({
    status,
    gradedAs: { function: 'binarySearch' },
  });
});

test('a fix is said to pass only if the whole grading passes with it', async () => {
  const slipped = FIND.replace('lo <= hi', 'lo < hi');
  // The slip hides this second fault, which only one search of the whole grading then meets.
  const rare = 'return lo === hi && a.length === 27 && m === 3 ? 9 : m;';
  const claims = [];
  for (const body of [slipped, slipped.replace('return m;', rare)]) {
    const { findings, sources } = await gradeFind(body);
    const { fix } = findings[0];
    const fixed = fix?.passes && (await gradeSource(withEdits(sources, fix.edits)[0].text));
    claims.push(fixed ? fixed.status : 'no claim');
  }
  expect(claims).toEqual(['pass', expect.stringMatching(/^(pass|no claim)$/)]);
});
