import type { Edit, Fix, Grading } from '../engine/results/result.js';

/** One line of a diff. A line that is added has no number in the student's file. */
export interface DiffLine {
  sign: ' ' | '-' | '+';
  line?: number;
  text: string;
}

function linesOf({ line, before, after }: Edit): DiffLine[] {
  const put = after === '' ? [] : after.split('\n');
  const kept = put.indexOf(before);
  const added = put.map(
    (text, nth): DiffLine => (nth === kept ? { sign: ' ', line, text } : { sign: '+', text }),
  );
  return kept < 0 ? [{ sign: '-', line, text: before }, ...added] : added;
}

/** Each run of neighbouring edits in one file. */
export function hunksOf({ edits }: Fix): { file: string; line: number; lines: DiffLine[] }[] {
  const hunks: ReturnType<typeof hunksOf> = [];
  for (const [nth, edit] of edits.entries()) {
    const { file, line } = edit;
    const joins = edits[nth - 1]?.file === file && edits[nth - 1]?.line === line - 1;
    if (joins) hunks.at(-1)?.lines.push(...linesOf(edit));
    else hunks.push({ file, line, lines: linesOf(edit) });
  }
  return hunks;
}

/** The edits of every finding as one fix. Results of earlier releases repeat it in each finding. */
export function wholeFixOf({ findings }: Grading): Fix | undefined {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  const byLine = new Map(
    fixes.flatMap(({ edits }) => edits).map((edit) => [`${edit.file}:${edit.line}`, edit]),
  );
  const edits = [...byLine.values()].sort(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line,
  );
  return fixes[0] && { ...fixes[0], edits };
}

export function claimOf({ passes, edits }: Fix, grading: Grading): string {
  if (!passes) return 'This change removes that failure, though others remain';
  const isWhole = edits.length === wholeFixOf(grading)?.edits.length;
  return `With this change${isWhole ? '' : ', and those for its other faults,'} it passes`;
}
