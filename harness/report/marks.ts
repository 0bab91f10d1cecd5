import type { SubmissionResult } from '../engine/results/result.js';

/** What `hand-back` would give one student or group, before the mentor's review. */
export interface StudentMark {
  /** The places of their results in the report, one for each exercise. */
  submissions: number[];
  /** Tells them from everyone else, in this report and in a later one of the same assignment. */
  key: string;
  id?: string;
  /** Who would get the mark. */
  name: string;
  exercise: string;
  /** Changes when the work does. */
  source: string;
  score?: number;
  isLate: boolean;
  /** The work may not be theirs, so a mark for a whole group of students passes them over. */
  isDisputed?: boolean;
  /** Why a person should look. */
  doubts: string[];
  note?: string;
}

export interface ClassMarks {
  points: number;
  passFail?: boolean;
  students: StudentMark[];
}

/** A result as its student gets it, with their mentor's comment. */
export type StudentResult = SubmissionResult & { comment?: string };
