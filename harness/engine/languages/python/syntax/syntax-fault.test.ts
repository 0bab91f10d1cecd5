import { expect, test } from 'vitest';
import { shippedPlan } from '../../../../dev/testing/solutions.js';
import { nodeHost } from '../../../../load/host/node-host.js';
import { withEdits } from '../../../results/edits.js';
import { compile } from '../compile.js';

const SOUND = `def find(items, value):
    low, high = 0, len(items) - 1
    while low <= high and items:  # a = b && c {
        middle = (low + high) // 2
        if items[middle] == value:
            return middle
        elif items[middle] >= value:
            high = middle - 1
        else:
            low = middle
            low += 1
    raise ValueError("no === here!x")
`;

const compiled = (text) =>
  compile(
    nodeHost,
    { entry: 'search.py', read: () => text, resolve: () => undefined },
    shippedPlan('binary-search').exercise,
  );

test.each([
  ['== value:', '= value:', 5, 'assigns-in-test'],
  ['== value:', '== value', 5, 'missing-colon'],
  ['items:  #', 'items  #', 3, 'missing-colon'],
  ['value):', 'value)', 1, 'missing-colon'],
  ['else:', 'else', 9, 'missing-colon'],
  ['elif', 'else if', 7, 'syntax-error'],
  ['elif', 'else', 7, 'syntax-error'],
  ['== value', '=== value', 5, 'syntax-error'],
  ['>= value', '=> value', 7, 'syntax-error'],
  [' and ', ' && ', 3, 'syntax-error'],
  ['low += 1', 'low++', 11, 'syntax-error'],
  ['middle = (', 'int middle = (', 4, 'syntax-error'],
  ['raise', 'throw new', 12, 'syntax-error'],
  ['    return middle', 'return middle', 6, 'indentation'],
  ['low += 1', '  low += 1', 11, 'indentation'],
  ['    raise', '     raise', 12, 'indentation'],
  ['            low += 1', '\t\t\tlow += 1', 11, 'indentation'],
])('%j typed as %j is named, and its edit undoes it', async (right, wrong, line, cause) => {
  const { fault, sources } = await compiled(SOUND.replace(right, wrong));
  expect([fault.place.line, fault.cause]).toEqual([line, cause]);
  expect(withEdits(sources, fault.edits)[0].text).toBe(SOUND);
});

test.each([
  ['function find(a, x) {\n  let low = 0;\n}\n', 'pasted-language', 'this is JavaScript'],
  ['class S {\n  public int find(int[] a) {\n  }\n}\n', 'pasted-language', 'Java or C'],
  ['def find(a, x):\n    while (x) {\n        x = 0\n    }\n', 'pasted-language', 'braces'],
  [`\`\`\`python\n${SOUND}\`\`\`\n`, 'markdown-fence', 'fences'],
  [SOUND.replace('"no === here!x"', '“no”'), 'curly-quotes', 'curly'],
  [SOUND.replace('(low + high) //', '[low + high //'), 'syntax-error', "'[' was never closed"],
])('%j is told what it is, with no edit', async (text, cause, words) => {
  const { fault } = await compiled(text);
  expect(fault).toMatchObject({ cause, message: expect.stringContaining(words), edits: [] });
});
