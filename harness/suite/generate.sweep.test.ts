import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { probemark, vitest } from '../dev/testing/command.js';
import { linkPackages, writeFiles } from '../dev/testing/scratch.js';
import { contentsOf, dataText, scratchTrack, uuid } from '../dev/testing/tracks.js';
import { loadExercise } from '../load/track/load-exercise.js';
import { stubSource } from './stub-source.js';

const AWKWARD = [
  `"double" 'single' \`back\` $\{1} */ \\`,
  'two\nlines\r\u2028 </script> \0 \ud800 é 😀',
  '"); throw new Error("escaped"); ("',
  // In pieces, or vitest would obey them in this file.
  ['@vitest', '-environment nowhere // @module', '-tag none'].join(''),
  ['//# source', 'MappingURL=data:application/json;base64,! import', '.meta.env.X'].join(''),
];

const CASES = [
  ...AWKWARD.map((text) => ({
    description: text,
    property: 'echo',
    input: { class: text },
    expected: text,
  })),
  { description: 'null', property: 'echo', input: { class: null }, expected: null },
  { description: 'keys', property: 'echo', input: { class: 'KEYS' }, expected: 'KEYS' },
  {
    description: 'a big integer',
    property: 'add',
    input: { a: 'BIG', b: 'BIG' },
    expected: 'TWICE',
  },
  { description: 'a float', property: 'add', input: { a: 0.1, b: 0.2 }, expected: 0.3 },
  {
    description: AWKWARD[0],
    cases: [
      {
        uuid: uuid(99),
        description: 'an error',
        property: 'delete',
        input: {},
        expected: { error: 'no' },
      },
    ],
  },
];

const dataOf = (slug) =>
  dataText(slug, CASES)
    .replaceAll('"KEYS"', '{ "__proto__": [1], "constructor": {}, "a b": 2 }')
    .replaceAll('"BIG"', '9007199254740993')
    .replace('"TWICE"', '18014398509481986');

const RIGHT = `export const echo = (value) => value;
export const add = (a, b) => a + b;
const remove = () => { throw new Error('any words'); };
export { remove as delete };`;

const WRONG = `export const echo = (value) => value ?? undefined;
export const add = (a, b) => Number(a) + Number(b);
const remove = () => ({ error: 'no' });
export { remove as delete };`;

test("a track of one's own gets the same verdicts from vitest and from grade, and its text stays text", async () => {
  const cwd = scratchTrack({
    'canonical-data/right.json': dataOf('right'),
    'canonical-data/wrong.json': dataOf('wrong'),
    'exercises/right/right.ts': RIGHT,
    'exercises/wrong/wrong.ts': WRONG,
  });
  linkPackages(cwd);
  expect((await probemark(['generate'], { cwd })).status).toBe(0);
  await vitest(['--reporter=json', '--outputFile=ran.json'], { cwd });
  const { testResults } = JSON.parse(readFileSync(join(cwd, 'ran.json'), 'utf8'));

  for (const [slug, failing] of [
    ['right', []],
    ['wrong', ['null', 'a big integer', 'an error']],
  ]) {
    const tests = testResults.find(({ name }) => name.endsWith(`${slug}.test.ts`)).assertionResults;
    expect(tests.map(({ title }) => title).slice(0, AWKWARD.length)).toEqual(AWKWARD);
    expect(tests.filter(({ status }) => status !== 'passed').map(({ title }) => title)).toEqual(
      failing,
    );
    const graded = await probemark(['grade', `exercises/${slug}/${slug}.ts`, '-f', 'json'], {
      cwd,
    });
    const { cases } = JSON.parse(graded.stdout).submissions[0];
    expect(cases.map(({ status }) => status === 'pass')).toEqual(
      tests.map(({ status }) => status === 'passed'),
    );
  }
});

test('a stub is typed after the cases, whatever their names', () => {
  const cases = [
    { property: 'new', input: { 'first name': 'a', class: [1, null] }, expected: { ok: true } },
    { property: 'new', input: { 'first name': 'b' }, expected: { error: 'no' } },
  ];
  const root = scratchTrack({ 'canonical-data/own.json': dataText('own', cases) });
  expect(stubSource(loadExercise({ root }, 'own'))).toBe(
    `function new_(first_name: string, class_: (number | null)[] | undefined): { ok: boolean } {
  throw new Error('Replace this line with your solution');
}
export { new_ as new };
`,
  );
});

test('an exercise that is refused holds up no other, and --check finds a stale suite', async () => {
  const own = (expected) => dataText('own', [{ property: 'f', input: {}, expected }]);
  const cwd = scratchTrack({
    'canonical-data/broken.json': '{',
    'canonical-data/own.json': own(1),
  });
  const generated = await probemark(['generate'], { cwd });
  expect(generated).toEqual({
    status: 2,
    stdout: expect.stringContaining('own.test.ts'),
    stderr: expect.stringMatching(/^probemark: .*broken\.json:1:2: .*\n$/),
  });

  writeFiles(cwd, { 'canonical-data/broken.json': own(1), 'canonical-data/own.json': own(2) });
  const before = contentsOf(cwd);
  const checked = await probemark(['generate', '--check'], { cwd });
  expect([checked.status, checked.stdout]).toEqual([
    1,
    expect.stringContaining('own.test.ts is stale'),
  ]);
  expect(contentsOf(cwd)).toEqual(before);
});
