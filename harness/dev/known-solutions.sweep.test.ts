import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { isPython } from '../engine/languages/names.js';
import { failuresOf, notesOf, verdictOf } from '../engine/results/verdict.js';
import { filesOf, shippedTrack, slugsOf } from '../load/track/track.js';
import { PLAIN } from '../report/terminal/terminal.js';
import { failureLines, submissionText } from '../report/terminal/text.js';
import { probemark, vitest } from './testing/command.js';
import { linkPackages, scratch, writeFiles } from './testing/scratch.js';
import { declared, knownSolutions } from './testing/solutions.js';

const slugs = slugsOf(shippedTrack);
const solutions = slugs.flatMap((slug) =>
  knownSolutions(slug).map((each) => ({
    ...each,
    slug,
    id: `${slug}/${each.verdict}/${each.file}`,
  })),
);

/** Each solution goes by its exercise's name, beside the suite, so no name gives its verdict away. */
function workspaces() {
  const folder = scratch();
  linkPackages(folder);
  const entries = solutions.map(({ slug, path }, nth) => {
    const entry = `${nth}/${slug}${extname(path)}`;
    const suite = { [`${nth}/${slug}.test.ts`]: readFileSync(filesOf(shippedTrack, slug).suite) };
    writeFiles(folder, { [entry]: readFileSync(path), ...(!isPython(path) && suite) });
    return entry;
  });
  return { folder, entries };
}

let results = [];
let suites = [];

beforeAll(async () => {
  const { folder: cwd, entries } = workspaces();
  const [graded] = await Promise.all([
    probemark(['grade', '--format=json', ...entries], { cwd }),
    vitest(['--no-isolate', '--reporter=json', '--outputFile=suites.json'], { cwd }),
  ]);
  const { submissions } = JSON.parse(graded.stdout);
  results = entries.map((entry) => submissions.find(({ path }) => join(path) === join(entry)));
  const { testResults } = JSON.parse(readFileSync(join(cwd, 'suites.json'), 'utf8'));
  suites = entries.map(
    (_, nth) =>
      testResults.find(({ name }) => join(name, '..') === join(cwd, `${nth}`))?.assertionResults,
  );
});

test.each(slugs)('%s has accepted and rejected solutions in each language', (slug) => {
  const sorts = knownSolutions(slug).map(({ verdict, path }) => [
    verdict === 'accepted',
    isPython(path),
  ]);
  expect(new Set(sorts.map(String)).size).toBe(4);
});

describe.each(solutions.map((each, nth) => [each.id, each, nth]))('%s', (_, solution, nth) => {
  const { verdict, path, slug } = solution;
  const isFaulty = verdict !== 'accepted' && verdict !== 'does-not-load';

  test("earns its folder's verdict from grade, for the cause that it declares", () => {
    const result = results[nth];
    const failures = failuresOf(result);
    expect(result.exercise).toBe(slug);
    expect(result.status).toBe({ accepted: 'pass', 'does-not-load': 'error' }[verdict] ?? 'fail');
    expect(verdictOf(result)).toBe(verdict);
    expect(failures.map(({ cause }) => cause)).toEqual(declared(path, 'cause'));
    expect(notesOf(result).map(({ code }) => code)).toEqual(declared(path, 'notes'));
  });

  if (isFaulty) {
    test('has the line blamed that it declares', () => {
      expect([`${results[nth].findings[0].line ?? 'none'}`]).toEqual(declared(path, 'line'));
    });
  }

  if (!isPython(path)) {
    test('gets the same verdict and explanation from the generated suite', () => {
      const result = results[nth];
      const [failure] = failuresOf(result);
      const statuses = new Set(suites[nth].map(({ status }) => status));
      if (!failure) return expect(statuses).toEqual(new Set(['passed']));
      const messages = suites[nth].flatMap(({ failureMessages }) => failureMessages).join('\n');
      expect(messages).toContain(failureLines(failure, result, PLAIN).join('\n'));
    });
  }

  test('is explained within 80 columns', () => {
    const lines = submissionText(results[nth], PLAIN).split('\n');
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
  });
});
