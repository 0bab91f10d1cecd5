import { CELL_HEADING, isNotebook } from '../languages/names.js';
import type { Grading, Place } from './result.js';

type Sources = Pick<Grading, 'sources'>;

/** A notebook is graded as one script. This finds a line of that in the cell that it came from. */
export function cellOf(
  { file = '', line = 0 }: Place,
  { sources }: Sources,
): { cell: number; line: number } | undefined {
  const source = isNotebook(file) ? sources.find((each) => each.file === file) : undefined;
  const lines = source?.text.split('\n', line) ?? [];
  const at = lines.findLastIndex((each) => each.startsWith(CELL_HEADING));
  if (at < 0) return undefined;
  return { cell: Number(lines[at]?.slice(CELL_HEADING.length)), line: line - at - 1 };
}

/** `line 8`, or in a notebook `cell 3, line 2`. */
export function lineName(place: Place, grading: Sources): string {
  const inCell = cellOf(place, grading);
  return inCell ? `cell ${inCell.cell}, line ${inCell.line}` : `line ${place.line}`;
}

/** `search.py:8`, or `search.ipynb, cell 3, line 2`. */
export function placeName(place: Place, grading: Sources): string {
  const { file, line } = place;
  return cellOf(place, grading) ? `${file}, ${lineName(place, grading)}` : `${file}:${line}`;
}
