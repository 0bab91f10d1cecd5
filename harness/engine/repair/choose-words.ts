import type { Cause } from '../results/cause.js';
import type { Finding } from '../results/result.js';
import { wordsOfForm } from './form-words.js';
import { type Mistake, WORDS, type Words } from './mistakes.js';

/** The traces name these exactly: another technique, a needless pass, a read that is not allowed. */
const PLAIN_TO_SEE =
  /^(built-in-|pass-|forgets-)|^(ternary|fibonacci|galloping|interpolation|ignores-start|spread|for-of|changes-input|text-order|walks-the-run|halves-then-walks|outside-range|over-budget|descending-order)$/;

/** What the trace showed of a wrong test tells which way it is wrong. */
function byItsEffect({ kind }: Mistake, { code, cause }: Finding): Partial<Words> | undefined {
  const isTest = kind === 'loop-test' || kind === 'condition';
  if (isTest && cause === 'gives-up-early')
    return {
      cause,
      message: `${kind === 'loop-test' ? 'the loop stops' : 'this test ends the search'} while a candidate is still unread`,
    };
  if (!isTest || code !== 'never-ends') return undefined;
  return kind === 'loop-test'
    ? {
        cause: 'loop-goes-on',
        message: "the loop's test stays true when the search should be over",
      }
    : {
        cause: 'misses-the-end',
        message: 'this test misses a window on which the search should end',
        hint: 'Can your bounds cross without ever meeting? What is the smallest window that can get here?',
      };
}

/** `restatesSymptom` when what the traces showed is worth a sentence beside the new message. */
export function wordsFor(
  mistake: Mistake,
  symptom: Finding,
): Pick<Finding, 'cause' | 'message' | 'hint'> & { restatesSymptom: boolean } {
  const {
    cause = mistake.kind as Cause,
    message,
    hint,
    yieldsTo,
  }: Words = {
    ...WORDS[mistake.kind],
    ...wordsOfForm(mistake.kind, symptom),
    ...byItsEffect(mistake, symptom),
  };
  if (yieldsTo?.test(symptom.cause) || PLAIN_TO_SEE.test(symptom.cause))
    return { ...symptom, restatesSymptom: false };
  const named = message.replace(/\{([a-z ]+)\}/, (_, otherwise) =>
    mistake.name ? `\`${mistake.name}\`` : otherwise,
  );
  return {
    cause,
    message: named,
    hint,
    restatesSymptom: symptom.code !== 'wrong-answer' && symptom.code !== 'crashes',
  };
}
