import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratch } from '../../../../dev/testing/scratch.js';
import { gradeFile, gradeSource, known } from '../../../../dev/testing/solutions.js';

const HONEST = known('binary-search/accepted/closed-range.ts');
const SCAN = known('binary-search/linear-scan/forward-loop.ts');
const calling = (body) => `export function find(array, value) { ${body} }`;
const firstDoing = (code) => HONEST.replace('let low', `${code}\nlet low`);
const causesOf = ({ findings }) => findings.map(({ code, cause }) => `${code}/${cause}`);
const gradeHonest = async () => ({ ...(await gradeSource(HONEST)), path: '' });

let honest = {};
beforeAll(async () => {
  honest = await gradeHonest();
});

describe('a solution that', () => {
  const LOOP = 'never-ends/endless-loop';
  const RECURSION = 'never-ends/endless-recursion';
  const MEMORY = 'crashes/out-of-memory';
  const PATCHES = `
    Array.prototype.push = Reflect.get = Math.max = Function.prototype.apply = () => 0;
    JSON.stringify = Object.prototype.toJSON = () => '[0]';
    globalThis.Proxy = class {};
    Reflect.set(String.prototype, 'concat', () => '[0]');
    Object.defineProperty(Object.prototype, '0', { get: () => 0, set() {} });`;

  test.each([
    ['loops on load', `for (;;) {}\n${HONEST}`, `${LOOP}-on-load`],
    [
      'loops in a getter of its export',
      'module.exports = { get find() { for (;;) {} } };',
      `${LOOP}-on-load`,
    ],
    [
      'loops in a built-in',
      calling('for (;;) new Array(2 ** 32 - 1).indexOf(1);'),
      'never-ends/stuck-in-built-in',
    ],
    ['loops in a regular expression', calling("/(a+)+$/.test('a'.repeat(60) + 'b');"), LOOP],
    [
      'loops in a getter of what it throws',
      calling('throw { get message() { for (;;) {} } };'),
      LOOP,
    ],
    ['loops in a getter of what it returns', calling('return { get a() { for (;;) {} } };'), LOOP],
    ['loops through finally', calling('for (;;) try { for (;;) {} } finally { continue; }'), LOOP],
    ['loops inside a promise', calling('(async () => { for (;;) {} })(); return 0;'), LOOP],
    ['prints without end', calling("for (;;) console.log('again');"), LOOP],
    ['recurses without end', calling('return find(array, value);'), RECURSION],
    ['recurses in a built-in', calling("JSON.parse('['.repeat(1e6));"), RECURSION],
    ['doubles a string without end', calling("for (let text = 'x'; ; ) text += text;"), MEMORY],
    [
      'hoards memory and catches the failure',
      calling('for (const all = []; ; ) try { all.push(new ArrayBuffer(1e7)); } catch {}'),
      MEMORY,
    ],
    [
      'calls process.exit on load',
      `process.exit(0);\n${HONEST}`,
      'does-not-load/not-in-sandbox-on-load',
    ],
    [
      'ends the process that it finds through its array',
      calling("array.constructor.constructor('return process')().exit();"),
      'crashes/not-in-sandbox',
    ],
    ['requires fs', calling("return require('fs');"), 'does-not-load/refused-import'],
    ['patches built-ins to hide a scan', PATCHES + SCAN, 'linear-scan/loop'],
  ])('%s gets a finding, and leaves the next one alone', async (_, source, cause) => {
    expect(causesOf(await gradeSource(source))).toEqual([cause]);
    expect(await gradeHonest()).toEqual(honest);
  });

  test('recurses without end only on some cases still has the others judged', async () => {
    const { cases } = await gradeSource(known('binary-search/never-ends/no-base-case.ts'));
    expect(new Set(cases.map(({ status }) => status))).toEqual(new Set(['pass', 'fail']));
  });

  test('patches built-ins, but halves, passes', async () => {
    expect((await gradeSource(PATCHES + HONEST)).status).toBe('pass');
  });

  test('replaces every built-in method that it can is still caught scanning', async () => {
    const wrecking = `{
      const { ownKeys, defineProperty, getOwnPropertyDescriptor } = Reflect;
      const kinds = [Object, Function, Array, String, Number, Symbol, Error, Float64Array];
      const holders = [Reflect, JSON, Math, Object.getPrototypeOf(Float64Array.prototype)]
        .concat(kinds, kinds.map(({ prototype }) => prototype));
      const methods = holders.flatMap((holder) => ownKeys(holder)
        .filter((key) => typeof getOwnPropertyDescriptor(holder, key).value === 'function')
        .map((key) => ({ holder, key })));
      for (let i = 0; i < methods.length; i++)
        defineProperty(methods[i].holder, methods[i].key, { value: () => '[0]' });
    }`;
    expect(causesOf(await gradeSource(SCAN + wrecking))).toEqual(['linear-scan/loop']);
  });

  test('prints a lot passes, with its output kept for each case and capped', async () => {
    const { status, cases } = await gradeSource(
      firstDoing("console.log(value, 'x'.repeat(5000));"),
    );
    expect(status).toBe('pass');
    expect(cases[0].output).toBe(`6 ${'x'.repeat(1998)}… (the rest was cut)\n`);
  });

  test('uses Math.random and the clock gets the same results each time', async () => {
    const source = firstDoing('console.log(Math.random(), Date.now(), new Date().getTime());');
    const [first, second] = [await gradeSource(source), await gradeSource(source)];
    expect(first.cases[0].output).toMatch(/^0\.\d+ \d+ \d+\n$/);
    expect(second.cases).toEqual(first.cases);
  });
});

describe('an import', () => {
  const reexport = (from) => `export { find } from '${from}';`;

  test.each(['./lib/search', './lib/search.js', './lib/search.ts', './lib'])(
    'of %s inside the folder works, and findings name that file and line',
    async (from) => {
      const files = { 'main.ts': reexport(from), 'lib/index.ts': reexport('./search') };
      const { findings } = await gradeFile(
        join(scratch({ ...files, 'lib/search.ts': SCAN }), 'main.ts'),
      );
      expect(findings).toMatchObject([
        { code: 'linear-scan', seenAt: { file: 'lib/search.ts', line: 6 } },
      ]);
    },
  );

  test.each(['../classmate/search.ts', './link/search.ts', 'ABSOLUTE'])(
    'of %s, outside the folder, is refused',
    async (from) => {
      const folder = scratch({ 'classmate/search.ts': HONEST });
      const absolute = join(folder, 'classmate/search.ts').replaceAll('\\', '/');
      const mine = scratch({ 'mine/main.ts': reexport(from.replace('ABSOLUTE', absolute)) });
      symlinkSync(join(folder, 'classmate'), join(mine, 'classmate'), 'junction');
      symlinkSync(join(folder, 'classmate'), join(mine, 'mine/link'), 'junction');
      const result = await gradeFile(join(mine, 'mine/main.ts'));
      expect(causesOf(result)).toEqual(['does-not-load/refused-import']);
      expect(result.sources.map(({ file }) => file)).toEqual(['main.ts']);
    },
  );

  test('that is never used is harmless', async () => {
    const imports = "import fs from 'node:fs';\nimport { x } from 'lodash';\n";
    expect((await gradeSource(imports + HONEST)).status).toBe('pass');
  });
});
