import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { scratch, writeFiles } from '../../dev/testing/scratch.js';
import { contentsOf, dataText, scratchTrack, uuid } from '../../dev/testing/tracks.js';
import { shippedTrack, slugsOf } from '../../load/track/track.js';
import { validateFiles, validateTrack } from './validate.js';

const DATA = 'canonical-data/binary-search.json';
const TOML = 'exercises/binary-search/tests.toml';
const DEFINITION = 'exercises/binary-search/exercise.json';

const find = (array, value, expected, rest) => ({
  property: 'find',
  input: { array, value },
  expected,
  ...rest,
});
const data = (...cases) => dataText('binary-search', cases);
const trackOf = (files) => scratchTrack(files, [DEFINITION]);
const lines = ({ problems }) =>
  problems.map(({ file, line, message }) => `${basename(file)}:${line}: ${message}`);
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const problemsOf = (files) => lines(validateTrack({ root: trackOf(files) }));

test('the shipped track has no problems', () => {
  expect(validateTrack(shippedTrack)).toMatchObject({
    problems: [],
    files: slugsOf(shippedTrack).length,
  });
});

test('problems of syntax, schema and meaning are all reported at once', () => {
  const text = data(
    find([1], 1, 0, { descripton: 'x' }),
    find([2], 2, 0, { uuid: uuid(1) }),
    find([3, 1], 1, 0),
    find([4], 4, 1),
    find([1], 1, 0),
    find([6], 6, 0, { reimplements: uuid(99) }),
    { property: 'find', input: { array: [7], value: 7 } },
    find([8], 9, -1),
  ).replace('\n] }', ',\n] }');
  expect(problemsOf({ [DATA]: text })).toEqual(
    like(
      /:2: "descripton" is not a known key; did you mean "description"/,
      /:3: the uuid .* is already used by the case on line 2;/,
      /:4: "array" is not sorted/,
      /:5: "expected" is 1, but the right answer is 0/,
      /:6: the case on line 2 has the same input/,
      /:7: "reimplements" names .* no case/,
      /:8: "expected" is missing/,
      /:9: "expected" is -1, but the right answer is { "error": "Value not in array" }/,
      /:9: JSON allows no trailing comma/,
    ),
  );
});

test('any index of a repeated value is a right answer, and no other is', () => {
  const search = (key, expected) => ({
    property: 'search',
    input: { array: [1, 1, 2, 2, 3], key },
    expected,
  });
  const root = scratchTrack(
    {
      'canonical-data/insertion-point.json': dataText('insertion-point', [
        search(1, 1),
        search(2, 4),
      ]),
    },
    ['exercises/insertion-point/exercise.json'],
  );
  expect(lines(validateTrack({ root }))).toEqual(like(/:3: .*any index from 2 to 3/));
});

test('a loop of reimplements is named at each of its cases, and not at those that lead into it', () => {
  const cases = [2, 1, 3, 1].map((old, nth) => find([nth], nth, 0, { reimplements: uuid(old) }));
  const loops = problemsOf({ [DATA]: data(...cases) }).filter((line) =>
    line.includes('"reimplements"'),
  );
  expect(loops).toEqual(like(/:2: .*in a loop/, /:3: .*in a loop/, /:4: .*this case itself/));
});

describe('a wrong case and its replacement', () => {
  const text = data(find([1], 1, 5), find([1], 1, 0, { reimplements: uuid(1) }));

  test('may not both be included', () => {
    expect(problemsOf({ [DATA]: text })).toEqual(like(/:3: .*both included/));
    const named = join(trackOf({ [DATA]: text }), DATA);
    expect(lines(validateFiles(shippedTrack, [named]))).toEqual(like(/:3: .*both included/));
  });

  test('are fine once the old one is excluded', () => {
    expect(problemsOf({ [DATA]: text, [TOML]: `[${uuid(1)}]\ninclude = false` })).toEqual([]);
  });

  test("are fine in a file from elsewhere, to which the track's tests.toml does not apply", () => {
    expect(lines(validateFiles(shippedTrack, [scratch({ 'a.json': text })]))).toEqual([]);
  });
});

test("a file from elsewhere is held to the track's definition, whatever its error texts", () => {
  const folder = scratch({ 'a.json': data(find([], 1, { error: 'absent' }), find([1], 1, 1)) });
  expect(lines(validateFiles(shippedTrack, [folder]))).toEqual(like(/a.json:3: .*answer is 0/));
});

test('tests.toml is checked against the cases', () => {
  const toml = `[${uuid(1)}]\nincluded = false\ninclude = "no"\nreimplements = "x"\n\n[${uuid(7)}]\n`;
  expect(problemsOf({ [DATA]: data(find([1], 1, 0)), [TOML]: toml })).toEqual(
    like(
      /tests.toml:2: .*did you mean "include"/,
      /tests.toml:3: .*true or false/,
      /tests.toml:4: "reimplements" differs/,
      /tests.toml:6: .* is no case/,
    ),
  );
});

test('the whole track is checked: definitions, names, uuids across files, folders without data', () => {
  const text = data(find([1], 1, 0));
  const problems = problemsOf({
    [DATA]: text,
    [DEFINITION]: '{ "formatVersion": 1,\n"serch": {} }',
    'canonical-data/copy.json': text,
    'exercises/copy/exercise.json': '{ "formatVersion": 1, "functions": { "fnid": [] } }',
    'exercises/copy/tests.toml': '\n[unclosed',
    'exercises/orphan/instructions.md': '',
  });
  expect(problems).toEqual(
    like(
      /copy.json:1: "exercise" differs from the file's name/,
      /copy.json:2: .*already used .* of .*binary-search.json/,
      /exercise.json:2: .*did you mean "search"/,
      /exercise.json:1: no case calls "fnid"/,
      /tests.toml:2: this is not TOML/,
      /orphan:1: this exercise has no cases/,
    ),
  );
});

test('damaged files give problems, and never a fault', () => {
  const originals = {
    [DATA]: data(
      find([1, 2], 1, 0),
      find([1], 2, { error: 'x' }, { reimplements: uuid(1), scenarios: ['date'] }),
    ),
    [TOML]: `[${uuid(1)}]\ndescription = "a"\ninclude = false\n`,
    [DEFINITION]: readFileSync(join(shippedTrack.root, DEFINITION), 'utf8'),
  };
  const root = trackOf({});
  const scrap = fc.constantFrom(
    '',
    'null',
    '[]',
    '{}',
    '0',
    '"cases"',
    '"__proto__"',
    '1e99',
    ',',
    '[',
    '\0',
  );
  fc.assert(
    fc.property(
      fc.constantFrom(DATA, DATA, TOML, DEFINITION),
      fc.nat(),
      scrap,
      (file, nth, put) => {
        const tokens = originals[file].match(/"[^"]*"|\[[\d,]*\]|\{"[^{}]*\}|\w+|./gs);
        writeFiles(root, { ...originals, [file]: tokens.with(nth % tokens.length, put).join('') });
        for (const { line, column, message } of validateTrack({ root }).problems) {
          expect(Math.min(line, column)).toBeGreaterThan(0);
          expect(message).not.toContain('undefined');
        }
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

describe('--base', () => {
  const published = [find([1], 1, 0), find([2], 2, 0), find([3], 3, 0, { scenarios: ['date'] })];
  const OTHER = 'canonical-data/other.json';

  function committed() {
    const other = dataText('other', [{ uuid: uuid(9), property: 'f', input: {}, expected: 1 }]);
    const root = trackOf({ [DATA]: data(...published), [OTHER]: other });
    const git = (...args) =>
      execFileSync(
        'git',
        [
          '-c',
          'user.name=t',
          '-c',
          'user.email=t@example.com',
          '-c',
          'commit.gpgsign=false',
          ...args,
        ],
        { cwd: root, stdio: 'pipe' },
      );
    git('init');
    git('add', '.');
    git('commit', '-m', 'Publish');
    return root;
  }

  test('allows new cases, descriptions, comments and scenarios', () => {
    const root = committed();
    const reworded = published.map((each) => ({
      ...each,
      description: 'new',
      comments: ['x'],
      scenarios: ['date', 'unicode'],
    }));
    writeFiles(root, { [DATA]: data(...reworded, find([4], 4, 0)) });
    expect(lines(validateTrack({ root }, 'HEAD'))).toEqual([]);
  });

  test('refuses a changed case, a removed case, a removed scenario and a removed file', () => {
    const root = committed();
    writeFiles(root, { [DATA]: data(find([1, 2], 1, 0), find([3], 3, 0, { uuid: uuid(3) })) });
    rmSync(join(root, OTHER));
    const expected = like(
      /:1: the case "case 2" .* was removed/,
      /:2: "input" was changed.*--reimplements/,
      /:3: the scenario "date" was removed/,
      /other.json:1: this file was removed/,
    );
    expect(lines(validateTrack({ root }, 'HEAD'))).toEqual(expected);
    for (const paths of [[DATA, OTHER], ['canonical-data']]) {
      const named = paths.map((path) => join(root, path));
      expect(lines(validateFiles({ root }, named, 'HEAD'))).toEqual(expected);
    }
  });

  test('takes its ref as a name, never as an option or a command', () => {
    const root = committed();
    const before = contentsOf(root);
    for (const ref of [
      '--output=made',
      '--all',
      'HEAD; echo > made',
      '$(echo HEAD)',
      '^HEAD',
      '',
    ]) {
      expect(() => validateTrack({ root }, ref)).toThrow(/needs a branch|no commit|single commit/);
    }
    expect(contentsOf(root)).toEqual(before);
  });
});

test('the command exits 1 with file, line and column, and 2 for a file that is not there', async () => {
  const cwd = trackOf({ [DATA]: data(find([1], 1, 1)) });
  const [faulty, absent] = await Promise.all([
    probemark(['validate'], { cwd }),
    probemark(['validate', 'no.json'], { cwd }),
  ]);
  expect(faulty.status).toBe(1);
  expect(faulty.stdout).toMatch(/^canonical-data.binary-search\.json:2:121: "expected" is 1/);
  expect(absent).toEqual({
    status: 2,
    stdout: '',
    stderr: 'probemark: cannot read no.json: no such file or folder\n',
  });
});
