import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { probemark, run } from '../../dev/testing/command.js';
import { DOUBLES, ownTrack } from '../../dev/testing/own-track.js';
import { scratch, writeFiles } from '../../dev/testing/scratch.js';
import { UserError } from '../../engine/user-error.js';
import { shippedTrack } from '../../load/track/track.js';
import { packageRoot } from '../../package-root.js';
import { shellQuoted } from '../../report/terminal/shell-quoted.js';
import { carriedPackage, carriesPython } from './carried.js';
import { startWorkspace } from './start.js';

const isWindows = process.platform === 'win32';
const start = (folder, slug = 'binary-search') => startWorkspace(shippedTrack, slug, folder);
const textOf = (...path) => readFileSync(join(...path), 'utf8');
const commandsOf = ({ steps }) => steps.map(([command]) => command);

describe('a workspace', () => {
  test('has the instructions, the stub, the suite and a project around them', () => {
    const folder = scratch();
    start(folder);
    const copied = ['binary-search.test.ts', 'binary-search.ts'];
    const project = [
      '.gitignore',
      '.npmrc',
      'README.md',
      'instructions.md',
      'package.json',
      'probemark.tgz',
      'tsconfig.json',
      'vitest.config.mjs',
    ];
    expect(readdirSync(folder).sort()).toEqual([...copied, ...project].sort());
    for (const name of copied)
      expect(textOf(folder, name)).toBe(textOf(packageRoot, 'exercises/binary-search', name));
    const instructions = textOf(folder, 'instructions.md');
    expect(instructions).toContain("throw `new Error('Value not in array')`.\n");
    expect(instructions).toContain('The cases are in `binary-search.test.ts`.');
    expect(instructions).not.toMatch(/\{\{|ValueError/);
  });

  test('for Python has a stub, instructions and a grader in Python, and keeps its language', async () => {
    const cwd = scratch();
    const workspace = startWorkspace(shippedTrack, 'karate-chop', cwd, 'python');
    expect(commandsOf(workspace)).toEqual(['npm install', 'npm run grade', 'npm run watch']);
    expect(readdirSync(cwd).filter((name) => /\.(ts|mjs|py)$/.test(name))).toEqual([
      'karate_chop.py',
    ]);
    expect(textOf(cwd, 'instructions.md')).toContain('```python');
    expect(textOf(cwd, 'package.json')).not.toMatch(/vitest|"kata"/);
    const { submissions } = JSON.parse((await probemark(['grade', '-f', 'json'], { cwd })).stdout);
    expect(submissions).toMatchObject([
      { exercise: 'karate-chop', findings: [{ cause: 'not-started' }] },
    ]);

    rmSync(join(cwd, 'karate_chop.py'));
    expect(start(cwd, 'karate-chop').written).toEqual(['karate_chop.py']);
    expect(() => start(cwd)).toThrow('is the workspace of karate-chop');
    const other = scratch();
    start(other);
    expect(carriesPython(other)).toBe(false);
    expect(() => startWorkspace(shippedTrack, 'binary-search', other, 'python')).toThrow(
      'give python a folder of its own',
    );
  });

  test('gets back what it lacks, and keeps every file that is there', () => {
    const folder = scratch();
    start(folder);
    writeFiles(folder, { 'binary-search.ts': 'my work', 'instructions.md': 'my notes' });
    rmSync(join(folder, 'tsconfig.json'));
    expect(start(folder).written).toEqual(['tsconfig.json']);
    expect(textOf(folder, 'binary-search.ts')).toBe('my work');
    expect(textOf(folder, 'instructions.md')).toBe('my notes');
  });

  test('gets no stub that would hide a solution in JavaScript', () => {
    const folder = scratch({ 'binary-search.js': 'my work' });
    expect(start(folder).solution).toBe('binary-search.js');
    expect(existsSync(join(folder, 'binary-search.ts'))).toBe(false);
  });

  test.skipIf(isWindows)('is never written through a link', () => {
    const [folder, elsewhere] = [scratch(), scratch()];
    symlinkSync(join(elsewhere, 'target'), join(folder, 'binary-search.ts'));
    start(folder);
    expect(readdirSync(elsewhere)).toEqual([]);
  });

  test('for the kata has a command that runs it', () => {
    const folder = scratch();
    expect(commandsOf(start(folder, 'karate-chop'))).toContain('npm run kata');
    expect(JSON.parse(textOf(folder, 'package.json')).scripts.kata).toBe('probemark kata');
    expect(textOf(folder, 'README.md')).toContain('`npm run kata`');
  });

  test('is refused for a second exercise', () => {
    const folder = scratch();
    start(folder);
    expect(() => start(folder, 'karate-chop')).toThrow(/workspace of binary-search/);
  });

  test("in another project leaves that project's settings and tests alone", () => {
    const folder = scratch({ 'package.json': '{}', 'binary-search.test.ts': 'jest' });
    const workspace = start(folder);
    expect(workspace.written).toEqual(['instructions.md', 'binary-search.ts', 'probemark.tgz']);
    expect(commandsOf(workspace)).toEqual([
      'npm install --save-dev ./probemark.tgz',
      'npx --no-install probemark grade binary-search.ts',
    ]);
  });

  test('beside a damaged package.json is made, or refused in plain words', () => {
    const folder = scratch();
    start(folder);
    const sound = textOf(folder, 'package.json');
    const damaged = fc
      .tuple(fc.nat(sound.length), fc.nat(20), fc.string({ unit: 'binary', maxLength: 3 }))
      .map(([at, cut, text]) => sound.slice(0, at) + text + sound.slice(at + cut));
    const property = fc.property(fc.oneof(damaged, fc.json()), (text) => {
      writeFiles(folder, { 'package.json': text });
      try {
        start(folder);
      } catch (error) {
        expect(error).toBeInstanceOf(UserError);
      }
      expect(textOf(folder, 'package.json')).toBe(text);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('under a path that vitest cannot use says so, and offers only grading', () => {
    const workspace = start(join(scratch(), 'C# and more', 'week 1'));
    expect(commandsOf(workspace)).toEqual(['npm install', 'npm run grade', 'npm run watch']);
    expect(workspace.caveat).toContain('"#"');
  });

  test("for an exercise from a track of one's own grades it, wherever it lies", async () => {
    const cwd = join(scratch(), 'homework');
    startWorkspace({ root: ownTrack() }, 'doubler', cwd);
    expect((await probemark(['grade', 'doubler.ts'], { cwd })).status).toBe(1);
    writeFiles(cwd, { 'doubler.ts': DOUBLES });
    expect((await probemark(['grade', 'doubler.ts'], { cwd })).status).toBe(0);
  });
});

describe('the carried package', () => {
  test('unpacks to the running code, with no scripts and no known solutions', async () => {
    const cwd = scratch({ 'carried.tgz': carriedPackage() });
    expect((await run('tar', ['-xzf', 'carried.tgz'], { cwd })).status).toBe(0);
    expect(textOf(cwd, 'package/dist/cli.js')).toBe(textOf(packageRoot, 'dist/cli.js'));
    expect(JSON.parse(textOf(cwd, 'package/package.json'))).not.toHaveProperty('scripts');
    expect(readdirSync(join(cwd, 'package'))).not.toContain('solutions');
  });
});

describe('probemark start', () => {
  test.skipIf(isWindows).each(["it's $HOME & `é` (1)", '-dash', '~'])(
    'prints a cd that a shell follows into %s',
    async (name) => {
      const cwd = scratch();
      const { stdout } = await probemark(['start', '--', 'binary-search', name], { cwd });
      const [cd] = /^ {2}cd .*$/m.exec(stdout);
      expect((await run('sh', ['-c', `${cd} && pwd`], { cwd })).stdout).toBe(
        `${join(cwd, name)}\n`,
      );
    },
  );

  test('inside a workspace mends that one, and makes no second', async () => {
    const cwd = scratch();
    start(cwd);
    rmSync(join(cwd, 'instructions.md'));
    const { stdout } = await probemark(['start', 'binary-search'], { cwd });
    expect(stdout).toContain('in this folder.\nAdded: instructions.md\n');
    expect(existsSync(join(cwd, 'binary-search'))).toBe(false);
  });

  test('quotes a path for Windows with double quotes', () => {
    expect(shellQuoted("C:\\it's mine", 'win32')).toBe('"C:\\it\'s mine"');
  });

  test.each([
    [['binary-serch'], /did you mean binary-search/],
    [['binary-search', 'file'], /a file is in the way/],
    [['binary-search', 'two\nlines'], /control character/],
    [['binary-search', isWindows ? 'a;b' : 'a:b'], /npm cannot run/],
  ])('refuses %j in one line, and makes nothing', async (args, words) => {
    const cwd = scratch({ file: '' });
    const { status, stderr } = await probemark(['start', ...args], { cwd });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^probemark: .*\n$/)]);
    expect(stderr).toMatch(words);
    expect(readdirSync(cwd)).toEqual(['file']);
  });
});
