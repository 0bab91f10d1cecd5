// Who in the gradebook a submission belongs to. Where that would be a guess, nobody.
import { groupBy } from '../../../engine/group-by.js';
import { UserError } from '../../../engine/user-error.js';
import type { Origin } from '../../../load/downloads/platforms/origin.js';
import { canvasReadings } from '../../../load/downloads/platforms/platform-names.js';
import { isCanvasGroup, type Mark, TEAMMATES_UNKNOWN } from '../marks.js';
import { lettersOf, namesAgree } from '../names.js';
import type { Gradebook, GradebookRow } from './gradebook.js';

function indexed(rows: GradebookRow[], keyOf: (row: GradebookRow) => string): Index {
  const groups = new Map(groupBy(rows, keyOf).map((own) => [keyOf(own[0] as GradebookRow), own]));
  return (key) => (key === '' ? [] : (groups.get(key) ?? []));
}

type Index = (key: string) => GradebookRow[];

/** A name with no letter left in Canvas is its id. Anonymous marking leaves Moodle's identifier. */
function isNamed(row: GradebookRow, { name, id }: Pick<Origin, 'name' | 'id'>): boolean {
  return (
    name === id ||
    namesAgree(name, row.name) ||
    lettersOf(`${name} ${id}`) === lettersOf(row.identifier ?? '')
  );
}

function disputed(mark: Mark, row: GradebookRow, orElse: string): Partial<Mark> {
  const earned = mark.score === undefined ? '' : `; the work earns ${mark.score}`;
  const doubt = `id ${row.id} is ${row.name} in the gradebook${earned}. If it is their work, give them a mark in the review${orElse}`;
  return { score: undefined, disputed: row, doubts: [doubt, ...mark.doubts] };
}

function inCanvas(mark: Mark, origin: Origin, { rows }: Gradebook, byId: Index): Partial<Mark> {
  for (const reading of canvasReadings(origin.saved.normalize())) {
    const own = byId(reading.id).filter((row) => isNamed(row, reading));
    if (own.length === 0) continue;
    const doubts = mark.doubts.filter((doubt) => doubt !== TEAMMATES_UNKNOWN);
    const name = reading.id === mark.id ? mark.name : reading.name;
    return { rows: own, name, id: reading.id, origin: { ...origin, ...reading }, doubts };
  }
  const [row] = byId(origin.id);
  if (!row) return {};
  return isCanvasGroup(origin) && !rows.some((each) => isNamed(each, origin))
    ? { rows: [row], isGroup: true }
    : disputed(
        mark,
        row,
        ". If it is a group's, its teammates cannot be known from Canvas's files",
      );
}

function inMoodle(
  mark: Mark,
  origin: Origin,
  { rows }: Gradebook,
  byId: Index,
  byGroup: Index,
): Partial<Mark> {
  const sameId = byId(origin.id);
  const own = sameId.filter((row) => isNamed(row, origin));
  const members = byGroup(lettersOf(origin.name));
  if (members.length === 0 && own.length > 0) return { rows: own };
  // A folder's name has lost some punctuation, which may be all that tells two groups apart.
  const groups = groupBy(members, ({ group = '' }) => group);
  const [group] = groups.filter(([first]) => groups.length === 1 || first?.group === origin.name);
  if (group) return { rows: group, isGroup: true };
  if (rows.some((row) => row.group)) {
    const doubt = `the worksheet does not tell who is in a group called ${origin.name}`;
    return { doubts: [doubt, ...mark.doubts], isGroup: true };
  }
  const [row] = sameId;
  return row
    ? disputed(mark, row, ". If it is a group's, use a worksheet with a Group column")
    : {};
}

function whyNobodyMatches({ platform }: Gradebook, marks: Mark[]): string {
  const origins = marks.flatMap(({ origin }) => origin ?? []);
  const other = origins.every((origin) => origin.platform !== platform) && origins[0]?.platform;
  if (origins.some(({ isAnonymous }) => isAnonymous))
    return 'the download is anonymous, and Canvas imports no marks until its grades are posted; post them and download again';
  if (other)
    return `the gradebook is ${platform}'s and the download is ${other}'s; export both from one`;
  if (origins.length === 0)
    return `the work carries no ${platform} ids, and names are never matched alone; use ${platform}'s own download`;
  return 'they share no id or group; export both from the same course and assignment';
}

/** The marks, each with the rows that it is for. */
export function matched(marks: Mark[], gradebook: Gradebook): Mark[] {
  const byId = indexed(gradebook.rows, ({ id }) => id);
  const byGroup = indexed(gradebook.rows, ({ group = '' }) => lettersOf(group));
  const all = marks.map((mark): Mark => {
    const { origin } = mark;
    if (origin?.platform !== gradebook.platform || origin.isAnonymous) return mark;
    const match = origin.platform === 'Canvas' ? inCanvas : inMoodle;
    const own = { ...mark, ...match(mark, origin, gradebook, byId, byGroup) };
    return {
      ...own,
      isLate: own.isLate || own.rows.some(({ isLate }) => isLate),
      doubts: [...new Set([...own.doubts, ...own.rows.flatMap(({ doubt }) => doubt ?? [])])],
    };
  });
  if (all.some(({ rows, disputed }) => rows.length > 0 || disputed)) return all;
  throw new UserError(
    `nobody in the download is in the gradebook: ${whyNobodyMatches(gradebook, marks)}, or leave out --gradebook`,
  );
}
