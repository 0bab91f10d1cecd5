import { create } from 'xmlbuilder2';
import { CHECK_TITLES } from '../../engine/results/check-titles.js';
import type { CaseResult, Checks, Finding, Grading, Results } from '../../engine/results/result.js';
import { failuresOf, isNotStarted, notesOf } from '../../engine/results/verdict.js';
import { printable, printableLine } from '../../engine/text/printable.js';
import { outputLines } from '../terminal/picture.js';
import { PLAIN } from '../terminal/terminal.js';
import { explanationOf, failuresOfCheck } from '../terminal/text.js';

interface Test {
  name: string;
  /** Absent for a test that passed. */
  outcome?: { tag: 'failure' | 'error' | 'skipped'; message: string; type?: string; text?: string };
  output?: string;
}

interface Suite {
  name: string;
  tests: Test[];
  output?: string;
}

const INTERRUPTED: Suite = {
  name: 'probemark',
  tests: [
    {
      name: 'every submission was graded',
      outcome: {
        tag: 'error',
        type: 'partial',
        message: 'grading was interrupted, so these results are partial',
      },
    },
  ],
};

function failing(tag: 'failure' | 'error', failures: Finding[], grading: Grading): Test['outcome'] {
  const [first] = failures;
  const text = explanationOf(failures, grading);
  return first && { tag, type: first.code, message: first.message, text };
}

function caseTest(result: CaseResult, grading: Grading): Test {
  const { description: name, status, check, message = '' } = result;
  const output = outputLines(result.output, PLAIN).join('\n');
  if (isNotStarted(grading))
    return { name, outcome: { tag: 'skipped', message: 'not started yet' } };
  if (status === 'skipped')
    return { name, outcome: { tag: 'skipped', message: 'grading stopped before this case' } };
  if (status === 'pass') return { name, output };
  return {
    name,
    output,
    outcome: { tag: 'failure', type: check, message, text: printableLine(message) },
  };
}

function checkTest(check: keyof Checks, grading: Grading): Test {
  const name = CHECK_TITLES[check];
  if (grading.checks[check] === 'unknown')
    return { name, outcome: { tag: 'skipped', message: 'fix the other failures first' } };
  return { name, outcome: failing('failure', failuresOfCheck(check, grading), grading) };
}

function testsOf(grading: Grading): Test[] {
  if (grading.status === 'error')
    return [{ name: 'can be loaded', outcome: failing('error', failuresOf(grading), grading) }];
  return [
    ...grading.cases.map((result) => caseTest(result, grading)),
    ...(Object.keys(grading.checks) as (keyof Checks)[]).map((check) => checkTest(check, grading)),
  ];
}

/** Returns a function that hands each name back, with ` (2)`, ` (3)`… once it has been used. */
function uniqueNames(): (name: string) => string {
  const used = new Set<string>();
  return (name) => {
    let unique = name;
    for (let nth = 2; used.has(unique); nth++) unique = `${name} (${nth})`;
    used.add(unique);
    return unique;
  };
}

function suitesOf({ submissions, partial, shard }: Results): Suite[] {
  const isClass = submissions.length > 1 || shard !== undefined;
  const uniqueSuite = uniqueNames();
  const suites = submissions.map((result) => {
    const name = uniqueSuite(printableLine(result.name));
    const notes = notesOf(result).map(({ message, hint }) => `note: ${message}. ${hint}`);
    return {
      name,
      tests: testsOf(result).map((test) =>
        isClass ? { ...test, name: `${name}: ${test.name}` } : test,
      ),
      output: notes.map(printableLine).join('\n'),
    };
  });
  return partial ? [...suites, INTERRUPTED] : suites;
}

function totalsOf(tests: Test[]): Record<string, number> {
  const tagged = (tag: string): number =>
    tests.filter(({ outcome }) => outcome?.tag === tag).length;
  return {
    tests: tests.length,
    failures: tagged('failure'),
    errors: tagged('error'),
    skipped: tagged('skipped'),
  };
}

/** xmlbuilder2 takes `&lt;` or `&#27;` in its input for a reference, and would leave it as one. */
function literal(text: string): string {
  return printable(text).replaceAll('&', '&amp;');
}

/** A suite for each submission, with a test for each case and then one for each check. */
export function junitXml(results: Results): string {
  const suites = suitesOf(results);
  // GitLab drops a test whose name it has seen.
  const uniqueTest = uniqueNames();
  // The format's schema lets a suite count its skipped tests, but not the root.
  const { skipped: _, ...totals } = totalsOf(suites.flatMap(({ tests }) => tests));
  const root = create({ version: '1.0', encoding: 'UTF-8' }).ele('testsuites', {
    name: 'probemark',
    ...totals,
  });
  for (const { name, tests, output } of suites) {
    const suite = root.ele('testsuite', { name: literal(name), ...totalsOf(tests) });
    for (const test of tests) {
      const element = suite.ele('testcase', {
        name: literal(uniqueTest(printableLine(test.name))),
        classname: literal(name),
      });
      if (test.outcome) {
        const { tag, message, type, text } = test.outcome;
        const outcome = element.ele(tag, { message: literal(printableLine(message)), type });
        if (text) outcome.txt(literal(text));
      }
      if (test.output) element.ele('system-out').txt(literal(test.output));
    }
    if (output) suite.ele('system-out').txt(literal(output));
  }
  return `${root.end({ prettyPrint: true })}\n`;
}
