import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { probemark, vitest } from '../dev/testing/command.js';
import { linkPackages, writeFiles } from '../dev/testing/scratch.js';
import { known } from '../dev/testing/solutions.js';
import { dataText, scratchTrack, uuid } from '../dev/testing/tracks.js';
import { validateTrack } from './validate/validate.js';

const DATA = 'canonical-data/binary-search.json';
const RIGHT = known('binary-search/accepted/closed-range.ts');
const CLEARED = 'not in your solution. If you are a student, it is not your fault';
const finding = (value, expected, rest) => ({
  property: 'find',
  input: { array: [1, 3, 5, 7], value },
  expected,
  ...rest,
});

function trackOf(cases, files = {}) {
  const own = {
    [DATA]: dataText('binary-search', cases),
    'work/binary-search.ts': RIGHT,
    ...files,
  };
  return scratchTrack(own, ['exercises/binary-search/exercise.json']);
}

describe('a case whose answer is wrong', () => {
  const cases = [finding(1, 0), finding(7, 4)];

  test.concurrent.each([
    'grade work/binary-search.ts',
    'report work -e binary-search -o made',
    'generate',
    'audit binary-search',
    'start binary-search made',
    'gradescope binary-search -o made',
    'exercism binary-search work output',
  ])('stops %s, which names its line and clears the student', async (command) => {
    const cwd = trackOf(cases);
    const { status, stdout, stderr } = await probemark(command.split(' '), { cwd });
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/binary-search\.json:3:\d+: "expected" is 4, but the right answer is 3/);
    expect(stderr).toContain(CLEARED);
    expect(existsSync(join(cwd, 'made'))).toBe(false);
  });

  test('stops nothing once it is replaced', async () => {
    const cwd = trackOf(cases);
    const input = JSON.stringify(cases[1].input);
    const mend = ['--description', 'finds the last', '--input', input, '--reimplements', uuid(2)];
    expect((await probemark(['case', 'add', 'binary-search', ...mend], { cwd })).status).toBe(0);
    expect((await probemark(['grade', 'work/binary-search.ts'], { cwd })).status).toBe(0);
  });

  test('stops a suite that holds it, before any test blames the solution', async () => {
    const cwd = trackOf([finding(7, 3)]);
    await probemark(['generate'], { cwd });
    const suite = 'exercises/binary-search/binary-search.test.ts';
    const text = readFileSync(join(cwd, suite), 'utf8').replace('returns(3)', 'returns(4)');
    writeFiles(cwd, { [suite]: text, 'exercises/binary-search/binary-search.ts': RIGHT });
    linkPackages(cwd);
    const { status, stdout, stderr } = await vitest([], { cwd });
    const line = text.split('\n').findIndex((each) => each.includes('returns(4)')) + 1;
    expect(stderr).toContain(`binary-search.test.ts:${line}: "expected" is 4`);
    expect(stderr).toContain(CLEARED);
    expect([status, stdout]).toEqual([1, expect.stringContaining('no tests')]);
  });
});

describe('validate', () => {
  const cases = [finding(1, 0), finding(3, 1), finding(5, 2, { reimplements: uuid(2) })];
  const withToml = (...tables) => {
    const toml = tables.map(([nth, ...lines]) => [`[${uuid(nth)}]`, ...lines].join('\n'));
    return trackOf(cases, { 'exercises/binary-search/tests.toml': toml.join('\n') });
  };

  test('warns of an unlisted case and of an exclusion with no reason, and exits 0', async () => {
    const cwd = withToml([1, 'include = false', 'comment = " "'], [2, 'include = false']);
    const { status, stdout } = await probemark(['validate'], { cwd });
    expect(status).toBe(0);
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/json:4:\d+: warning: .*tests\.toml does not list this case/),
      expect.stringMatching(/toml:2:1: warning: .* is excluded with no reason/),
      '',
      'No problems in 3 cases of 1 file; 2 warnings.',
    ]);
  });

  test('takes a comment or a replacement for a reason, and asks for no tests.toml', () => {
    const root = withToml(
      [1, 'include = false', 'comment = "too easy"'],
      [2, 'include = false'],
      [3],
    );
    expect(validateTrack({ root })).toMatchObject({ problems: [], warnings: [] });
    expect(validateTrack({ root: trackOf([finding(1, 0)]) }).warnings).toEqual([]);
  });
});
