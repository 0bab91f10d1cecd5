import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { probemark } from '../../dev/testing/command.js';
import { scratch } from '../../dev/testing/scratch.js';
import { dataText, scratchTrack, uuid } from '../../dev/testing/tracks.js';
import { validateFiles, validateTrack } from './validate.js';

const dataOf = (slug) => dataText(slug, [{ property: 'f', input: {}, expected: 1 }]);
const OWN = { 'canonical-data/own.json': dataOf('own') };
const TOML = `[${uuid(1)}]\n`;

function problemsOf(files) {
  const { problems } = validateTrack({ root: scratchTrack(files) });
  return problems.map(({ file, message }) => `${basename(file)}: ${message}`);
}

test.each([
  ['exercises/own/canonical-data.json', /^canonical-data.json: .* move it to .*own.json$/],
  ['canonical-data/own/canonical-data.json', /^canonical-data.json: .* move it to .*own.json$/],
  ['canonical-data/canonical-data.json', /rename the file to own.json/],
  ['canonical-data/own.JSON', /end its name in .json/],
  ['canonical-data/own.json.txt', /end its name in .json/],
])("upstream's file, put at %s, is told where it belongs", (path, advice) => {
  expect(problemsOf({ [path]: dataOf('own') })).toEqual([expect.stringMatching(advice)]);
});

test("the folders of a track on Exercism are not taken for exercises' own", () => {
  const files = { 'exercises/practice/own/.meta/tests.toml': TOML, 'exercises/concept/a/a.ts': '' };
  expect(problemsOf({ ...OWN, ...files })).toEqual([]);
});

test('a second tests.toml, which would not be read, is a problem', () => {
  const files = { 'exercises/own/.meta/tests.toml': TOML, 'exercises/own/tests.toml': TOML };
  expect(problemsOf({ ...OWN, ...files })).toEqual([
    expect.stringMatching(/only .*meta.* is read/),
  ]);
});

test("a track's folder stands for the track, not for the JSON files at its top", () => {
  const root = scratchTrack({ ...OWN, 'package.json': '{}' });
  expect(validateFiles({ root: scratchTrack() }, [root])).toEqual({
    files: 1,
    cases: 1,
    problems: [],
    warnings: [],
  });
});

test('validate never passes off the shipped exercises as those of the working folder', async () => {
  expect(await probemark(['validate'], { cwd: scratch(OWN) })).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('needs exercises/ beside canonical-data/'),
  });
  expect(await probemark(['validate'], { cwd: scratch() })).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('in no track'),
  });
});

test("generate points out a shipped exercise's slug whose reads go unjudged", async () => {
  const cwd = scratchTrack({ ...OWN, 'canonical-data/karate-chop.json': dataOf('karate-chop') });
  expect(await probemark(['generate'], { cwd })).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^karate-chop is graded on answers alone.*exercise.json.*\n$/),
  });
});
