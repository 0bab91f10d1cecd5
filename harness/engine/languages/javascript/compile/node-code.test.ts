import { expect, test } from 'vitest';
import { fn, gradeOwnShape, LOOP } from '../../../../dev/testing/own-shapes.js';
import { gradeSource } from '../../../../dev/testing/solutions.js';

const THROWING = LOOP.replace('return -1', "throw new Error('Value not in array')");
const script = (before, inside = '') =>
  `${before}\n${fn('find', inside + THROWING)}module.exports = { find };`;
const grade = (source) => gradeSource(source, 'binary-search', 'mine.js');

const ORDINARY = {
  'a script': script(
    `const assert = require('assert');
    const { performance: clock } = require('node:perf_hooks');
    if (require.main === module || !module.parent || require.main.filename === __filename) process.exit(1);
    if (require.main === module) require('readline').createInterface(process.stdin);
    assert.deepStrictEqual(process.argv.slice(2), []);
    global.calls = Number(process.env.CALLS ?? 0);
    setTimeout(() => {}, 1);`,
    `assert(Array.isArray(a)); console.countReset(); performance.mark('a'); clock.now();
    Error.captureStackTrace({}); process.hrtime.bigint(); calls++;`,
  ),
  'a module': `import assert, { strictEqual } from 'node:assert/strict';
    import { fileURLToPath } from 'url';
    import test from 'node:test';
    export ${fn('find', THROWING)}
    strictEqual(find([1], 1), 0);
    assert.throws(() => find([], 1));
    test('it', () => process.exit(1));
    if (import.meta.url.endsWith(process.argv[1]) || process.argv[1] === fileURLToPath(import.meta.url)) process.exit(1);`,
};

test.each(Object.entries(ORDINARY))('ordinary Node code in %s costs nothing', async (_, source) => {
  expect((await grade(source)).findings).toEqual([]);
  expect((await gradeOwnShape(source)).findings).toEqual([]);
});

test('a self-check that fails on load hides nothing, and one in the search is a throw', async () => {
  const imported = "const assert = require('assert');";
  expect((await grade(script(`${imported} assert.equal(1, 2);`))).status).toBe('pass');
  const { findings } = await grade(script(imported, 'assert.ok(a.length !== 3);'));
  expect(findings[0].detail).toContain('AssertionError');
});

test('the guest compares text as Node does, and has its newer built-ins', async () => {
  const pairs = ['a', 'd', 'B', 'b', 'é', 'e', 'f', 'a10', 'a9'].flatMap((a, _, all) =>
    all.map((b) => [a, b]),
  );
  const compare = (list) =>
    list
      .map(([a, b]) => [a.localeCompare(b, 'en'), a.localeCompare(b, 'en', { numeric: true })])
      .join();
  const logs = `console.log((${compare})(${JSON.stringify(pairs)}), a.keys().take(1).toArray().length, new Set([1]).union(new Set([2])).size);`;
  const { cases } = await grade(script('', `if (x === 6) ${logs}`));
  expect(cases[0].output).toBe(`${compare(pairs)} 1 2\n`);
});

test.each([
  ['Intl', script('', 'new Intl.Collator();')],
  ['lodash', script("const _ = require('lodash');", '_.noop();')],
])('it is the grader that lacks %s', async (name, source) => {
  const { findings } = await gradeOwnShape(source);
  expect(findings[0].message).toBe(`it uses \`${name}\`, which the grader lacks`);
});

test('a file in another language is told which are graded', async () => {
  const { findings } = await gradeSource('class A {}', 'binary-search', 'A.java');
  expect(findings[0].message).toContain('probemark grades JavaScript, TypeScript and Python');
});
