import type { Finding, SourceFile } from '../../results/result.js';
import type { Change } from '../changes/change.js';
import type { Mistake } from '../mistakes.js';
import { Draft } from '../source/draft.js';

/** One change that was made, in terms of the student's own text. */
export interface Step {
  mistake: Mistake;
  place: Required<Pick<Finding, 'file' | 'line' | 'columns'>>;
  /** Every line of that file that it touched. */
  lines: number[];
  /** It is several edits that were made together. */
  isTwin?: true;
}

/** A solution's files after some changes. */
export interface Attempt {
  drafts: Draft[];
  steps: Step[];
}

export function untouched(sources: SourceFile[]): Attempt {
  return { drafts: sources.map(Draft.of), steps: [] };
}

export function sourcesOf({ drafts }: Attempt): SourceFile[] {
  return drafts.map(({ file, text }) => ({ file, text }));
}

export function extended({ drafts, steps }: Attempt, change: Change): Attempt {
  const before = drafts.find(({ file }) => file === change.syntax.file) as Draft;
  const after = before.with(change.patches);
  const step = {
    mistake: change.mistake(),
    place: before.placeOf(change.blames),
    isTwin: change.isTwin,
    lines: after.linesChangedSince(before),
  };
  return {
    drafts: drafts.map((draft) => (draft === before ? after : draft)),
    steps: [...steps, step],
  };
}

/** With the lines of one step put back, and so without any other step that touched only those. */
export function without({ drafts, steps }: Attempt, { place: { file }, lines }: Step): Attempt {
  return {
    drafts: drafts.map((draft) => (draft.file === file ? draft.withOriginal(lines) : draft)),
    steps: steps.filter(
      (step) => step.place.file !== file || step.lines.some((line) => !lines.includes(line)),
    ),
  };
}
