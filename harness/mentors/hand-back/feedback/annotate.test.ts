import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storedResults } from '../../../dev/testing/stored-results.js';
import { annotated } from './annotate.js';

const [, SCAN] = storedResults().submissions;
const TRICKY = `#!/usr/bin/env node
'use strict';
const text = \`one
two \${[1,
  2]}
three\`;
/* a comment
   that goes on */
const long = 'a\\
b';
export function find(array: number[]) {
  // @ts-expect-error
  const x: string = 1
  ;[x].join()
  return (
    text + long
  );
}`;

function withFinding(text, line, message = 'it is wrong', file = 'a.ts') {
  const source = { file, text };
  const findings = [
    { ...SCAN.findings[0], file, line, columns: { from: 0, to: 1 }, message, hint: message },
  ];
  return annotated(source, { ...SCAN, path: file, findings, sources: [source] });
}

const compiled = (code, loader = 'ts') =>
  transformSync(code, { loader, minifyWhitespace: true, legalComments: 'none' }).code;

test('the feedback stands at the top, and above its line', () => {
  const lines = withFinding('function f() {\n  return 1;\n}\n', 2).split('\n');
  expect(lines[0]).toMatch(/^\/\/ \| Feedback from probemark/);
  expect(lines.slice(-5)).toEqual([
    'function f() {',
    '  // | >>> Line 2. It is wrong.',
    '  return 1;',
    '}',
    '',
  ]);
});

test('the program stays the same, whichever line is named and whatever is said', () => {
  const pieces = ['*/', '\n', '\r', '\u2028', '`', '${', 'throw 1;', '\\', '@jsx h', ' '];
  const message = fc
    .array(fc.constantFrom(...pieces), { maxLength: 30 })
    .map((all) => all.join(''));
  const property = fc.property(fc.integer({ min: 1, max: 20 }), message, (line, text) => {
    const result = withFinding(TRICKY, line, text);
    expect(result).toContain(`>>> Line ${line}`);
    expect(result).toContain('// @ts-expect-error\n  const x');
    expect(compiled(result)).toBe(compiled(TRICKY));
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("last week's feedback gives way to this week's", () => {
  const again = withFinding(withFinding('let a;\nlet b;\n', 2, 'stale'), 1, 'fresh');
  expect(again).not.toMatch(/stale/i);
  expect(again.split('\n').filter((line) => /^\w/.test(line))).toEqual(['let a;', 'let b;']);
});

test('no comment lands in markup', () => {
  const text = 'const a = <p>\n  one\n  {2}\n</p>;\n';
  for (const line of [2, 3, 4])
    expect(compiled(withFinding(text, line, 'x', 'a.js'), 'jsx')).toBe(compiled(text, 'jsx'));
});

test('Python gets # comments, outside strings and joined lines', () => {
  const text = 'def f():  # it\'s\n    """one\n    two"""\n    return 1 + \\\n        2\n';
  const pointedAt = (line) => /^ *# \| >>> .*\n(.*)/m.exec(withFinding(text, line, 'x', 'a.py'))[1];
  const lines = text.split('\n');
  expect([1, 2, 3, 4, 5].map(pointedAt)).toEqual([0, 1, 1, 3, 3].map((nth) => lines[nth]));
  const again = withFinding(withFinding(text, 4, 'stale', 'a.py'), 1, 'fresh', 'a.py');
  expect(again).not.toMatch(/stale|^\s*\/\//im);
  expect(again.replace(/^ *# \|.*\n/gm, '').trimStart()).toBe(text);
});

test('a notebook comes back as a notebook, with its fault named by cell', () => {
  const script = '# %% cell 2\na = 1\n\n# %% cell 5\nb = 1\nc = 2\n';
  const cells = JSON.parse(withFinding(script, 6, 'x', 'a.ipynb')).cells.map(
    ({ source }) => source,
  );
  expect(cells).toEqual([
    expect.stringContaining('a.ipynb, cell 5, line 2   c = 2'),
    '# %% cell 2\na = 1',
    '# %% cell 5\nb = 1\n# | >>> Cell 5, line 2. X.\nc = 2',
  ]);
});
