import { isNotebook, isPython } from '../../../engine/languages/names.js';
import { notebookOfScript } from '../../../engine/languages/python/notebook.js';
import { lineName } from '../../../engine/results/place.js';
import type { Finding, SourceFile, SubmissionResult } from '../../../engine/results/result.js';
import { printableLine } from '../../../engine/text/printable.js';
import { capitalised } from '../../../engine/text/words.js';
import { isSourceFile } from '../../../load/solution/submission.js';
import { paragraph } from '../../../report/terminal/terminal.js';
import { continuedLines } from './continued-lines.js';
import { feedbackText, fullStop, whereIs } from './plain-feedback.js';

const OPENING = 'Feedback from probemark. Line numbers are those of the file as you handed it in.';
const POINTER = '>>>';

/** Such a comment governs the line after it. */
const DIRECTIVE = /^\s*\/[/*]\s*(@ts-(ignore|expect-error)|eslint-disable-next-line|biome-ignore)/;

/** The bar keeps a line from being read as a directive, such as `@ts-nocheck`. */
function marginOf({ file }: SourceFile): string {
  return isPython(file) ? '# |' : '// |';
}

/** One line, which can neither end early nor end a block comment that it lands in. */
function comment(text: string, margin: string): string {
  const inert = printableLine(text)
    .replaceAll('*/', '*\\/')
    .replace(/@(?=jsx)/g, '@ ');
  return `${margin} ${inert}`.trimEnd();
}

function pointerAt(finding: Finding, source: SourceFile, indent: string): string[] {
  const { severity, message } = finding;
  const own = { sources: [source] };
  const where =
    severity === 'fail' ? (whereIs(finding, own) ?? '') : `note on ${lineName(finding, own)}`;
  const text = `${capitalised(where)}. ${capitalised(fullStop(message))}`;
  return paragraph(text, POINTER.length + 1, `${POINTER} `).map((each) =>
    comment(each, indent + marginOf(source)),
  );
}

function heading(results: SubmissionResult[], hasPointers: boolean, margin: string): string[] {
  const lines = [
    OPENING,
    ...(hasPointers ? [`Each line that it names has ${POINTER} above it.`] : []),
    '',
    ...results.map(feedbackText).join('\n').trimEnd().split('\n'),
  ];
  return [...lines.map((line) => comment(line, margin)), ''];
}

/** A student's file with comments added on lines of their own, and nothing else changed. Of a notebook, only the code cells are known. */
export function annotated(source: SourceFile, ...results: SubmissionResult[]): string {
  const { file, text } = source;
  if (!isSourceFile(file)) return text;
  const margin = marginOf(source);
  const lines = text.split('\n');
  const top = text.startsWith('#!') ? 1 : 0;
  const findings = results
    .flatMap((result) => result.findings)
    .filter((each) => each.file === file && each.line !== undefined);
  const wasHandedBack = text.includes(comment(OPENING, margin));
  const parsed = findings.length > 0 || wasHandedBack ? continuedLines(source) : undefined;
  // What does not load cannot be broken. Otherwise, no comment goes where it might do harm.
  const continued =
    parsed ?? (results.every(({ status }) => status === 'error') ? new Set<number>() : undefined);

  const above = new Map<number, string[]>();
  for (const finding of continued ? findings : []) {
    let at = Math.max(top, Math.min(finding.line as number, lines.length) - 1);
    while (at > top && (continued?.has(at) || DIRECTIVE.test(lines[at - 1] ?? ''))) at--;
    const indent = /^[ \t]{0,40}/.exec(lines[at] ?? '')?.[0] ?? '';
    above.set(at, [...(above.get(at) ?? []), ...pointerAt(finding, source, indent)]);
  }
  // A student may have worked on in the file that they got back last time.
  const isStale = (line: string, at: number): boolean =>
    wasHandedBack && parsed?.has(at) === false && `${line.trim()} `.startsWith(`${margin} `);
  const entered = results.filter(({ sources }) => file === (sources[0] ?? source).file);
  const script = [
    ...lines.slice(0, top),
    ...(entered.length > 0 ? heading(entered, above.size > 0, margin) : []),
    ...lines
      .slice(top)
      .flatMap((line, nth) => [
        ...(above.get(top + nth) ?? []),
        ...(isStale(line, top + nth) ? [] : [line]),
      ]),
  ].join('\n');
  return isNotebook(file) ? notebookOfScript(script) : script;
}
