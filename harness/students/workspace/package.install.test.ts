import { spawn } from 'node:child_process';
import { cpSync, existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import semver from 'semver';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import manifest from '../../../package.json';
import { submit, unpackAutograder } from '../../dev/testing/autograder.js';
import { CLI, run } from '../../dev/testing/command.js';
import { DOUBLES, ownTrack } from '../../dev/testing/own-track.js';
import { SAMPLES } from '../../dev/testing/platform-samples.js';
import { scratch, writeFiles } from '../../dev/testing/scratch.js';
import { known } from '../../dev/testing/solutions.js';
import { packageRoot } from '../../package-root.js';
import { shellQuoted } from '../../report/terminal/shell-quoted.js';

const MINUTES = 60_000;
const NEWEST_LONG_TERM_NODE = '26';
/** The oldest release of each line that `engines` admits, and the newest long-term release. */
const NODES = [
  ...manifest.engines.node.split('||').map((line) => semver.minVersion(line).version),
  NEWEST_LONG_TERM_NODE,
];
const COMMIT_ALL =
  'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm test';

const env = {
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  // A quieter level, handed down by `npm run --silent`, would hide the warnings that are looked for.
  npm_config_loglevel: 'notice',
  // npm has put this checkout's tools on the PATH, where they would hide a missing dependency.
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.endsWith(join('node_modules', '.bin')))
    .join(delimiter),
};

/** Types a command in a folder, and returns what it printed. */
async function typed(cwd, command, status = 0) {
  const ran = await run('sh', ['-c', command], { cwd, env });
  expect(ran.status, `${command}\n${ran.stdout}\n${ran.stderr}`).toBe(status);
  return ran.stdout;
}

/** Starts a command that never ends. The result waits until it has printed something more. */
function whileRunning(cwd, command) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('VITEST'));
  const child = spawn('sh', ['-c', `${command} 2>&1`], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    detached: true,
  });
  onTestFinished(() => void process.kill(-child.pid));
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (text) => (printed += text));
  return async (words) => {
    await vi.waitFor(() => expect(printed).toMatch(words), { timeout: MINUTES });
    printed = '';
  };
}

const commandsIn = (printed) => [...printed.matchAll(/^ {2}(\S.*)$/gm)].map(([, line]) => line);

async function projectWith(source, flags = '') {
  const folder = scratch({ 'package.json': '{ "type": "module" }' });
  await typed(folder, `npm install ${flags} ${shellQuoted(source)}`);
  return folder;
}

/** Starts an exercise, installs as `start` says to, and grades a solution there. */
async function expectWorkspaceToGrade(cwd, probemark, slug, solution) {
  const folder = join(scratch(), 'work');
  const [cd, install, grade] = commandsIn(
    await typed(cwd, `${probemark} start ${slug} ${shellQuoted(folder)}`),
  );
  writeFiles(folder, { [`${slug}.ts`]: solution });
  expect(await typed(cwd, `${cd} && ${install} && ${grade} && npm test`)).toContain('It passes');
}

describe.skipIf(process.platform === 'win32')('probemark', { timeout: 10 * MINUTES }, () => {
  let gitUrl: string;
  let tarball: string;
  let project: string;

  // Packing builds, so it happens in a copy: the checkout's dist/ stays as it is.
  beforeAll(async () => {
    const copy = scratch();
    const listed = await typed(packageRoot, 'git ls-files -z --cached --others --exclude-standard');
    for (const file of listed.split('\0'))
      if (file && existsSync(join(packageRoot, file)))
        cpSync(join(packageRoot, file), join(copy, file));
    await typed(copy, COMMIT_ALL);
    gitUrl = `git+${pathToFileURL(copy)}`;
    tarball = join(copy, (await typed(copy, 'npm pack --silent')).trim());
    project = await projectWith(tarball, '--ignore-scripts');
  }, 10 * MINUTES);

  describe('from its tarball, with no install script allowed', () => {
    test('holds no source, tests or accepted solutions', async () => {
      const paths = (await typed(project, `tar -tzf ${shellQuoted(tarball)}`)).trim().split('\n');
      const wanted =
        /^package\/(package\.json|LICENSE|README\.md|(bin|dist|canonical-data|exercises)\/|harness\/schemas\/.*\.json$|harness\/mentors\/platforms\/gradescope\/autograder\/|solutions\/[^/]+\/(?!accepted\/))/;
      expect(paths.filter((path) => !wanted.test(path))).toEqual([]);
    });

    test('writes the playground', async () => {
      const printed = await typed(project, 'npx --no-install probemark playground -o page.html');
      expect(printed).toMatch(/^Wrote page\.html \(\d+ exercises/);
    });

    test('goes from start, through a failing solution, to a green vitest and a green grade', async () => {
      const name = "week 1 (it's é)";
      const printed = await typed(
        project,
        `npx --no-install probemark start binary-search ${shellQuoted(name)}`,
      );
      const [cd, install, grade, watch, vitest] = commandsIn(printed);
      const folder = join(project, name);
      await typed(project, `${cd} && ${install}`);
      expect(await typed(folder, grade, 1)).toContain('not started yet');

      writeFiles(folder, { 'binary-search.ts': SAMPLES.linear });
      expect(await typed(folder, grade, 1)).toContain('`indexOf`');
      expect(await typed(folder, `${vitest} 2>&1`, 1)).toContain('`indexOf`');

      writeFiles(folder, { 'binary-search.ts': SAMPLES.passing });
      expect(await typed(folder, grade)).toContain('It passes');
      expect(await typed(folder, vitest)).toMatch(/Tests +\d+ passed \(/);
      await typed(folder, 'npx --no-install tsc');

      // As CI would: from a clone, under git settings that ignore tarballs.
      const elsewhere = scratch({ ignored: '*.tgz' });
      const excluding = `git -c core.excludesFile=${shellQuoted(join(elsewhere, 'ignored'))} add`;
      await typed(folder, COMMIT_ALL.replace('git add', excluding));
      writeFiles(folder, { 'binary-search.ts': SAMPLES.linear });
      await typed(folder, COMMIT_ALL);
      await typed(elsewhere, `git clone -q ${shellQuoted(folder)} clone`);
      await typed(join(elsewhere, 'clone'), 'npm ci');
      expect(await typed(join(elsewhere, 'clone'), 'npm run grade -- --format github', 1)).toMatch(
        /^::error file=binary-search\.ts,line=5,/m,
      );

      // Both ways of watching follow a file that the solution imports.
      writeFiles(folder, {
        'binary-search.ts': "export { find } from './lib/search';",
        'lib/search.ts': SAMPLES.passing,
      });
      const gradePrints = whileRunning(folder, watch);
      const vitestPrints = whileRunning(folder, 'npx --no-install vitest --watch');
      await gradePrints('It passes');
      await vitestPrints(/Tests +\d+ passed .*Waiting/s);
      writeFiles(folder, { 'lib/search.ts': SAMPLES.linear });
      await gradePrints('`indexOf`');
      await vitestPrints('`indexOf`');
    });

    test('starts an exercise inside a project that is already there', async () => {
      const folder = await projectWith(tarball);
      const printed = await typed(folder, 'npx --no-install probemark start binary-search .');
      writeFiles(folder, { 'binary-search.ts': SAMPLES.passing });
      const output = await typed(folder, commandsIn(printed).join(' && '));
      expect(output).toMatch(/It passes[\s\S]*Tests +\d+ passed \(/);
    });

    test.each([
      ['list', 0, /karate-chop/],
      ['grade class', 1, /linear[\s\S]*passing/],
      ['grade class --format junit', 1, /<failure /],
      ['report class/passing --output page.html && cat page.html', 0, /<html/],
      ['grade class/passing --typecheck', 0, /✓ types/],
      ['kata chops', 0, /loop/i],
      ['validate', 0, /\S/],
      ['generate --check', 0, /up to date/],
      ['audit midpoint', 0, /Nothing to add/],
      ['exercism binary-search class/linear out && cat out/results.json', 0, /"status":"fail"/],
    ])('runs %s', async (command, status, words) => {
      for (const name of ['linear', 'passing'])
        writeFiles(project, { [`class/${name}/binary-search.ts`]: SAMPLES[name] });
      writeFiles(project, { 'chops/first.ts': known('karate-chop/accepted/loop.ts') });
      expect(await typed(project, `npx --no-install probemark ${command}`, status)).toMatch(words);
    });

    test('has types that a strict consumer accepts, and an API that grades', async () => {
      const consumer = `
        import { grade, type Results } from 'probemark';
        import { openSuite, type Suite } from 'probemark/suite';
        const results: Results = await grade('binary-search.ts');
        export const open: (...args: never[]) => Suite = openSuite;
        // @ts-expect-error: it would pass if the types had decayed to any
        export const status: number | undefined = results.submissions[0]?.status;
        console.log(status);`;
      writeFiles(project, { 'consumer.ts': consumer, 'binary-search.ts': SAMPLES.passing });
      const tsc = 'npx --no-install tsc consumer.ts --strict --target es2022 --module nodenext';
      expect(await typed(project, `${tsc} && node consumer.js`)).toBe('pass\n');
    });

    test('builds an autograder that sets itself up and grades', async () => {
      await typed(project, 'npx --no-install probemark gradescope binary-search');
      const root = unpackAutograder(join(project, 'autograder.zip'));
      // These tests run on Node 20 or later, so the script has none to fetch.
      await typed(root, 'bash source/setup.sh');
      const scoreOf = async (source) => (await submit(root, { 'binary-search.ts': source })).score;
      expect([await scoreOf(SAMPLES.passing), await scoreOf(SAMPLES.linear)]).toEqual([100, 50]);
    });
  });

  // `npm test` leaves out this file, so the clone's run does not start another.
  test("from a fresh clone runs the README's first commands as typed, with no warning", async () => {
    const folder = scratch();
    await typed(folder, `git clone -q ${shellQuoted(gitUrl.replace('git+', ''))} .`);
    const [, block] = /```sh\n(.*?)\n```/s.exec(readFileSync(join(folder, 'README.md'), 'utf8'));
    const [first, second] = block.split('\n');
    const started = await typed(folder, `exec 2>&1; ${first}`);
    expect(started).toMatch(/added \d+ packages.*It passes/s);
    expect(started).not.toMatch(/npm warn|EBADENGINE/i);
    expect(await typed(folder, second)).toMatch(/Tests +\d+ passed/);
  });

  // The package was built by this Node, and holds code that this Node compiled.
  test.each(NODES)('from its tarball runs on Node %s', async (version) => {
    const node = join(await projectWith(`node@${version}`), 'node_modules/node/bin/node');
    const probemark = `${shellQuoted(node)} node_modules/probemark/dist/cli.js`;
    const printed = (command, status) => typed(project, `${command} 2>&1`, status);
    for (const name of ['linear', 'passing'])
      writeFiles(project, { [`class/${name}/binary-search.ts`]: SAMPLES[name] });
    writeFiles(project, { 'slip.js': known('binary-search/wrong-answer/open-end-minus-one.js') });
    writeFiles(project, { 'search.py': known('binary-search/accepted/closed_range.py') });

    expect(await printed(`${shellQuoted(node)} --version`)).toContain(`v${version}`);
    expect(await printed(`${probemark} --version`)).toBe(`${manifest.version}\n`);
    // These are parsed with standard error, so a warning from Node or V8 fails them.
    const statuses = async (args, status) =>
      JSON.parse(await printed(`${probemark} grade ${args} -f json`, status)).submissions.map(
        (each) => each.status,
      );
    expect(await statuses('class/passing/binary-search.ts')).toEqual(['pass']);
    expect(await statuses('search.py')).toEqual(['pass']);
    expect(await statuses('class --workers 2', 1)).toEqual(['fail', 'pass']);
    expect(await printed(`${probemark} grade slip.js --show-fix`, 1)).toContain('until = at;');
  });

  test('from a git URL grades, and starts a workspace that grades', async () => {
    const folder = await projectWith(gitUrl);
    writeFiles(folder, { 'binary-search.ts': SAMPLES.passing });
    const probemark = 'npx --no-install probemark';
    expect(await typed(folder, `${probemark} grade binary-search.ts`)).toContain('It passes');
    await expectWorkspaceToGrade(folder, probemark, 'binary-search', SAMPLES.passing);
  });

  test('from a git URL installs globally too', async () => {
    const prefix = scratch({ 'binary-search.ts': SAMPLES.passing });
    await typed(prefix, `npm install --global --prefix . ${shellQuoted(gitUrl)}`);
    expect(await typed(prefix, 'bin/probemark grade binary-search.ts')).toContain('It passes');
  });

  test("from a checkout starts an exercise of one's own track, and leaves dist/ alone", async () => {
    const before = statSync(CLI).mtimeMs;
    await expectWorkspaceToGrade(ownTrack(), `node ${shellQuoted(CLI)}`, 'doubler', DOUBLES);
    expect(statSync(CLI).mtimeMs).toBe(before);
  });
});
