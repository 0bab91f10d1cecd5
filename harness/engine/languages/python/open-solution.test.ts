import { expect, test } from 'vitest';
import { gradeSource, known, shippedPlan } from '../../../dev/testing/solutions.js';
import { nodeHost } from '../../../load/host/node-host.js';
import { gradeSolution } from '../../grade-solution.js';
import { notesForMentor } from '../../results/verdict.js';
import { pythonStub } from './stub.js';

const HONEST = known('binary-search/accepted/closed_range.py');
const grade = (text, file = 'search.py') => gradeSource(text, 'binary-search', file);
const notebookOf = (...cells) => JSON.stringify({ cells });
const code = (source) => ({ cell_type: 'code', source: source.split(/(?<=\n)/) });

test.each([
  ['search.py', HONEST, ['bundle', 'quickjs']],
  ['search.ts', known('binary-search/accepted/closed-range.ts'), ['python']],
])("grading %s asks for nothing of the other language's", async (entry, text, others) => {
  const host = { ...nodeHost };
  for (const name of others) host[name] = () => expect.unreachable(name);
  const tree = { entry, read: () => text, resolve: () => undefined };
  expect((await gradeSolution(host, tree, shippedPlan('binary-search'))).status).toBe('pass');
});

test.each([
  ['ValueError("VALUE not in array")', 'pass'],
  ['Absent("value not in array")', 'pass'],
  ['KeyError("value not in array")', 'fail'],
  ['ValueError("not found")', 'fail'],
])('raising %s for an absent value is a %s', async (error, status) => {
  const text = `class Absent(ValueError): pass\n${HONEST.replace(/ValueError\(.*/, error)}`;
  const result = await grade(text);
  expect([result.status, result.findings.length]).toEqual([status, status === 'pass' ? 0 : 1]);
});

test('a search that is left to bisect passes, with a note for the mentor', async () => {
  const result = await grade(known('binary-search/accepted/library_bisect.py'));
  expect(result.status).toBe('pass');
  expect(notesForMentor(result)).toMatchObject([{ code: 'library-search', line: 7 }]);
});

test.each([
  ['def fnd(a, x): return 0', 'misspelt-export', 'def find(array, value)'],
  ['for i in xrange(3): pass', 'other-language', 'Python 2'],
  ['import pandas\npandas.Series()', 'refused-import', '`pandas`'],
  [
    'data = [1, 2]\nkey = int(input())\nlo, hi = 0, len(data) - 1\nwhile lo <= hi:\n  mid = (lo + hi) // 2\n  if data[mid] < key: lo = mid + 1\n  else: hi = mid - 1',
    'no-search',
    'def find(data, key):',
  ],
])('%j is not graded, and is told why', async (text, cause, words) => {
  const { status, findings } = await grade(text);
  expect([status, findings[0].cause]).toEqual(['error', cause]);
  expect(`${findings[0].message} ${findings[0].hint}`).toContain(words);
});

test("a notebook is graded by its code cells, without Jupyter's own commands", async () => {
  const prose = { cell_type: 'markdown', source: ['# My search'] };
  const cells = [code('!pip install numpy\n%load_ext x'), prose, code(`%%time\n${HONEST}`)];
  expect((await grade(notebookOf(...cells), 'lab.ipynb')).status).toBe('pass');
  const pasted = code(`from __future__ import annotations\n${HONEST}`.replace(/^/gm, '  '));
  expect((await grade(notebookOf(code('x = 1'), pasted), 'lab.ipynb')).status).toBe('pass');
  expect((await grade('{"cells": [', 'lab.ipynb')).findings[0].cause).toBe('not-source');
});

test("a notebook's pictures and broken scraps cost nothing, but a broken search is reported", async () => {
  const picture = { ...code('files = !ls'), outputs: [{ data: 'A'.repeat(2_000_000) }] };
  const cells = [picture, code(HONEST), code('find([1, 2],'), code('await later()')];
  expect((await grade(notebookOf(...cells), 'lab.ipynb')).status).toBe('pass');
  const { findings } = await grade(notebookOf(picture, code('def find(a, x)\n  pass')), 'a.ipynb');
  expect(findings).toMatchObject([{ code: 'does-not-load', line: 5 }]);
});

test.each([
  ['only its demo', `${HONEST}np.plot(find(np.arange(9), 3))`, undefined],
  ['its search', HONEST.replace('(low + high) // 2', 'np.mean([low, high])'), '`numpy.mean`'],
  ['a bound', HONEST.replace('low <= high', 'low <= high < np.inf'), '`numpy.inf`'],
])('as written, a package that %s uses is named only if it is needed', async (_, text, name) => {
  const read = () => `import numpy as np\n${text}`;
  const tree = { entry: 'search.py', read, resolve: () => undefined };
  const plan = shippedPlan('binary-search');
  const { findings } = await gradeSolution(nodeHost, tree, plan, { asWritten: {} });
  expect(findings.map(({ message }) => message)).toEqual(
    name ? [expect.stringContaining(name)] : [],
  );
});

test('a stub names its parameters as the instructions do', () => {
  expect(pythonStub(shippedPlan('comparator-search').exercise)).toMatch(
    /^def search\(array, key, compare\):\n/,
  );
  expect(pythonStub({ functions: { isIn: ['from', '2nd'] } })).toContain('is_in(from_, _2nd)');
});
