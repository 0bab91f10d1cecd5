import type { Entry, RecordedFinding, RecordedSolution } from './entry.js';

/** One version of one solution. */
export interface Try {
  /** The run that recorded it. */
  at: string;
  technique?: string;
  errors: RecordedFinding[];
}

function outcomeOf(solution: RecordedSolution | undefined): string {
  return JSON.stringify([solution?.technique, solution?.findings.map(({ cause }) => cause)]);
}

/** In a file of several solutions, an edit is put down to those whose outcome it changed. */
function editedIn({ solutions }: Entry, previous: Entry | undefined): RecordedSolution[] {
  const before = new Map(previous?.solutions.map((solution) => [solution.name, solution]));
  const changed = solutions.filter((each) => outcomeOf(each) !== outcomeOf(before.get(each.name)));
  if (changed.length > 0) return changed;
  const failing = solutions.filter((each) => errorsOf(each).length > 0);
  return failing.length > 0 ? failing : solutions.slice(0, 1);
}

function errorsOf({ findings }: RecordedSolution): RecordedFinding[] {
  return findings.filter(({ severity }) => severity === 'fail');
}

/** Oldest first. A try too broken to show a technique gets the one that its solution grew into. */
export function triesIn(entries: Entry[]): Try[] {
  const latest = new Map<string, Entry>();
  const bySolution = new Map<string, Try[]>();
  const tries = entries.flatMap((entry) => {
    const edited = editedIn(entry, latest.get(entry.file));
    latest.set(entry.file, entry);
    return edited.map((solution) => {
      const each = { at: entry.at, technique: solution.technique, errors: errorsOf(solution) };
      const key = JSON.stringify([entry.file, entry.solutions.length > 1 && solution.name]);
      const others = bySolution.get(key) ?? [];
      bySolution.set(key, others);
      others.push(each);
      return each;
    });
  });
  for (const versions of bySolution.values()) {
    let technique = versions.findLast((each) => each.technique)?.technique;
    for (const each of versions.toReversed()) technique = each.technique ??= technique;
  }
  return tries;
}

export function countFailed(tries: Try[]): number {
  return tries.filter(({ errors }) => errors.length > 0).length;
}
