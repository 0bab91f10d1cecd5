import { UserError } from '../../../engine/user-error.js';
import type { Mark } from '../marks.js';
import type { Gradebook, GradebookRow } from './gradebook.js';
import { moodleComment } from './moodle-comment.js';
import { numberIn, numberWriter } from './numbers.js';
import type { Change } from './sheet.js';

interface Match {
  row: GradebookRow;
  mark: Mark;
  /** The new cell, unless the row is left alone. */
  written?: string;
}

export interface Filled {
  gradebook: Gradebook;
  bytes: Buffer;
  matches: Match[];
  onlyInGradebook: GradebookRow[];
  onlyInDownload: Mark[];
}

/** The file's maximum, or the part of it that the mentor asked for. */
export function pointsIn({ maximum, headings, markColumn }: Gradebook, asked?: number): number {
  const [most = 0, title] = [numberIn(maximum), headings[markColumn]];
  if (asked === undefined && most <= 0)
    throw new UserError(`the gradebook gives no maximum for "${title}"; give one with --points`);
  if (asked !== undefined && most > 0 && asked > most)
    throw new UserError(
      `--points ${asked} is more than the gradebook's maximum for "${title}", ${maximum}; leave it out`,
    );
  return asked ?? most;
}

function whyNobodyMatches({ platform }: Gradebook, marks: Mark[]): string {
  const origins = marks.flatMap(({ origin }) => origin ?? []);
  const other = origins.every((origin) => origin.platform !== platform) && origins[0]?.platform;
  if (origins.some(({ isAnonymous }) => isAnonymous))
    return 'the download is anonymous, and Canvas imports no marks until its grades are posted; post them and download again';
  if (other)
    return `the gradebook is ${platform}'s and the download is ${other}'s; export both from one`;
  if (origins.length === 0)
    return `the work carries no ${platform} ids, and names are never matched; use ${platform}'s own download`;
  return 'they share no id; export both from the same course and assignment';
}

/** Matches by id, and changes only the cells of students who get a mark. */
export function fill(gradebook: Gradebook, marks: Mark[]): Filled {
  const { platform, sheet, rows, markColumn, commentColumn, maximum } = gradebook;
  const idOf = ({ origin }: Mark): string | undefined =>
    origin?.platform === platform && !origin.isAnonymous ? origin.id : undefined;
  const byId = new Map(marks.map((mark) => [idOf(mark), mark]));
  const samples = [maximum, ...rows.map(({ mark }) => mark)];
  const write = numberWriter(samples, sheet.separator);

  const matches = rows.flatMap((row): Match[] => {
    const mark = byId.get(row.id);
    if (!mark) return [];
    const { score } = mark;
    return [
      { row, mark, written: score === undefined || row.exemption ? undefined : write(score) },
    ];
  });
  if (matches.length === 0)
    throw new UserError(
      `nobody in the download is in the gradebook: ${whyNobodyMatches(gradebook, marks)}, or leave out --gradebook`,
    );

  const changes = matches.flatMap(({ row: { row, mark: old }, mark, written }): Change[] => {
    if (written === undefined) return [];
    const cells = numberIn(old) === mark.score ? [] : [{ row, column: markColumn, value: written }];
    if (commentColumn === undefined) return cells;
    const value = moodleComment(mark.result, sheet.valueAt(row, commentColumn), sheet);
    return [...cells, { row, column: commentColumn, value }];
  });
  const listed = new Set<string | undefined>(rows.map(({ id }) => id));
  return {
    gradebook,
    bytes: sheet.changed(changes),
    matches,
    onlyInGradebook: rows.filter(({ id }) => !byId.has(id)),
    onlyInDownload: marks.filter((mark) => !listed.has(idOf(mark))),
  };
}
