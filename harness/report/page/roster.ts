import { groupBy } from '../../engine/group-by.js';
import type { ProbeRow, SubmissionResult } from '../../engine/results/result.js';
import { firstFew } from '../../engine/text/words.js';
import type { StudentMark } from '../marks.js';
import { type Standing, standingOf, worstRowOf, yardsticksOf } from '../standing.js';

/** One submission, with what the page needs in order to link, sort and search it. */
export interface Entry {
  /** Its address in the page: made from the name, so that it outlives a new grading. */
  id: string;
  result: SubmissionResult;
  standing: Standing;
  /** Whose it is, and their mark. */
  student?: StudentMark;
  /** On the length that its class is compared on, if it got so far. */
  worst: ProbeRow | undefined;
  /** The optimum for that length. */
  optimal: number | undefined;
  hasNamesake: boolean;
  searchText: string;
}

const ID_CHARACTERS = 60;
const NAMED = 12;

/** Without case or accents, so that `zoe` finds `Zoë`. */
export function folded(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
}

function stemOf(name: string): string {
  const words = folded(name).match(/[\p{L}\p{N}]+/gu) ?? ['submission'];
  return [...words.join('-')].slice(0, ID_CHARACTERS).join('');
}

export function rosterOf(submissions: SubmissionResult[], students: StudentMark[] = []): Entry[] {
  const owners = new Map(
    students.flatMap((each) => each.submissions.map((place) => [place, each])),
  );
  const alike = groupBy(submissions, ({ exercise, name }) => `${exercise}/${name}`);
  const namesakes = new Set(alike.filter(({ length }) => length > 1).flat());
  const yardsticks = yardsticksOf(submissions);
  const stems = new Map<string, number>();
  return submissions.map((result, place) => {
    const stem = stemOf(result.name);
    const nth = (stems.get(stem) ?? 0) + 1;
    stems.set(stem, nth);
    const said = result.findings.flatMap(({ code, cause, message }) => [code, cause, message]);
    // The folders of a path are the same for a whole class, so they would match everyone.
    const words = [result.name, result.path.split(/[\\/]/).at(-1), ...said];
    const yardstick = yardsticks.get(result.exercise);
    return {
      id: nth === 1 ? stem : `${stem}~${nth}`,
      result,
      standing: standingOf(result),
      student: owners.get(place),
      worst: worstRowOf(result, yardstick?.length),
      optimal: yardstick?.optimal,
      hasNamesake: namesakes.has(result),
      searchText: folded(words.join(' ')),
    };
  });
}

export function namesOf(members: Entry[]): string {
  const names = members.map(({ result }) => result.name);
  // A gradebook's names may be `Last, First`.
  return firstFew(names, NAMED, names.some((name) => name.includes(',')) ? '; ' : ', ');
}

export function exercisesOf(entries: Entry[]): string[] {
  return [...new Set(entries.map(({ result }) => result.exercise))];
}
