import { expect, test } from 'vitest';
import { gradeSource, shippedPlan } from '../../../dev/testing/solutions.js';
import { nodeHost } from '../../../load/host/node-host.js';
import { allMomentsOf } from '../../explain/watch/variables.js';
import { gradeSolution } from '../../grade-solution.js';
import { Detail } from '../../runner.js';
import { openSolution } from '../index.js';

const { exercise, seed, ...plan } = shippedPlan('binary-search');

/** What the instrumented copy does when it looks for the one element of a list, a line for each mark. */
async function story(text) {
  const tree = { entry: 'binary_search.py', read: () => text, resolve: () => undefined };
  const { solution } = await openSolution(nodeHost, tree, exercise, seed);
  solution.sandbox.close();
  const { program, sites } = await solution.program.instrumented();
  const sandbox = program.open(exercise, seed);
  const [{ marks, ending }] = await sandbox.run(plan.canonical, 0, Detail.quiet);
  sandbox.close();
  const moments = allMomentsOf(marks, sites);
  const lines = moments
    .filter(({ kind }) => kind !== 'hand')
    .map(({ kind, site, values }) =>
      [site.place.line, kind, ...values.filter((each) => typeof each === 'string')].join(' '),
    );
  return { lines, moments, ending };
}

test('each line that runs leaves a mark, with the values as Python writes them', async () => {
  const { lines, ending } = await story(`def find(items, value):
    "Halves the list."
    low, high, found = 0, len(items) - 1, None
    while low <= high:
        if items[mid := (low + high) // 2] < value: low = mid + 1
        elif items[mid] == value:
            found = 'é😀'
            print(found)
            break
    for n in range(1): pass
    return mid
`);
  expect(lines).toEqual([
    ...['1 enter 6', '3 set 0 0 None', '4 test true', '4 turn', '5 set 0', '5 test false'],
    ...['6 test true', "7 set 'é😀'", '8 statement', '9 statement', '10 turn'],
    ...['10 set 0', '10 statement', '11 return 0', '1 exit'],
  ]);
  expect(ending).toEqual({ kind: 'returned', value: 0 });
});

test('attributes and the variables of an outer function are followed where they live', async () => {
  const { moments } = await story(`class Solution:
    def find(self, items, value):
        self.__low = 0
        high = 5
        def shrink():
            nonlocal high
            high -= 1
        shrink()
        middle = self.__low + (high - self.__low) // 2
        raise ValueError("value not in array")
`);
  const { variables } = moments.find(({ kind }) => kind === 'throw');
  expect([...variables].map(([name, { value }]) => `${name}=${value}`).sort()).toEqual([
    'high=4',
    'middle=2',
    'self.__low=0',
    'value=6',
  ]);
  expect(moments[variables.get('middle').setAt].site.halves).toEqual(['self.__low', 'high']);
});

test("a replay shows the student's own variables", async () => {
  const source = `def find(items, value):
    lo, hi = 0, len(items) - 1
    while lo < hi:
        mid = (lo + hi) // 2
        if items[mid] == value: return mid
        if items[mid] < value: lo = mid + 1
        else: hi = mid
    if items and items[lo] == value: return lo + (lo == 2)
    raise ValueError("value not in array")
`;
  const [{ example }] = (await gradeSource(source, 'binary-search', 'search.py')).findings;
  expect(example.search.steps[0].variables).toEqual({ lo: '0', hi: '2', mid: '1' });
});

test('so does that of a search which is graded as written, apart from its demo', async () => {
  const source = `def main():
    def look(key, data):
        lo, hi = 0, len(data) - 1
        while lo <= hi:
            mid = (lo + hi) // 2
            if data[mid] == key: return mid + (mid == 2)
            if data[mid] < key: lo = mid + 1
            else: hi = mid - 1
        return -1
    print(look(int(input()), [1, 2]))
size = int(input())
main()
`;
  const tree = { entry: 'search.py', read: () => source, resolve: () => undefined };
  const { findings } = await gradeSolution(nodeHost, tree, shippedPlan('binary-search'), {
    asWritten: {},
  });
  expect(findings[0].example.search.steps[0].variables).toEqual({ lo: '0', hi: '2', mid: '1' });
});
