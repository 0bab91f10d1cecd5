// Every `cause` that a finding can have. Results and marks depend on these names, so a released one
// keeps its meaning. Results from another release may hold others.

/** The file lacks the function that the exercise calls. */
export const EXPORT_CAUSES = [
  'no-export',
  'missing-export',
  'misspelt-export',
  'exports-a-class',
  'export-not-a-function',
] as const;

/** No solution could be run. */
type LoadCause =
  | (typeof EXPORT_CAUSES)[number]
  | 'no-solution'
  | 'not-handed-in'
  | 'several-solutions'
  | 'grader-stopped'
  | 'unreadable'
  | 'too-large'
  | 'not-source'
  | 'other-language'
  | 'empty-file'
  | 'refused-import'
  | 'syntax-error'
  | 'merge-conflict'
  | 'markdown-fence'
  | 'curly-quotes'
  | 'invisible-character'
  | 'assigns-to-constant'
  | 'open-comment'
  | 'missing-colon'
  | 'pasted-language'
  | 'types-in-javascript'
  | 'no-search'
  | 'no-such-function'
  | 'other-problem'
  | 'unclear-problem'
  | 'unreadable-answer';

/** A call crashed, or never came to an end. */
export const HALT_CAUSES = [
  'too-slow',
  'endless-recursion',
  'stuck-in-built-in',
  'stuck-window',
  'endless-loop',
  'out-of-memory',
  'not-in-sandbox',
  'unexpected-throw',
] as const;
export type HaltCause = (typeof HALT_CAUSES)[number];

/** Seen in the answers. */
type AnswerCause =
  | 'not-started'
  | 'async'
  | 'generator'
  | 'fractional-midpoint'
  | 'index-not-a-number'
  | 'overflow'
  | 'descending-order'
  | 'comparator-magnitude'
  | 'compares-identity'
  | 'only-numbers'
  | 'only-integers'
  | 'zero-or-negatives'
  | 'repeats'
  | 'text-order'
  | 'returned-not-thrown'
  | 'thrown-not-returned'
  | 'other-error-text'
  | 'other-missing-value'
  | 'wrong-insertion-point'
  | 'two-signals'
  | 'no-return'
  | 'gives-up-early'
  | 'ignores-match'
  | 'returns-value'
  | 'not-an-index'
  | 'off-by-one'
  | 'answer-outside-range'
  | 'no-empty-range'
  | 'reads-nothing'
  | 'claims-absent-value'
  | 'wrong-index'
  | 'wrong-result'
  | 'changes-input'
  | 'leftover-state'
  | 'ignores-rotation'
  | 'ignores-its-array'
  | 'swapped-arguments';

/** Seen in the reads. `built-in-` is followed by the name of the built-in that made them. */
type ReadCause =
  | `built-in-${string}`
  | 'loop'
  | 'shrinks-by-one'
  | 'halves-then-walks'
  | 'pass-before'
  | 'pass-after'
  | 'walks-the-run'
  | 'both-halves'
  | 'galloping'
  | 'interpolation'
  | 'fibonacci'
  | 'ternary'
  | 'forgets-low'
  | 'forgets-high'
  | 'lopsided'
  | 'scattered'
  | 'ignores-start'
  | 'outside-range'
  | 'checks-neighbours'
  | 'no-fallback'
  | 'over-budget'
  | 'mean-too-high'
  | 'iterates';

/** Proved by a repair. */
type RepairCause =
  | 'either-line'
  | 'loop-test'
  | 'condition'
  | 'wrong-half'
  | 'equal-element'
  | 'zero-is-falsy'
  | 'assigns-in-test'
  | 'compares-not-assigns'
  | 'wrong-midpoint'
  | 'wrong-rounding'
  | 'stale-midpoint'
  | 'wrong-start'
  | 'bounds-are-values'
  | 'wrong-move'
  | 'keeps-the-middle'
  | 'steps-over-target'
  | 'slice-bound'
  | 'slice-offset'
  | 'offset-added-to-missing'
  | 'read-index'
  | 'index-for-element'
  | 'element-for-index'
  | 'wrong-variable'
  | 'assignment-reversed'
  | 'update-as-value'
  | 'wrong-value'
  | 'wrong-argument'
  | 'arguments-reversed'
  | 'missing-argument'
  | 'wrong-ending'
  | 'error-not-thrown'
  | 'prints-the-answer'
  | 'result-dropped'
  | 'ends-inside-the-loop'
  | 'no-base-case'
  | 'no-way-out'
  | 'falls-through'
  | 'does-not-stop'
  | 'wrong-shortcut'
  | 'stray-statement'
  | 'needless-pass'
  | 'runs-once'
  | 'both-branches'
  | 'missing-branch'
  | 'shadowed'
  | 'reset-each-pass'
  | 'misspelt'
  | 'calls-the-array'
  | 'indexes-a-function'
  | 'chained-comparison'
  | 'comment-for-division'
  | 'undeclared'
  | 'stray-semicolon'
  | 'indentation'
  | 'index-wraps'
  | 'no-loop'
  | 'wrong-expression'
  | 'loop-goes-on'
  | 'misses-the-end';

export type Cause =
  | LoadCause
  | HaltCause
  | `${HaltCause}-on-load`
  | AnswerCause
  | ReadCause
  | RepairCause
  | NoteCode
  /** The TypeScript compiler's number for an error. */
  | `ts${number}`;

export type NoteCode =
  | 'peeks-at-ends'
  | 'extra-reads'
  | 'copies-slices'
  | 'reads-out-of-bounds'
  | 'midpoint-overflow'
  | 'other-files'
  | 'own-call'
  | 'unlike-the-class'
  | 'throws-non-error'
  | 'longer-error-text'
  | 'library-search';

export function lacksExport(cause: Cause): boolean {
  return EXPORT_CAUSES.some((each) => each === cause);
}
