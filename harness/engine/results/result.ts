import type { Cause, NoteCode } from './cause.js';
import type { GradedAs } from './graded-as.js';
import type { SearchForm } from './search-form.js';

/** The findings that fail a submission, the most basic first. */
export const FAIL_CODES = [
  'does-not-load',
  'never-ends',
  'crashes',
  'wrong-answer',
  'changes-input',
  'linear-scan',
  'off-centre',
  'too-many-reads',
  'type-error',
] as const;

export type FailCode = (typeof FAIL_CODES)[number];

/** A line of the student's source. `file` is relative to the submission's folder. */
export interface Place {
  file?: string;
  line?: number;
}

export type StepKind =
  /** Near enough to the middle of the window. */
  | 'centred'
  /** An end of the window: allowed. */
  | 'peek'
  /** Inside the window, but too far from its middle: it breaks the rule. */
  | 'off-centre'
  /** The index where the exercise says to begin. */
  | 'start'
  /** Only counted: already ruled out, after the target was seen, or judged by budget alone. */
  | 'counted'
  /** An element outside the range that the caller gave: it fails. */
  | 'forbidden'
  /** An index that was probed before. Not a probe. */
  | 'again'
  /** An index that is out of range or fractional. Not a probe. */
  | 'no-element';

/** One read of a replayed search. */
export interface Step extends Place {
  kind: StepKind;
  /** Null when the index was `NaN`, `undefined` or infinite. */
  index: number | null;
  /** The element, written as source. */
  value: string;
  /** The window before this read; empty when `lo > hi`. Its middle is ⌊(lo + hi) / 2⌋. */
  lo: number;
  hi: number;
  /** Where the element stands against the target; absent for `no-element`. */
  side?: 'before' | 'match' | 'after';
  /** What the solution printed since the previous step. */
  output?: string;
  /** The solution's own variables at this read, each written as source. */
  variables?: Record<string, string>;
  /** When the read went through a slice: where that starts in the array, and its length. */
  slice?: { from: number; length: number };
  /** On the first step at which the solution's bounds part from the true window: how they do. */
  parting?: string;
}

/** One call, replayed. */
export interface Example {
  /** The call as source, with a long array shortened: `find([1, 3, 5], 3)`. */
  call: string;
  /** `return 1`, `throw Error('…')` */
  expected: string;
  /** `returned 2`, `threw TypeError: …`, `never ended`, `was stopped` */
  actual: string;
  /** What the solution printed after its last step. */
  output?: string;
  /** Absent when the exercise has no array to watch. */
  search?: {
    length: number;
    /** Every element as source, for arrays of up to 32. */
    values?: string[];
    target: string;
    /** Absent for a sorted array, as are `first` and `left`. */
    form?: SearchForm;
    /** The index of the first element, or the least number that a predicate is searched over. */
    first?: number;
    /** For a matrix: the length of a row. Its indices count through the rows, end to end. */
    columns?: number;
    /** The window after the last step. */
    left?: { lo: number; hi: number };
    probes: number;
    /** The fewest probes that always suffice. */
    optimal: number;
    /** The search was stopped, so it would have made more probes. */
    cutOff: boolean;
    /** The first reads, in order. Immediate re-reads of one index are left out. */
    steps: Step[];
    /** Present when the solution's bounds part from the true window only after its last read. */
    end?: Required<Pick<Step, 'variables' | 'parting'>>;
  };
}

/** Whole lines of the student's source. `before` is one; `after` may be empty, or hold several. */
export interface Edit {
  file: string;
  line: number;
  before: string;
  after: string;
}

/** A repair that was tried. Students see it only when they ask. */
export interface Fix {
  /** The whole grading passes with these edits, which mend every fault. Older results may have false. */
  passes: boolean;
  /** The sort of edit, which students who need the same help share: `loop-test`. */
  kind: string;
  /** The edits write the search, or its halving, rather than correct a slip in it. */
  suppliesSearch?: boolean;
  edits: Edit[];
}

/** `file` and `line` are the line that a `fix` proves wrong or, without one, a line that was seen to do what is said. */
export interface Finding extends Place {
  /** The expression to blame within the line, as offsets from 0. `to` is past its end. */
  columns?: { from: number; to: number };
  /** In place of `line`, when a fix of the first of these passes, and so does one of the others. */
  suspects?: number[];
  /** Where the fault showed, which may be a line that is correct. */
  seenAt?: Place;
  fix?: Fix;
  code: FailCode | NoteCode;
  severity: 'fail' | 'note';
  /** Which mistake this is, within its code: `shrinks-by-one`. Equal causes share one remedy. */
  cause: Cause;
  /** What is wrong, starting in lower case. Code stands in backticks. */
  message: string;
  /** What happened on the example, in a sentence or two. */
  detail?: string;
  /** What to try, without giving the solution away. */
  hint: string;
  /** The smallest call that shows it. */
  example?: Example;
}

/** The probes made on arrays of one length. */
export interface ProbeRow {
  length: number;
  worst: number;
  mean: number;
  optimal: number;
  /** Present when a search was stopped, so that `worst` and `mean` are lower bounds. */
  cutOff?: true;
}

/** `unknown` when the solution never got far enough to tell. */
export type CheckStatus = 'pass' | 'fail' | 'unknown';

/** The questions that are answered separately. One that the exercise does not ask is absent. */
export interface Checks {
  /** Are the answers right? */
  answers: CheckStatus;
  /** Does every search halve, within its budget? */
  halving?: CheckStatus;
  /** Is every search within its budget? Asked in place of `halving`. */
  budget?: CheckStatus;
  /** Is the caller's array left as it was? */
  input?: CheckStatus;
  /** Does the TypeScript compiler accept it? Asked only by `--typecheck`. */
  types?: CheckStatus;
}

export interface CaseResult {
  uuid: string;
  /** With the descriptions of its groups in front. */
  description: string;
  /** `skipped` when grading gave up before this case, after others never ended. */
  status: 'pass' | 'fail' | 'skipped';
  /** For a failure: the check that it fails, and what happened, in a sentence. */
  check?: keyof Checks;
  message?: string;
  /** The solution's `console.log` output, capped. */
  output?: string;
}

/** `javascript` includes TypeScript. */
export type LanguageName = 'javascript' | 'python';

export interface SourceFile {
  file: string;
  text: string;
}

/** What grading one solution found. */
export interface Grading {
  exercise: string;
  /** Absent when there is no source in a language that is graded, and in older results. */
  language?: LanguageName;
  /** Present when the search was graded as its author wrote it. */
  gradedAs?: GradedAs;
  /** Present when it is not plain which problem the file solves: the exercises that it may be for. */
  mightBe?: string[];
  /** `error` when nothing could be run. */
  status: 'pass' | 'fail' | 'error';
  /** Present when the clock ended the run, so that another machine might judge otherwise. */
  decidedByTime?: true;
  searches: number;
  checks: Checks;
  /** Failures in the order to fix them, then notes. */
  findings: Finding[];
  /** By ascending length. */
  probes: ProbeRow[];
  cases: CaseResult[];
  /** For a solution that passes: the search that took it the most probes. */
  worstSearch?: Example;
  /** What the file printed as it loaded, capped. */
  output?: string;
  /** The entry file, then the files that it imports. */
  sources: SourceFile[];
}

export interface SubmissionResult extends Grading {
  name: string;
  /** The student's id in a Canvas, Moodle or Blackboard download; Gradescope's is the submission's. */
  id?: string;
  /** Only Canvas's downloads tell. */
  late?: boolean;
  /** Out of 100. Absent when no code was handed in, or the grader may be to blame. */
  score?: number;
  /** With `exercises`: the mean of this student's scores, unless one of them is absent. */
  meanScore?: number;
  path: string;
  /** For files that a platform renamed: the name that each has in the download, beside `path`. */
  savedAs?: Record<string, string>;
}

/** What `--format json` writes. */
export interface Results {
  schemaVersion: 1;
  seed: number;
  /** Present when the run was interrupted, so that some submissions are missing. */
  partial?: true;
  /** Present when these results are one part of a class. */
  shard?: { index: number; count: number };
  /** Present when each student has a result for each of these. */
  exercises?: string[];
  submissions: SubmissionResult[];
}
