import { assumptionsOf } from '../../engine/results/graded-as.js';
import type { Checks, Finding, Grading, SubmissionResult } from '../../engine/results/result.js';
import {
  checkOf,
  failuresOf,
  isEcho,
  isNotStarted,
  notesOf,
} from '../../engine/results/verdict.js';
import { printableLine } from '../../engine/text/printable.js';
import { count, enough } from '../../engine/text/words.js';
import { itemOf } from '../search-words.js';
import { outputLines, pictureOf } from './picture.js';
import { shellQuoted } from './shell-quoted.js';
import { fixLines, sourceLines } from './source-lines.js';
import { type Colours, PLAIN, paragraph, textOfBlocks, wrapped } from './terminal.js';

const HEADLINE_INDENT = 12;
const LOAD_LOG_LINES = 20;

function headline(symbol: string, label: string, message: string): string[] {
  return paragraph(message, HEADLINE_INDENT, `${symbol} ${label.padEnd(HEADLINE_INDENT - 2)}`);
}

function paragraphs(...blocks: string[][]): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block) => ['', ...block]);
}

/** One failure in full: what, on which input, on which line, and what to try. */
export function failureLines(finding: Finding, grading: Grading, colours: Colours): string[] {
  const { code, message, detail, example, hint } = finding;
  const label = code === 'does-not-load' ? 'loading' : checkOf(code, grading.checks);
  const isStub = isNotStarted(grading);
  return [
    ...(isStub
      ? [`${colours.yellow('○')} ${message}`]
      : headline(colours.red('✗'), label, message)),
    ...paragraphs(
      detail && !isStub ? paragraph(detail, 2) : [],
      example ? pictureOf(example, colours) : [],
      [...sourceLines(finding, grading, colours), ...paragraph(hint, 2)],
    ),
  ];
}

/** The failures that count against one check. */
export function failuresOfCheck(check: keyof Checks, grading: Grading): Finding[] {
  return failuresOf(grading).filter(({ code }) => checkOf(code, grading.checks) === check);
}

/** Failures in full and without colour, for a platform that shows text. */
export function explanationOf(failures: Finding[], grading: Grading): string {
  return failures.map((failure) => failureLines(failure, grading, PLAIN).join('\n')).join('\n\n');
}

function praise(check: keyof Checks, result: Grading): string {
  const { probes, status } = result;
  const longest = probes.at(-1);
  if (check === 'types') return 'the compiler finds no error';
  if (check === 'answers')
    return probes.some(({ cutOff }) => cutOff)
      ? 'all right (its longest searches were cut short)'
      : 'all right';
  if (!longest || status !== 'pass')
    return check === 'halving' ? 'each probe halves the window' : 'within the budget';
  return `at most ${count(longest.worst, 'probe')} for ${count(longest.length, itemOf(result))}; ${enough(longest.optimal)}`;
}

/** Good news first. An untouched input goes without saying. */
function passedLines(grading: Grading, colours: Colours): string[] {
  const passed = (Object.keys(grading.checks) as (keyof Checks)[]).filter(
    (check) => check !== 'input' && grading.checks[check] === 'pass',
  );
  return passed.flatMap((check) => headline(colours.green('✓'), check, praise(check, grading)));
}

function noteLines(note: Finding, grading: Grading, colours: Colours): string[] {
  const advice = [note.detail, note.hint].filter(Boolean).join(' ');
  return [
    ...headline(colours.yellow('•'), 'note', note.message),
    ...sourceLines(note, grading, colours),
    ...paragraph(advice, 2),
  ];
}

function aboutTheFix(grading: Grading, colours: Colours, fixes?: 'offered' | 'shown'): string[] {
  const fix = grading.findings.find((finding) => finding.fix)?.fix;
  if (fix && fixes === 'offered')
    return [colours.dim('If you are stuck, --show-fix prints a fix.')];
  if (fixes !== 'shown' || grading.status === 'pass') return [];
  return fix
    ? fixLines(fix, grading, colours)
    : ['No small edit was found that mends it, so there is no fix to show.'];
}

/** For a file that could be solving several problems: the command that grades it as each. */
function commandLines({ path, mightBe = [] }: SubmissionResult): string[] {
  const file = shellQuoted(printableLine(path).replace(/^-/, './-'));
  return mightBe.map(
    (slug) =>
      `  probemark grade ${file} --as-written --exercise ${shellQuoted(printableLine(slug))}`,
  );
}

/** What the file printed as it loaded, which is how beginners try a function out. */
export function loadOutputLines(output: string | undefined, colours: Colours): string[] {
  if (!output) return [];
  return ['As it loaded, your file printed:', ...outputLines(output, colours, LOAD_LOG_LINES)];
}

/** What a student reads about one submission. */
export function submissionText(
  result: SubmissionResult,
  colours: Colours,
  fixes?: 'offered' | 'shown',
): string {
  const { path, exercise, status, searches } = result;
  const verdict = {
    pass: colours.green('passes'),
    fail: colours.red('does not pass yet'),
    error: colours.red(
      `could not be graded${result.findings.some(({ fix }) => fix) ? ' as it stands' : ''}`,
    ),
  }[status];
  const title = wrapped(`${colours.bold(printableLine(path))} ${colours.dim(`(${exercise})`)}`, 0);
  const assumed = result.gradedAs ? assumptionsOf(result.gradedAs, fixes !== undefined) : [];
  title.push(...assumed.flatMap((line) => paragraph(line)));
  const failures = failuresOf(result);
  const [first = [], ...otherFailures] = failures.map((finding) =>
    isEcho(finding, failures)
      ? [
          ...headline(colours.red('✗'), checkOf(finding.code, result.checks), finding.message),
          ...paragraph(finding.hint, 2),
        ]
      : failureLines(finding, result, colours),
  );
  const calls =
    result.probes.length > 0 ? count(searches, 'search', 'searches') : count(searches, 'call');
  const closing = isNotStarted(result)
    ? []
    : [`It ${verdict}${searches > 0 ? colours.dim(` (${calls})`) : ''}.`];
  const notes = notesOf(result).map((note) => noteLines(note, result, colours));
  return textOfBlocks(
    title,
    loadOutputLines(result.output, colours),
    [...passedLines(result, colours), ...first],
    ...otherFailures,
    commandLines(result),
    ...notes,
    aboutTheFix(result, colours, fixes),
    closing,
  );
}
