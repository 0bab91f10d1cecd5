import { join, resolve } from 'node:path';
import { gradeOpened } from '../engine/grade.js';
import { withDifferences } from '../engine/grade-solution.js';
import type { Opened, Solution } from '../engine/languages/language.js';
import type { Checks, Finding, Grading } from '../engine/results/result.js';
import { failuresOf, isNotStarted } from '../engine/results/verdict.js';
import { SearchRun } from '../engine/run-searches.js';
import type { Runner } from '../engine/runner.js';
import { Detail } from '../engine/runner.js';
import { searchOfCase } from '../engine/searches/canonical.js';
import { DEFAULT_SEED, planFor } from '../engine/searches/plan.js';
import type { Case } from '../engine/spec/canonical-data.js';
import type { Exercise } from '../engine/spec/exercise.js';
import { failureOf } from '../engine/summaries.js';
import { printable } from '../engine/text/printable.js';
import { outputOf } from '../engine/trace.js';
import { nodeHost } from '../load/host/node-host.js';
import { openSubmission } from '../load/solution/open-submission.js';
import type { Submission } from '../load/solution/submission.js';
import { treeOnDisk } from '../load/solution/tree-on-disk.js';
import { outputLines } from '../report/terminal/picture.js';
import { PLAIN } from '../report/terminal/terminal.js';
import { explanationOf, failuresOfCheck } from '../report/terminal/text.js';
import { InProcess, isDebugging } from './in-process.js';
import { solutionName } from './solution-name.js';

/** The result of one test. */
export type TestOutcome =
  { kind: 'pass' } | { kind: 'skip'; reason: string } | { kind: 'fail'; error: Error };

/** The state that the tests of one generated suite share. */
export class SuiteRun {
  private cases: Promise<SearchRun | undefined> | undefined;
  private grading: Promise<Grading> | undefined;
  private readonly explained = new Set<Finding>();

  constructor(
    private readonly exercise: Exercise,
    private readonly folder: string,
  ) {}

  async testCase(canonical: Case): Promise<TestOutcome> {
    this.cases ??= this.open().then((opened) =>
      'solution' in opened
        ? new SearchRun(this.inProcess(opened.solution), this.exercise)
        : undefined,
    );
    const run = await this.cases;
    if (!run) return this.testCheck('answers');
    const [judged] = await run.judge([searchOfCase(this.exercise, canonical)], Detail.logs);
    if (!judged) return { kind: 'skip', reason: 'earlier cases never ended' };

    const output = outputLines(outputOf(judged.trace), PLAIN);
    if (output.length > 0) console.log(output.join('\n'));
    const failure = failureOf(this.exercise, judged);
    if (!failure) return { kind: 'pass' };
    const grading = await this.grade();
    const related = failuresOfCheck(failure.check, grading);
    return this.failure(
      related.length > 0 ? related : failuresOf(grading),
      grading,
      failure.message,
    );
  }

  async testCheck(check: keyof Checks): Promise<TestOutcome> {
    const grading = await this.grade();
    const findings = failuresOfCheck(check, grading);
    if (findings.length > 0) return this.failure(findings, grading);
    return grading.checks[check] === 'unknown'
      ? { kind: 'skip', reason: 'fix the other failures first' }
      : { kind: 'pass' };
  }

  /** `summary` is what happened on one case. The first such failure explains its cause in full. */
  private failure(findings: Finding[], grading: Grading, summary?: string): TestOutcome {
    const [first] = findings;
    const isStub = isNotStarted(grading);
    const needsNoSummary = grading.searches === 0 || isStub;
    const isExplained = first !== undefined && this.explained.has(first);
    if (needsNoSummary && isExplained) return { kind: 'skip', reason: printable(first.message) };
    for (const finding of findings) this.explained.add(finding);

    const codes = isStub ? 'there is nothing to test' : findings.map(({ code }) => code).join(', ');
    const lead = summary === undefined || needsNoSummary ? codes : summary;
    const isRepeat = isExplained && summary !== undefined;
    const error = new Error(
      printable(isRepeat ? lead : `${lead}\n\n${explanationOf(findings, grading)}`),
    );
    // The harness's own frames would only hide the student's line.
    const frame =
      first?.file === undefined
        ? ''
        : `\n    at ${resolve(this.folder, first.file)}:${first.line ?? 1}:1`;
    error.stack = `Error: ${error.message}${frame}`;
    return { kind: 'fail', error };
  }

  private grade(): Promise<Grading> {
    // Under a debugger, only the case being tested should reach a breakpoint.
    const runnerFor = (solution: Solution): Runner =>
      isDebugging() ? solution.sandbox : this.inProcess(solution);
    this.grading ??= this.open().then(async (opened) => {
      const plan = planFor(this.exercise);
      const grading = await gradeOpened(opened, plan, { runnerFor });
      return withDifferences(nodeHost, treeOnDisk(this.submission()), plan, grading);
    });
    return this.grading;
  }

  private inProcess(solution: Solution): Runner {
    return new InProcess(solution, this.exercise, DEFAULT_SEED, this.folder);
  }

  private submission(): Submission {
    const { slug } = this.exercise;
    const entry = join(this.folder, solutionName(this.folder, slug) ?? `${slug}.ts`);
    return { name: slug, path: entry, entry, root: this.folder };
  }

  private open(): Promise<Opened> {
    return openSubmission(this.submission(), this.exercise, DEFAULT_SEED);
  }
}
