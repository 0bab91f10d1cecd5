import type { Finding, Grading } from '../engine/results/result.js';

/** The finding's line, trimmed, in three parts: before the blamed expression, that, and after it. */
export function blamedParts(
  { file, line = 0, columns }: Finding,
  { sources }: Grading,
): [string, string, string] {
  const text = sources.find((each) => each.file === file)?.text.split('\n')[line - 1] ?? '';
  if (!columns) return [text.trim(), '', ''];
  const { from, to } = columns;
  return [text.slice(0, from).trimStart(), text.slice(from, to), text.slice(to).trimEnd()];
}
