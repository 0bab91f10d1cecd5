// Chooses the words for one fault: those for its edit, or what was seen where that says more.
import { signalWords } from '../../explain/answers/wrong-causes.js';
import { explainEnding } from '../../explain/diagnose-halts.js';
import type { Explained } from '../../explain/findings.js';
import type { Cause } from '../../results/cause.js';
import type { Finding } from '../../results/result.js';
import { placeIn } from '../../trace.js';
import type { Edit } from '../edits/edit.js';
import { fileOf } from '../parts/code.js';
import { statementOf } from '../parts/nodes.js';
import type { Outline } from '../parts/outline.js';
import { lineBefore } from '../print/line-edits.js';
import { differenceIn, mistakeOf } from './effect.js';
import type { Shown } from './examples.js';
import { type Mistake, WORDS } from './mistakes.js';
import { type Proved, placeOf } from './proved.js';

type Words = Pick<Finding, 'cause' | 'message' | 'hint'> & { kind: string };

/** Where one of these is the only failure, what was seen says more than the fix does. */
const PLAIN_TO_SEE: Cause[] = [
  'comparator-magnitude',
  'descending-order',
  'too-slow',
  'pass-after',
  'only-integers',
  'ternary',
  'fibonacci',
  'galloping',
  'interpolation',
  'ignores-start',
  'overflow',
  'walks-the-run',
  'outside-range',
  'changes-input',
  'swapped-arguments',
];

/** These speak of a wrong value, and a line that throws has none. */
const OF_A_VALUE: Mistake[] = [
  'start',
  'midpoint',
  'bound-move',
  'value',
  'expression',
  'answer',
  'statement',
  'not-found',
];

function startsLine([edit]: Edit[], { code }: Outline): boolean {
  const statement = statementOf((edit as Edit).part);
  return /(^|\n)\s*$/.test(fileOf(statement, code.syntax).text.slice(0, statement.start));
}

/** The words for the example's error, if it is the fault's own line that throws it. */
function crashAt(
  fault: Edit[],
  { judged, needsOthersMended }: Shown,
  { outline, edits, written, sources }: Proved,
): Omit<Words, 'kind'> | undefined {
  const { trace, outcome } = judged;
  if (outcome !== 'crash' || trace.ending.kind !== 'threw') return undefined;
  const { message, frames } = trace.ending;
  // An error in the student's own words is thrown on purpose.
  if (sources.some(({ text }) => text.includes(message))) return undefined;
  const { file, line = 0 } = placeIn(frames);
  const mended = needsOthersMended ? written(edits.filter((each) => !fault.includes(each))) : [];
  const place = placeOf(fault, outline);
  const isHere = place.file === file && place.line === lineBefore(file, line, mended);
  return isHere ? explainEnding(trace) : undefined;
}

export function wordsOf(fault: Edit[], shown: Shown, proved: Proved): Words {
  const { judged } = shown;
  const { outline, trials, edits, plan, failures } = proved;
  const [{ mistake: own }] = fault as [Edit];
  if (typeof own === 'object')
    return { kind: own.cause, cause: own.cause, message: own.message, hint: own.hint };
  const difference = differenceIn(fault, edits, judged.search, trials);
  const named = mistakeOf(fault, difference, judged, outline);
  // A test that errs one way on this example and the other way on another is simply not the right one.
  const errsBothWays =
    named.mistake.startsWith('loop-') &&
    trials.few
      .slice(0, 16)
      .some(
        ({ search }) => differenceIn(fault, edits, search, trials)?.value === !difference?.value,
      );
  const { mistake, name } = errsBothWays
    ? { mistake: 'loop-astray' as const, name: undefined }
    : named;
  const [{ finding: seen }] = failures as [Explained];
  const isAlone = fault.length === edits.length;
  const isPass =
    mistake === 'needless-pass' &&
    seen.code === 'linear-scan' &&
    seen.cause.startsWith('built-in-');
  const { search } = plan.exercise;
  const isAnswer = mistake === 'answer' || mistake === 'answer-off-by-one';
  const signal =
    search &&
    (mistake === 'not-found' || (isAnswer && search.missing === 'insertion-point')) &&
    signalWords(judged, search);
  // A line with more on it may throw later, because of this value.
  const isLoneValue = OF_A_VALUE.includes(mistake) && (!difference || startsLine(fault, outline));
  const observed =
    isAlone && (isPass || (failures.length === 1 && PLAIN_TO_SEE.includes(seen.cause)))
      ? seen
      : signal || (isLoneValue && crashAt(fault, shown, proved));
  if (observed)
    return { kind: mistake, cause: observed.cause, message: observed.message, hint: observed.hint };
  const [cause, words, hint] = WORDS[mistake];
  const message = words.replace(/\{([a-z ]+)\}/, (_, otherwise) =>
    name ? `\`${name}\`` : otherwise,
  );
  return { kind: mistake, cause, message, hint };
}
