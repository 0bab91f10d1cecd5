import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { CLI, probemark, run } from '../dev/testing/command.js';
import { within, zipOf } from '../dev/testing/downloads.js';
import { scratch } from '../dev/testing/scratch.js';
import { known } from '../dev/testing/solutions.js';
import { parseResults } from '../load/read-results.js';
import { packageRoot } from '../package-root.js';

const HONEST = known('binary-search/accepted/closed-range.ts');
const CLASS = {
  'borrower_1_1_binary-search.ts': "export { find } from './honest_3_3_binary-search';",
  'essayist_2_2_essay.pdf': '%PDF-',
  'honest_3_3_binary-search.ts': HONEST,
  'linear_4_4_binary-search.ts': known('binary-search/linear-scan/middle-is-last.ts'),
  'modular_5_5_binary-search.ts': "export { find } from './inner.js';",
  'modular_5_6_inner.ts': HONEST,
};
const MANY = Object.fromEntries(Array.from({ length: 100 }, (_, nth) => [`s${nth}.ts`, HONEST]));

const cwd = scratch({
  'class.zip': zipOf(CLASS),
  'many.zip': zipOf({ 'a-essay.pdf': '', ...MANY }),
  'export/submission_metadata.yml': 'submission_1:\n  :submitters:\n  - :name: Student One\n',
  'flat/split_1_1_binary-search.ts': "export { find } from './inner.js';",
  'flat/split_1_2_inner.ts': 'export const find = ;',
  'essays/a.pdf': '',
  'essays/b/package.json': '{}',
  ...within('few', Object.fromEntries(Object.entries(MANY).slice(0, 3))),
  ...within('my work', { 'binary-search.ts': HONEST, 'binary-search.test.ts': '' }),
});
const temporary = join(cwd, 'temporary');
const env = { TMPDIR: temporary, TEMP: temporary };
const command = (line) => probemark(line.split(' '), { cwd, env });
const read = (file) => readFileSync(join(cwd, file), 'utf8');

let whole = { status: 0, stdout: '', stderr: '' };
beforeAll(async () => {
  mkdirSync(temporary);
  whole = await command('grade class.zip --format json');
});

test('grade gives everyone in a zip a result that fits the schema, and leaves nothing behind', () => {
  const { submissions } = parseResults(whole.stdout, 'stdout');
  expect(
    submissions.map(({ name, status, findings }) => [name, status, findings[0]?.cause]),
  ).toEqual([
    ['borrower', 'error', 'refused-import'],
    ['essayist', 'error', 'no-solution'],
    ['honest', 'pass', undefined],
    ['linear', 'fail', 'wrong-midpoint'],
    ['modular', 'pass', undefined],
  ]);
  expect(whole).toMatchObject({ status: 1, stderr: '' });
  expect(whole.stdout).not.toContain('temporary');
  expect(readdirSync(temporary)).toEqual([]);
});

test('grade writes the same bytes with a pool of workers as without', async () => {
  expect(await command('grade class.zip --format json --workers 2')).toEqual(whole);
});

test('report makes the same page of shards, in any order, as of the whole run', async () => {
  await Promise.all(
    [1, 2].map((k) => command(`grade class.zip --shard ${k}/2 -f json -o ${k}.json`)),
  );
  const [merged] = await Promise.all([
    command('report 2.json 1.json --output merged.html'),
    command('report class.zip --output whole.html'),
  ]);
  expect(merged).toEqual({
    status: 1,
    stdout: '5 submissions: 2 passed, 1 failed, 2 could not be graded.\nWrote merged.html\n',
    stderr: '',
  });
  expect(read('merged.html') === read('whole.html')).toBe(true);
});

test("the built command reads the names in Gradescope's metadata", async () => {
  expect((await command('grade export -e binary-search -f csv')).stdout).toContain('Student One,');
});

test('an annotation names the file as the platform saved it', async () => {
  const { stdout } = await command('grade flat --format github');
  expect(stdout).toMatch(/^::error file=flat\/split_1_2_inner.ts,line=1,/);
});

test('grade warns that a file called .csv does not choose the format', async () => {
  const { stderr } = await command('grade export -e binary-search -o grades.csv');
  expect(stderr).toContain('grades.csv will hold plain text; you may want --format csv');
});

test('grade with no path grades the workspace that it stands in', async () => {
  const { status, stdout } = await probemark(['grade'], { cwd: join(cwd, 'my work') });
  expect([status, stdout.split('\n')[0]]).toEqual([0, 'binary-search.ts (binary-search)']);
});

test.each([
  ['grade', 'this folder is not a workspace'],
  ['grade class.zip --shard 3/2', 'k from 1 to n'],
  ['grade many.zip -e binary-search -o class.zip/a.txt', 'part of the path is not a folder'],
  ['grade class.zip -o class.zip', 'would overwrite class.zip'],
  ['grade essays -e binary-search -o essays/b/package.json', 'would overwrite'],
  ['report essays/b/package.json -o a.html', 'is not the output of'],
])('probemark %s gets one line and exit 2', async (line, words) => {
  const { status, stdout, stderr } = await command(line);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^probemark: .*\n$/);
  expect(stderr).toContain(words);
});

test('the exported grade() gives what --format json gives', async () => {
  const index = JSON.stringify(pathToFileURL(join(packageRoot, 'dist/index.js')));
  const script = `const { grade } = await import(${index});
    console.log(JSON.stringify(await grade('class.zip')));`;
  const { stdout } = await run(process.execPath, ['--input-type=module', '-e', script], { cwd });
  expect(JSON.parse(stdout)).toEqual(JSON.parse(whole.stdout));
});

describe.runIf(process.platform === 'linux')('while a pool is grading', () => {
  const childrenOf = (pid) =>
    readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8')
      .split(' ')
      .filter(Boolean)
      .map(Number);

  /** Resolves once the one worker has started its esbuild, and so is busy with a submission. */
  async function started(path, output) {
    const args = [
      CLI,
      'grade',
      path,
      ...`-e binary-search --workers 1 -f json -o ${output}`.split(' '),
    ];
    const child = spawn(process.execPath, args, {
      cwd,
      env: { ...process.env, ...env },
      detached: true,
      stdio: 'ignore',
    });
    const exit = once(child, 'exit').then(([status]) => status);
    for (;;) {
      const [worker] = childrenOf(child.pid);
      const [esbuild] = worker ? childrenOf(worker) : [];
      if (esbuild) return { main: child.pid, worker, esbuild, exit };
      await sleep(10);
    }
  }

  test.each(['worker', 'esbuild'])('the death of its %s costs one submission', async (victim) => {
    const processes = await started('few', `${victim}.json`);
    process.kill(processes[victim], 'SIGKILL');
    expect(await processes.exit).toBe(1);
    const statuses = JSON.parse(read(`${victim}.json`)).submissions.map(({ status }) => status);
    expect(statuses.sort()).toEqual(['error', 'pass', 'pass']);
  });

  test('Ctrl-C keeps what was graded, marks it as partial, and blames nobody', async () => {
    const { main, exit } = await started('many.zip', 'partial.json');
    process.kill(-main, 'SIGINT');
    expect(await exit).toBe(130);
    const { partial, submissions } = parseResults(read('partial.json'), 'partial.json');
    expect(partial).toBe(true);
    expect(submissions.filter(({ status }) => status !== 'pass').map(({ name }) => name)).toEqual([
      'a-essay',
    ]);
    expect(readdirSync(temporary)).toEqual([]);
  });
});
