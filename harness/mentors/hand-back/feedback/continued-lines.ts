import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { isPython } from '../../../engine/languages/names.js';
import type { SourceFile } from '../../../engine/results/result.js';

type Span = { start: number; end: number };

/** A comment, a string, a line that is joined to the next, or a quotation mark that is left open. */
const PYTHON_TOKEN =
  /#.*|("""|''')(?:\\[\s\S]|[^\\])*?\1|(['"])(?:\\[\s\S]|[^\\\n])*?\2|\\\n|(?<open>['"])/g;

function pythonSpans(text: string): Span[] | undefined {
  const spans: Span[] = [];
  for (const { 0: token, index, groups } of text.matchAll(PYTHON_TOKEN)) {
    if (groups?.open) return undefined;
    spans.push({ start: index, end: index + token.length });
  }
  return spans;
}

function scriptSpans({ file, text }: SourceFile): Span[] | undefined {
  const parser = Parser.extend(tsPlugin({ jsx: !/\.[cm]?ts$/i.test(file) }));
  for (const sourceType of ['module', 'commonjs'] as const) {
    const spans: Span[] = [];
    try {
      parser.parse(text, {
        ecmaVersion: 'latest',
        sourceType,
        locations: true,
        onToken: (token) => spans.push(token),
        onComment: (_isBlock, _text, start, end) => spans.push({ start, end }),
      });
      return spans;
    } catch {}
  }
  return undefined;
}

/** The lines, from 0, that begin inside a string, a comment or markup. Unknown if it does not parse. */
export function continuedLines(source: SourceFile): Set<number> | undefined {
  const { file, text } = source;
  const spans = isPython(file) ? pythonSpans(text) : scriptSpans(source);
  if (!spans) return undefined;
  const isInside = new Uint8Array(text.length);
  for (const { start, end } of spans) isInside.fill(1, start, end);
  return new Set(
    [...text.matchAll(/\n/g)].flatMap(({ index }, nth) => (isInside[index] ? [nth + 1] : [])),
  );
}
