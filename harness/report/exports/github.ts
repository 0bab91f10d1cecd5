import { join, relative, resolve, sep } from 'node:path';
import { groupBy } from '../../engine/group-by.js';
import { isNotebook } from '../../engine/languages/names.js';
import type { Finding, Results, SubmissionResult } from '../../engine/results/result.js';
import { printable, printableLine } from '../../engine/text/printable.js';
import { count, firstFew, grouped } from '../../engine/text/words.js';
import { isInside } from '../../load/solution/resolve-import.js';
import { isSourceFile } from '../../load/solution/submission.js';
import { explanationOf } from '../terminal/text.js';

/** GitHub shows this many annotations of each level, and drops the others without a word. */
const SHOWN = 10;
const NAMED = 20;

interface Properties {
  file?: string;
  line?: number;
  title: string;
}

/** Every line is a command of ours, so nothing that a student wrote can start one. */
function annotation(
  level: 'error' | 'warning' | 'notice',
  properties: Properties,
  message: string,
): string {
  const listed = Object.entries(properties)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) => `${key}=${printableLine(`${value}`).replace(/[%:,]/g, encodeURIComponent)}`,
    );
  return `::${level} ${listed.join(',')}::${printable(message).replace(/[%\n]/g, encodeURIComponent)}\n`;
}

/** A submission's path names its entry file or its folder; findings name files from the folder. */
function pathOf(finding: Finding, { path, sources }: SubmissionResult): string | undefined {
  const entry = sources[0]?.file ?? finding.file;
  const absolute = resolve(path);
  if (entry === undefined) return isSourceFile(path) ? absolute : undefined;
  const tail = join(sep, entry);
  const folder = absolute.endsWith(tail) ? absolute.slice(0, 1 - tail.length) : absolute;
  return join(folder, finding.file ?? entry);
}

/** GitHub reads paths from the repository's root, even for a step that works in a folder of it. */
function shownPath(path: string): string {
  const repository = process.env.GITHUB_WORKSPACE;
  const base = repository && isInside(repository, process.cwd()) ? repository : process.cwd();
  return relative(base, path).split(sep).join('/');
}

function findingAnnotation(finding: Finding, result: SubmissionResult, isClass: boolean): string {
  const { code, severity, line, message, detail, hint } = finding;
  const path = pathOf(finding, result);
  const properties = {
    file: path && shownPath(path),
    // GitHub would count the lines of a notebook's JSON.
    line: path === undefined || isNotebook(path) ? undefined : line,
    title: `${isClass ? result.name : result.exercise}: ${code}`,
  };
  return severity === 'fail'
    ? annotation('error', properties, explanationOf([finding], result))
    : annotation('notice', properties, [message, detail, hint].filter(Boolean).join('\n'));
}

function summaryOf({ submissions, partial }: Results): string {
  const passing = submissions.filter(({ status }) => status === 'pass').length;
  const tally = `${passing} of ${count(submissions.length, 'submission')} passed.`;
  const lead = partial ? 'Grading was interrupted, so these results are partial. ' : '';
  return annotation(partial ? 'warning' : 'notice', { title: 'probemark' }, lead + tally);
}

interface Found {
  finding: Finding;
  result: SubmissionResult;
}

/** Each submission's first finding comes before anyone's second. */
function foundIn({ submissions }: Results, severity: Finding['severity']): Found[] {
  return submissions
    .flatMap((result) =>
      result.findings
        .filter((finding) => finding.severity === severity)
        .map((finding, nth) => ({ finding, result, nth })),
    )
    .sort((a, b) => a.nth - b.nth);
}

/** A line for each code, with whose findings they are. */
function sumOf(rest: Found[], severity: Finding['severity']): string {
  const lines = groupBy(rest, ({ finding }) => finding.code).map((same) => {
    const names = same.map(({ result }) => printableLine(result.name));
    return `${same[0].finding.code} (${grouped(names.length)}): ${firstFew(names, NAMED)}`;
  });
  const more = count(rest.length, severity === 'fail' ? 'more failure' : 'more note');
  const lead = `${more}, beyond the ${SHOWN} annotations that GitHub shows. \`probemark report\` explains them all.`;
  return annotation(
    severity === 'fail' ? 'error' : 'notice',
    { title: `probemark: ${more}` },
    [lead, ...lines].join('\n'),
  );
}

/** Workflow commands for GitHub Actions: errors for failures, then notices for notes. */
export function githubAnnotations(results: Results): string {
  const isClass = results.submissions.length > 1;
  const within = (room: number, severity: Finding['severity']): string[] => {
    const found = foundIn(results, severity);
    const rest = found.length > room ? found.splice(room - 1) : [];
    const shown = found.map(({ finding, result }) => findingAnnotation(finding, result, isClass));
    return rest.length > 0 ? [...shown, sumOf(rest, severity)] : shown;
  };
  return [...within(SHOWN, 'fail'), ...within(SHOWN - 1, 'note'), summaryOf(results)].join('');
}
