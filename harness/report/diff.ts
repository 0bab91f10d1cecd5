import type { Edit, Finding, Fix, Grading, Place } from '../engine/results/result.js';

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

/** Each finding's fix mends every fault. This is the part that is on no other fault's line. */
export function ownPartOf(fix: Fix, finding: Finding, { findings }: Grading): Fix {
  const isAt = (edit: Edit, { file, line }: Place): boolean =>
    edit.file === file && edit.line === line;
  const isOwn = (edit: Edit): boolean =>
    isAt(edit, finding) || !findings.some((other) => other.fix && isAt(edit, other));
  const edits = fix.edits.filter(isOwn);
  return edits.length > 0 ? { ...fix, edits } : fix;
}

export function claimOf({ passes, edits }: Fix, shown: Edit[] = edits): string {
  if (!passes) return 'This change removes that failure, though others remain';
  const isWhole = shown.length === edits.length;
  return `With this change${isWhole ? '' : ', and those for its other faults,'} it passes`;
}
