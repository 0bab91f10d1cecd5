import { isRightAnswer } from '../../judge/answer.js';
import { goesWrong, isWatched, type Judged, type JudgedSearch } from '../../judge/judge-search.js';
import type { Cause } from '../../results/cause.js';
import { widthOf } from '../../results/window-width.js';
import { isMissing, matchesOf, missingAnswer, seeksMatch } from '../../searches/answer.js';
import { kindOf } from '../../searches/kinds.js';
import { candidatesOf } from '../../searches/need.js';
import type { SearchDefinition } from '../../spec/definition.js';
import { sourceOf } from '../../spec/source-of.js';
import type { Value } from '../../spec/value.js';
import { returnedNothing } from '../../trace.js';
import { keyOfEnding } from '../describe-ending.js';
import { answerSentence, commonest, type Diagnosis, placeOfEnding } from '../diagnosis.js';
import type { Words } from '../reads/read-causes.js';
import { plainSearchOfRotated, traitOf } from './traits.js';
import { SIGNAL_CAUSES, signalCause, WRONG_WORDS, type WrongCause } from './wrong-causes.js';

/** What the whole grading tells about a solution, for reading one of its searches. */
interface Habits {
  definition: SearchDefinition;
  saysNotFound(judged: Judged): boolean;
  readsNothing: boolean;
}

function habitsOf(definition: SearchDefinition, all: JudgedSearch[]): Habits {
  const missing = all.filter(
    ({ watched, outcome }) => outcome !== 'unknown' && isMissing(definition, watched.query),
  );
  const ownSignal = commonest(missing, ({ trace }) => keyOfEnding(trace.ending));
  const saysNotFound = ({ trace: { ending } }: Judged): boolean => {
    if (ending.kind === 'returned' && ending.value === true) return false;
    const isNumber = ending.kind === 'returned' && typeof ending.value === 'number';
    if (isNumber && (ending.value as number) < 0)
      return (
        definition.missing === 'insertion-point' ||
        ending.value === -1 ||
        keyOfEnding(ending) === ownSignal
      );
    if (isRightAnswer(ending, missingAnswer(definition.missing, 0))) return true;
    return !isNumber && definition.seeks !== 'range' && keyOfEnding(ending) === ownSignal;
  };
  const readsNothing = all.every(({ trace }) => trace.readCount === 0 && !trace.change);
  return { definition, saysNotFound, readsNothing };
}

function rangeCause(value: Value, first: number, pastLast: number): WrongCause | undefined {
  const saysNotFound = ['[]', '-1', '[-1, -1]', 'null'].includes(sourceOf(value));
  if (first === pastLast && saysNotFound) return 'no-empty-range';
  return Array.isArray(value) && value.length === 2 ? undefined : 'not-an-index';
}

/** For a search whose right answer is "not found". */
function absentCause(judged: JudgedSearch, habits: Habits): WrongCause | undefined {
  const { definition } = habits;
  const { trace, watched } = judged;
  const { ending } = trace;
  const value = ending.kind === 'returned' ? ending.value : undefined;
  if (definition.missing === 'insertion-point' && typeof value === 'number')
    return widthOf(watched) > 0 ? 'gives-up-early' : 'wrong-insertion-point';
  const couldBeFind =
    typeof value === 'number'
      ? value >= 0
      : value === true || typeof value === typeof watched.query.target;
  if (habits.saysNotFound(judged) || !couldBeFind) return signalCause(judged, definition);
  if (!seeksMatch(definition)) return undefined;
  const answered = watched.reads.find(({ index, read }) => index === value && !read.slice);
  return answered?.kind === 'forbidden' ? 'answer-outside-range' : 'claims-absent-value';
}

/** What one wrong answer shows by itself. Why it came about is for a repair to prove. */
function causeOf(judged: JudgedSearch, habits: Habits): WrongCause {
  const { definition } = habits;
  const { trace, watched, search } = judged;
  const { ending } = trace;
  const value = ending.kind === 'returned' ? ending.value : undefined;
  const isUndefined = returnedNothing(ending);
  // Where `undefined` is how it says "absent", only a match that was read shows a lost `return`.
  if (isUndefined && (definition.missing !== 'undefined' || watched.sawTarget)) return 'no-return';
  if (habits.readsNothing) return 'reads-nothing';
  if (definition.seeks === 'range' && ending.kind === 'returned') {
    const { first, pastLast } = matchesOf(watched.query);
    const ofRange = rangeCause(ending.value, first, pastLast);
    if (ofRange) return ofRange;
  }

  const isAbsent = isMissing(definition, watched.query);
  const ofAbsent = isAbsent && absentCause(judged, habits);
  if (ofAbsent) return ofAbsent;
  const isUnfinished = widthOf(watched) > 0 && !watched.sawTarget;
  if (!isAbsent && habits.saysNotFound(judged)) {
    if (isUnfinished) return 'gives-up-early';
    if (seeksMatch(definition)) return 'ignores-match';
  }
  const { expected } = search;
  const wanted = expected.kind === 'value' ? expected.value : 0;
  if (typeof value !== typeof wanted && value !== watched.query.target) return 'not-an-index';
  if (seeksMatch(definition) && value === watched.query.target) return 'returns-value';
  const errors = [wanted]
    .flat()
    .map((part, nth) => Math.abs(Number(part) - Number([value].flat()[nth])));
  return expected.kind === 'value' &&
    typeof wanted !== 'boolean' &&
    errors.every((error) => error <= 1)
    ? 'off-by-one'
    : 'wrong-index';
}

type Test = (judged: JudgedSearch) => boolean;

/** An empty array leaves nothing to draw, and makes a general mistake look like a special case. */
function drawable(failures: JudgedSearch[], shows: Test): Test {
  const showsWell: Test = (judged) => candidatesOf(judged.watched.query) > 0 && shows(judged);
  return failures.some(showsWell) ? showsWell : shows;
}

function wrongAnswer(
  isShownBy: Test,
  cause: Cause,
  words: (replay: JudgedSearch) => Words,
): Diagnosis {
  return {
    code: 'wrong-answer',
    isShownBy: (judged) => isWatched(judged) && isShownBy(judged),
    explain(replay) {
      const { message, hint } = words(replay as JudgedSearch);
      return {
        cause,
        message,
        hint,
        detail: answerSentence(replay),
        ...placeOfEnding(replay),
      };
    },
  };
}

/** At most one mistake in the search, and one in how "not found" is said. */
export function diagnoseAnswers(
  definition: SearchDefinition,
  all: JudgedSearch[],
): { diagnoses: Diagnosis[]; explains(judged: Judged): boolean } {
  const habits = habitsOf(definition, all);
  // A solution with its own "not found" error also throws it for values that it failed to find.
  const isWrong = (judged: Judged): boolean =>
    judged.outcome === 'wrong' ||
    (judged.outcome === 'crash' && throwsOwnSignal && habits.saysNotFound(judged));
  const throwsOwnSignal = all.some(
    (judged) =>
      judged.outcome === 'wrong' &&
      habits.saysNotFound(judged) &&
      judged.trace.ending.kind === 'threw',
  );

  const wrong = all.filter(isWrong).map((judged) => ({ judged, cause: causeOf(judged, habits) }));
  const signals = wrong.filter(({ cause }) => SIGNAL_CAUSES.includes(cause));
  const mistakes = wrong.filter(({ cause }) => !SIGNAL_CAUSES.includes(cause));
  const having = (cause: WrongCause): Test =>
    drawable(failures, (judged) => isWrong(judged) && causeOf(judged, habits) === cause);

  const failures = wrong.map(({ judged }) => judged);
  const trait = kindOf(definition).isSorted
    ? failures.length > 0 && traitOf(all.filter(goesWrong), all)
    : plainSearchOfRotated(definition, all);
  if (trait)
    return {
      diagnoses: [wrongAnswer(drawable(failures, isWrong), trait.cause, () => trait)],
      explains: isWrong,
    };

  const diagnoses: Diagnosis[] = [];
  const usual = commonest(mistakes, ({ cause }) => cause);
  // Any wrong number is off by one now and then.
  const mistake =
    usual === 'off-by-one' && mistakes.some(({ cause }) => cause === 'wrong-index')
      ? 'wrong-index'
      : usual;
  if (mistake) diagnoses.push(wrongAnswer(having(mistake), mistake, WRONG_WORDS[mistake]));
  const signal = commonest(signals, ({ cause }) => cause);
  // A few odd signals beside many mistakes are only more of those mistakes.
  if (signal && signals.length * 4 > mistakes.length)
    diagnoses.push(wrongAnswer(having(signal), signal, WRONG_WORDS[signal]));
  return { diagnoses, explains: isWrong };
}
