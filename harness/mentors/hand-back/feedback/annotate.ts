import { parse } from '@babel/parser';
import type { Finding, SourceFile, SubmissionResult } from '../../../engine/results/result.js';
import { printableLine } from '../../../engine/text/printable.js';
import { capitalised } from '../../../engine/text/words.js';
import { isSourceFile } from '../../../load/solution/submission.js';
import { wrapped } from '../../../report/terminal/terminal.js';
import { feedbackText, fullStop, whereIs } from './plain-feedback.js';

/** It also keeps a line from being read as a directive, such as `@ts-nocheck`. */
const MARGIN = '// |';
const OPENING = 'Feedback from probemark. Line numbers are those of the file as you handed it in.';
const POINTER = '>>>';

/** Such a comment governs the line after it. */
const DIRECTIVE = /^\s*\/[/*]\s*(@ts-(ignore|expect-error)|eslint-disable-next-line|biome-ignore)/;

/** One line, which can neither end early nor end a block comment that it lands in. */
function comment(text: string, indent: string = ''): string {
  const inert = printableLine(text)
    .replaceAll('*/', '*\\/')
    .replace(/@(?=jsx)/g, '@ ');
  return `${indent}${MARGIN} ${inert}`.trimEnd();
}

/** The lines, from 0, that begin inside a string, a comment or markup. Unknown if it does not parse. */
function continuedLines({ file, text }: SourceFile): Set<number> | undefined {
  const isJsx = !/\.[cm]?ts$/i.test(file);
  try {
    const { tokens } = parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      tokens: true,
      plugins: ['typescript', 'decorators', ...(isJsx ? (['jsx'] as const) : [])],
    });
    const spans = (tokens ?? []) as { start: number; end: number }[];
    const continued = new Set<number>();
    let next = 0;
    for (const [nth, { index }] of [...text.matchAll(/\n/g)].entries()) {
      while ((spans[next]?.end ?? Number.POSITIVE_INFINITY) <= index) next++;
      if ((spans[next]?.start ?? Number.POSITIVE_INFINITY) <= index) continued.add(nth + 1);
    }
    return continued;
  } catch {
    return undefined;
  }
}

function pointerAt(finding: Finding, indent: string): string[] {
  const { severity, message, line } = finding;
  const where =
    severity === 'fail' ? (whereIs(finding, { sources: [] }) ?? '') : `note on line ${line}`;
  const text = `${capitalised(where)}. ${capitalised(fullStop(message))}`;
  return wrapped(printableLine(text), POINTER.length + 1, `${POINTER} `).map((each) =>
    comment(each, indent),
  );
}

function heading(results: SubmissionResult[], hasPointers: boolean): string[] {
  const lines = [
    OPENING,
    ...(hasPointers ? [`Each line that it names has ${POINTER} above it.`] : []),
    '',
    ...results.map(feedbackText).join('\n').trimEnd().split('\n'),
  ];
  return [...lines.map((line) => comment(line)), ''];
}

/** A student's file with comments added on lines of their own, and nothing else changed. */
export function annotated(source: SourceFile, ...results: SubmissionResult[]): string {
  const { file, text } = source;
  if (!isSourceFile(file)) return text;
  const lines = text.split('\n');
  const top = text.startsWith('#!') ? 1 : 0;
  const findings = results
    .flatMap((result) => result.findings)
    .filter((each) => each.file === file && each.line !== undefined);
  const wasHandedBack = text.includes(comment(OPENING));
  const parsed = findings.length > 0 || wasHandedBack ? continuedLines(source) : undefined;
  // What does not load cannot be broken. Otherwise, no comment goes where it might do harm.
  const continued =
    parsed ?? (results.every(({ status }) => status === 'error') ? new Set<number>() : undefined);

  const above = new Map<number, string[]>();
  for (const finding of continued ? findings : []) {
    let at = Math.max(top, Math.min(finding.line as number, lines.length) - 1);
    while (at > top && (continued?.has(at) || DIRECTIVE.test(lines[at - 1] ?? ''))) at--;
    const indent = /^[ \t]{0,40}/.exec(lines[at] ?? '')?.[0] ?? '';
    above.set(at, [...(above.get(at) ?? []), ...pointerAt(finding, indent)]);
  }
  // A student may have worked on in the file that they got back last time.
  const isStale = (line: string, at: number): boolean =>
    wasHandedBack && parsed?.has(at) === false && `${line.trim()} `.startsWith(`${MARGIN} `);
  const entered = results.filter(({ sources }) => file === (sources[0] ?? source).file);
  return [
    ...lines.slice(0, top),
    ...(entered.length > 0 ? heading(entered, above.size > 0) : []),
    ...lines
      .slice(top)
      .flatMap((line, nth) => [
        ...(above.get(top + nth) ?? []),
        ...(isStale(line, top + nth) ? [] : [line]),
      ]),
  ].join('\n');
}
