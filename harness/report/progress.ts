import type { Grading, Results, SubmissionResult } from '../engine/results/result.js';
import { failuresOf } from '../engine/results/verdict.js';
import type { ClassMarks } from './marks.js';
import { STANDING_LABELS, type Standing } from './standing.js';

/** How a student has fared since earlier results, in the order that a mentor reads them. */
const CHANGE_LABELS = {
  'now-passes': 'Now passes',
  slipped: 'Slipped',
  stuck: 'Stuck on the same cause',
  'other-cause': 'Fails for another reason',
  'still-passes': 'Still passes',
  unclear: 'Cannot be compared',
  new: 'New',
} as const;

type Change = keyof typeof CHANGE_LABELS;

/** Those that a mentor acts on. */
const MAIN_CHANGES: Change[] = ['now-passes', 'slipped', 'stuck'];

/** What is kept of an earlier result. */
export interface Earlier {
  name: string;
  exercise: string;
  standing: Standing;
}

export interface ProgressStep {
  change: Change;
  earlier?: Earlier;
  /** Today's message for the cause that had to be fixed first last time. */
  stuckOn?: string;
}

export interface Progress {
  /** The name of the earlier results' file. */
  since: string;
  /** One for each submission, in their order. */
  steps: ProgressStep[];
  /** Those who have an earlier result, and none today. */
  missing: Earlier[];
}

/** What to say beside a student's name: `earlier, linear scan`, or what they have to fix. */
function changeInWords({ earlier, stuckOn }: ProgressStep, today: Grading): string {
  const was = earlier
    ? `earlier, ${STANDING_LABELS[earlier.standing].toLowerCase()}`
    : 'has no earlier result';
  const words = stuckOn ?? failuresOf(today)[0]?.message ?? was;
  const isOtherExercise = earlier && earlier.exercise !== today.exercise;
  return isOtherExercise ? `${words} (compared with ${earlier.exercise})` : words;
}

export interface ChangeGroup {
  change: Change | 'missing';
  label: string;
  isMain: boolean;
  /** `nth` is the place of today's result, if they have one. */
  members: { name: string; exercise: string; nth?: number; words?: string }[];
}

/** Everyone under their change, and last those who are missing. */
export function byChange({ steps, missing }: Progress, today: SubmissionResult[]): ChangeGroup[] {
  const groups = (Object.keys(CHANGE_LABELS) as Change[]).map((change) => ({
    change,
    label: CHANGE_LABELS[change],
    isMain: MAIN_CHANGES.includes(change),
    members: today.flatMap((result, nth) => {
      const [{ name, exercise }, step] = [result, steps[nth]];
      return step?.change === change
        ? { name, exercise, nth, words: changeInWords(step, result) }
        : [];
    }),
  }));
  return [...groups, { change: 'missing', label: 'Missing', isMain: false, members: missing }];
}

/** What the mentor's page is made from. */
export type Report = Results & { progress?: Progress; marks?: ClassMarks };
