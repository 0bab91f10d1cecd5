import { groupBy } from '../../../engine/group-by.js';
import { type Scoring, toHundredths } from '../../../engine/results/score.js';
import type { GradebookRow } from '../gradebook/gradebook.js';
import { idIn } from '../gradebook/sheet.js';
import { type Mark, sourceOf, TEAMMATES_UNKNOWN } from '../marks.js';
import { lettersOf, namesAgree, spellingsOf } from '../names.js';
import type { ReviewRow } from './read-review.js';

export interface Decision {
  score?: number;
  comment?: string;
}

export interface Reviewed {
  /** For a group's member, or for someone in the gradebook who is not in the download. */
  personal: Map<GradebookRow, Decision>;
  applied: number;
  /** The rows that changed nothing, and why. */
  unapplied: { row: ReviewRow; reason: string }[];
}

/** Whom a row can be about: a submission, or a `person` who has none to themselves. */
interface Subject {
  id?: string;
  names: string[];
  spellings: Set<string>;
  mark?: Mark;
  person?: GradebookRow;
}

function subjectsOf(marks: Mark[], rows: GradebookRow[]): Subject[] {
  const ownRows = ({ rows: own, disputed, isGroup, origin }: Mark): GradebookRow[] =>
    disputed ? [disputed] : isGroup && origin?.platform === 'Moodle' ? [] : own;
  const taken = new Set(marks.flatMap(ownRows));
  const groupOf = new Map(marks.flatMap((mark) => mark.rows.map((row) => [row, mark])));
  return [
    ...marks.map((mark) => ({
      id: mark.id,
      names: [mark.name, mark.origin?.name ?? '', ...ownRows(mark).map(({ name }) => name)],
      mark,
    })),
    ...rows
      .filter((row) => !taken.has(row))
      .map((person) => ({
        id: person.id,
        names: [person.name],
        mark: groupOf.get(person),
        person,
      })),
  ].map((subject) => ({
    ...subject,
    id: subject.id && idIn(subject.id).toLowerCase(),
    spellings: new Set(subject.names.flatMap(spellingsOf)),
  }));
}

function isAbout({ source }: ReviewRow, { mark }: Subject): boolean {
  return mark !== undefined && sourceOf(mark) === source;
}

/** Those whom the row is about, who are all one student, or why there is nobody. */
function subjectsFor(row: ReviewRow, all: Subject[]): Subject[] | string {
  const { name, exercise } = row;
  const id = row.id.replace(/^\p{L}\D*\s(?=\d+$)/u, '').toLowerCase();
  const spellings = spellingsOf(name);
  const isNamed = (each: Subject): boolean =>
    each.names.includes(name) || spellings.some((spelling) => each.spellings.has(spelling));
  const isAlike = (each: Subject): boolean =>
    name === '' || isAbout(row, each) || each.names.some((own) => namesAgree(own, name));
  const sameId = all.filter((each) => id !== '' && each.id === id);
  const fitting = id === '' ? all.filter((each) => name && isNamed(each)) : sameId.filter(isAlike);
  if (fitting.length === 0)
    return sameId[0] ? `id ${id} is ${sameId[0].names.findLast(Boolean)}` : 'it matches nobody';

  const preferences: ((each: Subject) => boolean | undefined)[] = [
    (each) => each.person === undefined && each.mark?.name === name && isAbout(row, each),
    ({ mark }) => mark?.results.some((result) => result.exercise === exercise),
    (each) => row.source !== '' && isAbout(row, each),
  ];
  const best = preferences.reduce((left, isPreferred) => {
    const preferred = left.filter(isPreferred);
    return preferred.length > 0 ? preferred : left;
  }, fitting);
  const students = groupBy(
    best,
    (each) => `${each.id} ${lettersOf(each.names[1] || each.names[0] || '')}`,
  );
  if (students.length === 1 && (best.length === 1 || best[0]?.id)) return best;
  const choices = best
    .slice(0, 3)
    .map((each) => [each.names[0], each.id].filter(Boolean).join(' '));
  return `it fits ${choices.join(' and ')}; give both the id and the name`;
}

/** A row that names only the download's student does not say that the gradebook's is the same. */
function decide(mark: Mark, { name }: ReviewRow, { score, comment }: Decision): string | undefined {
  const { disputed } = mark;
  if (disputed && name !== '' && !namesAgree(name, disputed.name))
    return `id ${disputed.id} is ${disputed.name} in the gradebook; if it is their work, use that name`;
  mark.comment = comment;
  if (score === undefined) return undefined;
  const doubts = mark.doubts.filter((doubt) => doubt === TEAMMATES_UNKNOWN);
  Object.assign(mark, { score, doubts, isReviewed: true });
  if (disputed) Object.assign(mark, { rows: [disputed], disputed: undefined });
  return undefined;
}

/** Changes `marks`. A row that would be a guess is not applied. */
export function applyReview(
  review: ReviewRow[],
  marks: Mark[],
  rows: GradebookRow[],
  { points, passFail }: Scoring,
): Reviewed {
  const subjects = review.length > 0 ? subjectsOf(marks, rows) : [];
  const personal: Reviewed['personal'] = new Map();
  const reasons = new Map<ReviewRow, string>();
  const doubts: [Mark | undefined, string][] = [];
  const setAside = (row: ReviewRow, { mark }: Subject, reason: string): void => {
    reasons.set(row, reason);
    doubts.push([mark, `row ${row.row} of the review was not applied: ${reason}`]);
  };

  const rowsAbout = new Map<Subject, ReviewRow[]>();
  for (const row of review) {
    const found = subjectsFor(row, subjects);
    if (typeof found === 'string') reasons.set(row, found);
    for (const subject of typeof found === 'string' ? [] : found) {
      if (row.source !== '' && !isAbout(row, subject))
        setAside(row, subject, 'it is about other work than this, so they have resubmitted');
      else if (passFail && (row.score ?? 0) % 100 !== 0)
        setAside(row, subject, 'with --pass-fail, a score is 0 or 100');
      else rowsAbout.set(subject, [...(rowsAbout.get(subject) ?? []), row]);
    }
  }
  for (const [subject, own] of rowsAbout) {
    const [percent, another] = new Set(own.flatMap(({ score }) => score ?? []));
    const decision = {
      score: percent === undefined ? undefined : toHundredths((percent * points) / 100),
      comment: [...new Set(own.map(({ comment }) => comment))].filter(Boolean).join('\n'),
    };
    const { mark, person } = subject;
    for (const row of own) {
      if (another !== undefined) setAside(row, subject, 'another row gives them another score');
      else if (person) personal.set(person, decision);
      else {
        const objection = mark && decide(mark, row, decision);
        if (objection) reasons.set(row, objection);
      }
    }
  }
  for (const [mark, doubt] of doubts) mark?.doubts.push(doubt);
  const unapplied = [...reasons].map(([row, reason]) => ({ row, reason }));
  unapplied.sort((a, b) => a.row.row - b.row.row);
  return { personal, applied: review.length - unapplied.length, unapplied };
}
