import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';
import { expect, test, vi } from 'vitest';
import { run } from '../../cli/run/kata.js';
import { probemark } from '../../dev/testing/command.js';
import { scratch, writeFiles } from '../../dev/testing/scratch.js';
import { known } from '../../dev/testing/solutions.js';
import { packageRoot } from '../../package-root.js';

const accepted = (name) => known(`karate-chop/accepted/${name}.ts`);
const LOOP = accepted('loop');
const LOST_OFFSET = known('karate-chop/wrong-answer/lost-slice-offset.ts');
const UNPARSEABLE = 'export function chop( {';
const STUB = readFileSync(join(packageRoot, 'exercises/karate-chop/karate-chop.ts'));
const MIDDLE = 'Math.floor((low + high) / 2)';
const kata = (cwd, ...args) => probemark(['kata', ...args], { cwd });
const rowsOf = ({ stdout }) =>
  stdout
    .split('\n\n')[0]
    .split('\n')
    .map((row) => row.split(/ {2,}/).join(' | '));

/** In this process, where the sandbox is warm, a run costs a fraction of the built command's. */
async function kataHere(folder) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  try {
    const status = await run(folder, { record: true });
    return { status, stdout: stripVTControlCharacters(write.mock.calls.join('')) };
  } finally {
    write.mockRestore();
  }
}

test('five techniques complete the kata, whatever their files are called', async () => {
  const ran = await kata(
    scratch({
      'generator.ts': LOOP,
      'loop.ts': accepted('strides'),
      'day 3/chop.ts': accepted('slices'),
      'day 10/chop.ts': accepted('trampoline'),
      [`${'長'.repeat(40)}.ts`]: accepted('narrowing-object'),
    }),
  );
  expect(rowsOf(ran).slice(0, 4)).toEqual([
    '✓ | day 3/chop.ts | slices | passes',
    '✓ | day 10/chop.ts | continuations | passes',
    '✓ | generator.ts | loop | passes',
    '✓ | loop.ts | strides | passes',
  ]);
  expect(ran.stdout).toContain('5 of 5 techniques passing and distinct. Kata complete.');
  expect(Math.max(...ran.stdout.split('\n').map((line) => stringWidth(line)))).toBe(80);
  expect(ran).toMatchObject({ status: 0, stderr: '' });
});

test('five rewordings of one loop count as one', async () => {
  const ran = await kataHere(
    scratch({
      'a.ts': LOOP,
      'b.ts': LOOP.replaceAll('low', 'left').replaceAll('high', 'right'),
      'c.ts': LOOP.replace('while (low <= high)', 'for (; low <= high; )'),
      'd.ts': LOOP.replace('length - 1', 'length')
        .replace('<=', '<')
        .replace('middle - 1', 'middle'),
      'e.ts': `${LOOP.replace(MIDDLE, 'half(low, high)')} const half = (a, b) => (a + b + 1) >> 1;`,
    }),
  );
  expect(ran.stdout).toContain('1 of 5 techniques passing and distinct.');
  expect(ran.stdout).toContain('Not yet tried: recursion on bounds.');
  expect(ran.status).toBe(0);
});

test('the sample in the docs is what the command prints, and its command shows the rest', async () => {
  const cwd = scratch({
    'monday.ts': LOOP,
    'tuesday.ts': accepted('recursion'),
    'wednesday.ts': LOST_OFFSET,
  });
  const { status, stdout } = await kata(cwd);
  expect(readFileSync(join(packageRoot, 'docs/kata.md'), 'utf8')).toContain(`\n${stdout}\`\`\``);
  expect(status).toBe(1);
  const shown = await probemark(/In full: probemark (.*)/.exec(stdout)[1].split(' '), { cwd });
  expect(shown.stdout).toContain('slicing loses the position');
});

test('tests and helpers are passed over, and what does not load is shown', async () => {
  const ran = await kataHere(
    scratch({
      'a.ts': `import { half } from './lib/half.js';\n${LOOP.replace(MIDDLE, 'half(low, high)')}`,
      'lib/half.ts': 'export const half = (low, high) => (low + high) >> 1;',
      'index.ts': "export { chop } from './a';",
      'broken.ts': "import { one } from './one';\nexport function chop( {",
      'one.ts': 'export const one = 1;',
      'main.ts': "import { chop } from './a';\nconsole.log(chop(1, [1]));",
      'unexported.ts': `import './a';\n${LOOP.replace('export ', '')}`,
      'stub.ts': STUB,
      'a.test.ts': "import { test } from 'vitest';",
      'node_modules/x/index.js': LOOP,
    }),
  );
  expect(rowsOf(ran)).toEqual([
    '✓ | a.ts | loop | passes',
    '✗ | broken.ts | does-not-load',
    '○ | stub.ts | not started yet',
    '✓ | unexported.ts | loop | passes, a repeat',
  ]);
  expect(ran.stdout).toMatch(/syntax error.*\n.*\n {2}broken\.ts:2/);
});

test('each solution of one file is graded, but not the helpers that it exports', async () => {
  const source = [
    accepted('generator').replace('function chop', 'function chop1'),
    LOST_OFFSET.replaceAll('chop', 'sliced'),
    'export const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);',
    LOOP.replace('chop', 'lowerBound').replace('return -1', 'return low'),
    'export const viaBound = (t, a) => (a[lowerBound(t, a)] === t ? lowerBound(t, a) : -1);',
  ];
  const ran = await kataHere(scratch({ 'all.ts': source.join('\n') }));
  expect(rowsOf(ran)).toEqual([
    '✓ | all.ts chop1 | generator | passes',
    '✗ | all.ts sliced | slices | wrong-answer',
    '✓ | all.ts viaBound | loop | passes',
  ]);
  // `grade` calls only `chop`, so the picture is drawn here.
  expect(ran.stdout).toContain('probe 1');
  expect(ran.stdout).not.toContain('probemark grade');
});

test('solutions are found in any shape, but must answer as the kata asks', async () => {
  const BOUNDED = `function go(list, low, high, x) {
    if (low > high) return -1;
    const middle = ${MIDDLE};
    if (list[middle] === x) return middle;
    return list[middle] < x ? go(list, middle + 1, high, x) : go(list, low, middle - 1, x);
  }`;
  const ran = await kataHere(
    scratch({
      'bounds.js': BOUNDED,
      'lib/go.js': `export ${BOUNDED}`,
      'karate-chop.js': accepted('strides').replace(/: number(\[\])?/g, ''),
      'karate-chop.ts': STUB,
      'null.ts': LOOP.replace('export function chop', 'function find').replace('-1;', 'null;'),
      'swapped.ts': LOOP.replace(/\((target: number), (.*?)\)/, '($2, $1)'),
      'view.tsx': `${accepted('slices')}\nexport const View = () => <p>{chop(1, [1])}</p>;`,
      'wrapped.js': `import { go } from './lib/go.js';
        export const chop = (x, list) => go(list, 0, list.length - 1, x);`,
    }),
  );
  expect(rowsOf(ran)).toEqual([
    '✓ | bounds.js | recursion on bounds | passes',
    '✓ | karate-chop.js | strides | passes',
    '✗ | null.ts | loop | wrong-answer',
    '✗ | swapped.ts | loop | wrong-answer',
    '✓ | view.tsx | slices | passes',
    '✓ | wrapped.js | recursion on bounds | passes, a repeat',
  ]);
});

test('the kata is not called complete while something in it fails', async () => {
  const names = ['loop', 'strides', 'slices', 'trampoline', 'recursion'];
  const five = Object.fromEntries(names.map((name) => [`${name}.ts`, accepted(name)]));
  const { status, stdout } = await kataHere(scratch({ ...five, 'karate-chop.ts': STUB }));
  expect(stdout).toContain('distinct.\nTo complete the kata, finish or remove karate-chop.ts.');
  expect(status).toBe(1);
});

test('a change to an import is journalled, but other line ends and --no-record are not', async () => {
  const cwd = scratch({
    'a.ts': `import { half } from './half';\n${LOOP.replace(MIDDLE, 'half(low, high)')}`,
    'half.ts': 'export const half = (low, high) => low + ((high - low) >> 2);\n',
  });
  const journal = join(cwd, 'kata-journal.jsonl');
  await kata(cwd, '--no-record');
  expect(existsSync(journal)).toBe(false);
  await kataHere(cwd);
  writeFiles(cwd, {
    'half.ts': 'export const half = (low, high) => low + ((high - low) >> 2);\r\n',
  });
  expect((await kataHere(cwd)).stdout).toContain('nothing added');
  writeFiles(cwd, { 'half.ts': 'export const half = (low, high) => (low + high) >> 1;\n' });
  expect((await kataHere(cwd)).stdout).toMatch(/loop +✗✓ +1 failed of 2 tries\n {2}1× off-centre/);
  expect(readFileSync(journal, 'utf8').trimEnd().split('\n')).toHaveLength(2);
});

test('under an npm script, the command to run next needs nothing on the PATH', async () => {
  const cwd = scratch({ 'day 1.ts': UNPARSEABLE });
  const { stdout } = await probemark(['kata'], { cwd, env: { npm_lifecycle_event: 'kata' } });
  expect(stdout).toMatch(/In full: npx --no-install probemark grade ['"]day 1\.ts['"] -e/);
});

test.skipIf(process.platform === 'win32')("a file's name stays text", async () => {
  const { stdout } = await kata(scratch({ '\x1b[2J$(x).ts': UNPARSEABLE }));
  expect(stdout).toContain('\\x1b[2J$(x).ts');
  expect(stdout).not.toContain('\x1b');
  expect(stdout).not.toContain('probemark grade');
});

test.each([
  ['absent', 'cannot read absent: no such file or folder'],
  ['notes.md', 'notes.md is not a folder; name the folder that holds your solutions'],
  ['.', 'no file in this folder holds a search; `probemark start karate-chop` makes one'],
])('`kata %s` is a wrong call', async (folder, message) => {
  const ran = await kata(scratch({ 'notes.md': '' }), folder);
  expect(ran).toEqual({ status: 2, stdout: '', stderr: `probemark: ${message}\n` });
});
