import { join } from 'node:path';
import fc from 'fast-check';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { create } from 'xmlbuilder2';
import { HOSTILE, SAMPLES, THROWS_HOSTILE } from '../../dev/testing/platform-samples.js';
import { gradeSource, known } from '../../dev/testing/solutions.js';
import { githubAnnotations } from './github.js';
import { junitXml } from './junit.js';

const graded = {};

beforeAll(async () => {
  const sources = {
    ...SAMPLES,
    hostile: THROWS_HOSTILE,
    stub: 'export function find() { throw new Error("todo"); }',
    noted: known('binary-search/accepted/ends-every-step.ts'),
  };
  for (const [name, source] of Object.entries(sources))
    graded[name] = { ...(await gradeSource(source)), name, path: join('work', 'solution.ts') };
});

const resultsOf = (...submissions) => ({ schemaVersion: 1, seed: 1, submissions });
const all = (node, tag) => [...node.getElementsByTagName(tag)];

function parsed(results) {
  const xml = junitXml(results);
  expect(xml.replaceAll(/[\n\t]/g, '')).not.toMatch(/[\p{Cc}\p{Cs}\ufffe\uffff]/u);
  expect(xml).not.toMatch(/&(?!(amp|lt|gt|quot);)/);
  const root = create(xml).root().node;
  for (const group of [root, ...all(root, 'testsuite')]) {
    const tags = {
      tests: 'testcase',
      failures: 'failure',
      errors: 'error',
      ...(group !== root && { skipped: 'skipped' }),
    };
    for (const [total, tag] of Object.entries(tags))
      expect(group.getAttribute(total)).toBe(`${all(group, tag).length}`);
  }
  expect(root.hasAttribute('skipped')).toBe(false);
  const names = all(root, 'testcase').map((each) => each.getAttribute('name'));
  expect(new Set(names).size).toBe(names.length);
  return root;
}

describe('junitXml', () => {
  test.each(['passing', 'chatty'])(
    'has a passing test for each case and check of the %s solution',
    (name) => {
      const root = parsed(resultsOf(graded[name]));
      expect(all(root, 'testcase')).toHaveLength(graded[name].cases.length + 3);
      expect(['failure', 'error', 'skipped'].flatMap((tag) => all(root, tag))).toEqual([]);
    },
  );

  test('explains a linear scan under the halving test, and passes its answers', () => {
    const last = all(parsed(resultsOf(graded.linear)), 'testcase').slice(-3);
    expect(last.map((each) => all(each, 'failure').length)).toEqual([0, 1, 0]);
    expect(last[1].textContent).toMatch(/indexOf[\s\S]*probe 1[\s\S]*solution\.ts:5/);
  });

  test('fails the case that never ends, and skips those that were not run', () => {
    const root = parsed(resultsOf(graded.endless));
    expect(all(root, 'failure')[0].getAttribute('message')).toMatch(
      /find\(\[6\], 6\).*never ended/,
    );
    expect(all(root, 'skipped')).not.toEqual([]);
  });

  test('has one error for a file that does not parse', () => {
    const root = parsed(resultsOf(graded.unparseable));
    expect(all(root, 'testcase')).toHaveLength(1);
    expect(all(root, 'error')[0].getAttribute('message')).toMatch(/^syntax error/);
  });

  test('has one failure for a stub', () => {
    const failures = all(parsed(resultsOf(graded.stub)), 'failure');
    expect(failures.map((each) => each.getAttribute('message'))).toEqual(['not started yet']);
  });

  test("keeps a student's printing and thrown text as text", () => {
    const results = resultsOf(graded.chatty, { ...graded.hostile, name: HOSTILE });
    expect(all(parsed(results), 'b')).toEqual([]);
    expect(junitXml(results)).toContain('log │ ::error::forged');
    expect(junitXml(results)).toContain('&lt;b&gt;&amp;#27;&amp;nope;\\x1b[31m\\x00');
  });

  test('gives every test of a class a name of its own, whatever students and cases are called', () => {
    const names = fc.oneof(fc.constantFrom('a', 'a (2)', 'a: a'), fc.string({ unit: 'binary' }));
    const property = fc.property(fc.array(names, { minLength: 1, maxLength: 4 }), (drawn) => {
      const cases = drawn.map((description) => ({ uuid: '', description, status: 'pass' }));
      const root = parsed(resultsOf(...drawn.map((name) => ({ ...graded.passing, name, cases }))));
      expect(all(root, 'testcase')).toHaveLength(drawn.length * (drawn.length + 3));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('marks partial results with an error', () => {
    const [error] = all(parsed({ ...resultsOf(graded.passing), partial: true }), 'error');
    expect(error.getAttribute('message')).toMatch(/partial/);
  });
});

function annotationsOf(results) {
  const lines = githubAnnotations(results)
    .replace(/\n$/, '')
    .split(/[\r\n]/);
  return lines.map((line) => {
    const [, level, properties, message] = /^::(error|warning|notice) ([^:]*)::(\P{Cc}*)$/u.exec(
      line,
    );
    const pairs = properties.split(',').map((pair) => decodeURIComponent(pair).split(/=(.*)/s, 2));
    return { level, ...Object.fromEntries(pairs), message: decodeURIComponent(message) };
  });
}

describe('githubAnnotations', () => {
  afterEach(() => vi.unstubAllEnvs());

  test.each(['passing', 'chatty'])('has only a summary for a %s solution', (name) => {
    expect(annotationsOf(resultsOf(graded[name]))).toEqual([
      { level: 'notice', title: 'probemark', message: '1 of 1 submission passed.' },
    ]);
  });

  test.each([
    ['linear', 'error', /indexOf/],
    ['endless', 'error', /never ended/],
    ['unparseable', 'error', /syntax error/],
    ['hostile', 'error', /forged/],
    ['noted', 'notice', /\S/],
  ])("puts the finding of the %s solution on the student's line", (name, level, words) => {
    vi.stubEnv('GITHUB_WORKSPACE', '');
    const annotations = annotationsOf(resultsOf(graded[name]));
    const { code, line } = graded[name].findings[0];
    expect(annotations).toHaveLength(graded[name].findings.length + 1);
    expect(annotations[0]).toEqual({
      level,
      file: 'work/solution.ts',
      ...(line && { line: `${line}` }),
      title: `binary-search: ${code}`,
      message: expect.stringMatching(words),
    });
  });

  test.each(['a,b 100%', 'a,b 100%/src/main.ts', join(process.cwd(), 'a,b 100%')])(
    'names an imported file from the working folder, given the path %s',
    (path) => {
      vi.stubEnv('GITHUB_WORKSPACE', '');
      const sources = ['src/main.ts', 'lib/scan.ts'].map((file) => ({ file, text: '' }));
      const findings = [{ ...graded.linear.findings[0], file: 'lib/scan.ts' }];
      const [{ file }] = annotationsOf(resultsOf({ ...graded.linear, path, sources, findings }));
      expect(file).toBe('a,b 100%/lib/scan.ts');
    },
  );

  test("names a file from the repository's root when the step works in a folder of it", () => {
    vi.stubEnv('GITHUB_WORKSPACE', join(process.cwd(), '..'));
    expect(annotationsOf(resultsOf(graded.linear))[0].file).toMatch(/^[^/]+\/work\/solution\.ts$/);
  });

  test.each([
    [10, 9, undefined, undefined],
    [11, 10, '2 more failures', '2 more notes'],
    [40, 30, '31 more failures', '22 more notes'],
  ])('keeps %i failures and %i notes within ten of each level', (failing, noted, ...sums) => {
    const copies = (length, result) =>
      Array.from({ length }, (_, nth) => ({ ...result, name: `s${nth}` }));
    const annotations = annotationsOf(
      resultsOf(...copies(noted, graded.noted), ...copies(failing, graded.linear)),
    );
    expect(annotations.map(({ level }) => level)).toEqual([
      ...Array(10).fill('error'),
      ...Array(10).fill('notice'),
    ]);
    expect([9, 18].map((nth) => /^probemark: (.*)/.exec(annotations[nth].title)?.[1])).toEqual(
      sums,
    );
    if (sums[0]) expect(annotations[9].message).toContain(`linear-scan (${failing - 9}): s9, s10`);
  });

  test("shows every student's first failure before anyone's second", () => {
    const twice = {
      ...graded.linear,
      name: 'twice',
      findings: [...graded.endless.findings, ...graded.linear.findings],
    };
    const titles = annotationsOf(resultsOf(twice, graded.linear)).map(({ title }) => title);
    expect(titles).toEqual([
      'twice: never-ends',
      'linear: linear-scan',
      'twice: linear-scan',
      'probemark',
    ]);
  });

  test('names each student of a class, and warns of partial results', () => {
    const results = resultsOf({ ...graded.linear, name: 'late::night,\n' }, graded.passing);
    expect(annotationsOf({ ...results, partial: true })).toMatchObject([
      { title: 'late::night,\\n: linear-scan' },
      { level: 'warning', message: expect.stringMatching(/partial\. 1 of 2 submissions/) },
    ]);
  });
});
