// A fix that has been proved, and where each of its faults is.
import type { Judged } from '../../judge/judge-search.js';
import type { Span } from '../../languages/syntax.js';
import type { Finding, Edit as LineEdit } from '../../results/result.js';
import type { Edit } from '../edits/edit.js';
import { fileOf, lineAt } from '../parts/code.js';
import type { Outline } from '../parts/outline.js';
import type { Failing } from '../repair.js';
import type { Trials } from '../search/trials.js';

export interface Proved extends Failing {
  outline: Outline;
  trials: Trials;
  edits: Edit[];
  /** Other fixes that are about as small. They are not proved yet. */
  rivals: Edit[][];
  written(edits: Edit[]): LineEdit[];
  /** A real grading with these edits, up to its first failure. */
  regraded(edits: Edit[]): Promise<Judged[] | undefined>;
}

export function spanOf(fault: Edit[]): Span {
  const spans = fault.map(({ blames }) => blames);
  return {
    start: Math.min(...spans.map(({ start }) => start)),
    end: Math.max(...spans.map(({ end }) => end)),
  };
}

export function placeOf(
  fault: Edit[],
  { code }: Outline,
): Pick<Finding, 'file' | 'line' | 'columns'> {
  const { file, text } = fileOf((fault[0] as Edit).part, code.syntax);
  const { start, end } = spanOf(fault);
  const from = start - text.lastIndexOf('\n', start - 1) - 1;
  const [blamed = ''] = text.slice(start, end).split('\n');
  return { file, line: lineAt(text, start), columns: { from, to: from + blamed.trimEnd().length } };
}
