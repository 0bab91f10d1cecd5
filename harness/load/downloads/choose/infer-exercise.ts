import { commonestFirst, groupBy } from '../../../engine/group-by.js';
import type { Student } from '../layouts/student.js';
import type { Basis } from '../question.js';
import { stemOf } from '../unpack/file-kinds.js';
import { candidatesIn, withoutHelpers } from './candidates.js';
import { slugMentioned, slugNamed } from './exercise-names.js';

/** The share of a class whose names must suggest an exercise, for them to set it. */
const ENOUGH_TO_SET = 1 / 4;

type Reader = typeof slugNamed;

/** The exercises that a student's own files and folders name. */
function slugsWithin({ work }: Student, slugs: string[], read: Reader): string[] {
  const candidates = candidatesIn(work);
  const named = candidates.map(({ file }) => file).filter(({ name }) => read(stemOf(name), slugs));
  const ofFiles = withoutHelpers(named).map(({ name }) => stemOf(name));
  const names = ofFiles.length > 0 ? ofFiles : candidates.flatMap(({ route }) => route);
  const own = work.path === undefined || ofFiles.length > 0 ? [] : [work.name];
  return [...new Set([...names, ...own].flatMap((name) => read(name, slugs) ?? []))];
}

function commonest(votes: string[]): string | undefined {
  const [first, second] = commonestFirst(votes, String);
  return first?.length === second?.length ? undefined : first?.[0];
}

/**
 * Gives each student under one path their exercise. A name that is a slug counts for more than one
 * that mentions it, and a student's own names for more than their classmates' or the folders around.
 * Where no name suggests one, there is none.
 */
export function withExercises(
  students: Student[],
  slugs: string[],
): (Student & { basis?: Basis })[] {
  const named = students.map((student) => slugsWithin(student, slugs, slugNamed));
  const mentioned = students.map((student) => slugsWithin(student, slugs, slugMentioned));
  const [mostNamed, mostMentioned] = [commonest(named.flat()), commonest(mentioned.flat())];
  const voices = new Map(groupBy(mentioned.flat(), String).map((same) => [same[0], same.length]));

  return students.flatMap((student, nth): (Student & { basis?: Basis })[] => {
    const own = named[nth] ?? [];
    const around = (read: Reader): string | undefined =>
      student.around.map((name) => read(name, slugs)).find(Boolean);
    const usual = [mostNamed, around(slugNamed), mostMentioned, around(slugMentioned)];
    const likely = usual.find((slug) => slug && (own.length === 0 || own.includes(slug)));
    const slug = student.slug ?? likely;
    // Someone who did several exercises, with nothing to single one out, gets a row for each.
    const chosen = slug ? [slug] : own.length > 0 ? own : (mentioned[nth] ?? []);
    const isNamed = (each: string): boolean => [...own, ...usual.slice(0, 2)].includes(each);
    const basisOf = (each: string): Basis => {
      if (student.slug) return 'set';
      const isAround = each === around(slugNamed) || each === around(slugMentioned);
      const isWeak = each === likely || !isNamed(each);
      if (!isAround && isWeak && (voices.get(each) ?? 0) < students.length * ENOUGH_TO_SET)
        return 'guessed';
      return isNamed(each) ? 'named' : 'mentioned';
    };
    return chosen.length > 0
      ? chosen.map((each) => ({ ...student, slug: each, basis: basisOf(each) }))
      : [student];
  });
}
