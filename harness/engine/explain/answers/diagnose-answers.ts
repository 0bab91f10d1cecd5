import { isRightAnswer } from '../../judge/answer.js';
import { isWatched, type Judged, type JudgedSearch } from '../../judge/judge-search.js';
import { isInWindow } from '../../judge/window.js';
import { elementAt } from '../../probe/array-source.js';
import { widthOf } from '../../results/window-width.js';
import { isMissing, matchesOf, missingAnswer } from '../../searches/answer.js';
import { candidatesOf } from '../../searches/need.js';
import type { SearchDefinition } from '../../spec/definition.js';
import { sourceOf } from '../../spec/source-of.js';
import type { Value } from '../../spec/value.js';
import { describeEnding } from '../describe-ending.js';
import { answerSentence, commonest, type Diagnosis } from '../diagnosis.js';
import type { Words } from '../reads/read-causes.js';
import { placeOfMistake } from './place-of-mistake.js';
import { edgeOf, traitOf } from './traits.js';
import { SIGNAL_CAUSES, WRONG_WORDS, type WrongCause } from './wrong-causes.js';

/** What the whole grading tells about a solution, for reading one of its searches. */
interface Habits {
  definition: SearchDefinition;
  saysNotFound(judged: Judged): boolean;
  /** One that never probes the last candidate stops early. One that does must have skipped it. */
  probesLastCandidate: boolean;
  readsNothing: boolean;
}

function habitsOf(definition: SearchDefinition, all: JudgedSearch[]): Habits {
  const missing = all.filter(
    ({ watched, outcome }) => outcome !== 'unknown' && isMissing(definition, watched.query),
  );
  const ownSignal = commonest(missing, ({ trace }) => describeEnding(trace.ending));
  const saysNotFound = ({ trace: { ending } }: Judged): boolean => {
    const isNumber = ending.kind === 'returned' && typeof ending.value === 'number';
    if (isNumber && (ending.value as number) < 0)
      return (
        definition.missing === 'insertion-point' ||
        ending.value === -1 ||
        describeEnding(ending) === ownSignal
      );
    if (isRightAnswer(ending, missingAnswer(definition.missing, 0))) return true;
    return !isNumber && definition.seeks !== 'range' && describeEnding(ending) === ownSignal;
  };
  const probesLastCandidate = all.some(({ watched }) =>
    watched.probes.some((probe) => widthOf(probe) === 1 && isInWindow(probe)),
  );
  const readsNothing = all.every(({ trace }) => trace.readCount === 0 && !trace.change);
  return { definition, saysNotFound, probesLastCandidate, readsNothing };
}

function signalCause(
  { search, trace: { ending } }: JudgedSearch,
  { missing }: SearchDefinition,
): WrongCause {
  if (search.expected.kind === 'throws')
    return ending.kind === 'threw' ? 'other-error-text' : 'returned-not-thrown';
  if (ending.kind === 'threw') return 'thrown-not-returned';
  return missing === 'insertion-point' ? 'wrong-insertion-point' : 'other-missing-value';
}

function unfinishedCause({ watched }: JudgedSearch, habits: Habits): WrongCause {
  const strays = watched.probes.some(
    (probe) => widthOf(probe) > 2 && (probe.index < probe.lo || probe.index > probe.hi),
  );
  if (strays) return 'wrong-half';
  return habits.probesLastCandidate && widthOf(watched) <= 2
    ? 'steps-over-target'
    : 'gives-up-early';
}

function rangeCause(value: Value, first: number, pastLast: number): WrongCause | undefined {
  const saysNotFound = ['[]', '-1', '[-1, -1]', 'null'].includes(sourceOf(value));
  if (first === pastLast && saysNotFound) return 'no-empty-range';
  if (!Array.isArray(value) || value.length !== 2) return 'not-an-index';
  return value[0] === pastLast && value[1] === first ? 'ends-swapped' : undefined;
}

function causeOf(judged: JudgedSearch, habits: Habits): WrongCause {
  const { definition } = habits;
  const { trace, watched, search } = judged;
  const { ending } = trace;
  const value = ending.kind === 'returned' ? ending.value : undefined;
  const seeksMatch = definition.seeks === 'match';
  const isUnfinished =
    widthOf(watched) > 0 && !(watched.sawTarget && (seeksMatch || definition.seeks === 'range'));
  const isUndefined = ending.kind === 'returned-odd' && ending.text === 'undefined';
  // Where `undefined` is how it says "absent", only a match that was read shows a lost `return`.
  if (isUndefined && (definition.missing !== 'undefined' || watched.sawTarget)) return 'no-return';

  if (habits.readsNothing) return 'reads-nothing';

  const { array, low } = watched.query;
  const { first, pastLast } = matchesOf(watched.query);
  const ofRange =
    definition.seeks === 'range' &&
    ending.kind === 'returned' &&
    rangeCause(ending.value, first, pastLast);
  if (ofRange) return ofRange;
  if (definition.seeks === 'last-below' && pastLast > first && value === pastLast - 1)
    return 'includes-the-limit';

  if (isMissing(definition, watched.query)) {
    const isLoose = definition.missing === 'insertion-point' && typeof value === 'number';
    if (isLoose && isUnfinished) return unfinishedCause(judged, habits);
    const couldBeFind = value === true || (typeof value === 'number' && value >= 0);
    if (isLoose || habits.saysNotFound(judged) || !couldBeFind)
      return signalCause(judged, definition);
    const answered = seeksMatch ? watched.reads.find(({ index }) => index === value) : undefined;
    if (answered?.kind === 'forbidden') return 'answer-outside-range';
    if (answered?.kind === 'no-element' && trace.copied === 0) return 'matches-no-element';
    if (trace.copied > 0) return 'offset-added-to-missing';
    return definition.seeks === 'last-below' ? 'off-by-one' : 'claims-absent-value';
  }
  if (habits.saysNotFound(judged) && (seeksMatch || isUnfinished)) {
    return watched.sawTarget && seeksMatch ? 'ignores-match' : unfinishedCause(judged, habits);
  }
  const { expected } = search;
  const wanted = expected.kind === 'value' ? expected.value : first;
  if (seeksMatch && value === watched.query.target) return 'returns-value';
  if (definition.seeks === 'last-below' && value === elementAt(array, first - 1))
    return 'returns-value';
  if (typeof value !== typeof wanted) return 'not-an-index';
  if (trace.copied > 0) return 'slice-offset';
  if (low > 0 && value === first - low) return 'relative-to-low';
  const errors = [wanted]
    .flat()
    .map((part, nth) => Math.abs(Number(part) - Number([value].flat()[nth])));
  if (isUnfinished && definition.seeks !== 'range') return unfinishedCause(judged, habits);
  return errors.every((error) => error <= 1) ? 'off-by-one' : 'wrong-index';
}

/** On the shortest arrays that show it, giving up early looks like stepping over the target. */
function isCaseOf(cause: WrongCause, seen: WrongCause): boolean {
  return seen === cause || (cause === 'gives-up-early' && seen === 'steps-over-target');
}

/** A search that loses only one end of the array has a bound that starts in the wrong place. */
function lostEnd(failures: JudgedSearch[], mistake?: WrongCause): WrongCause | undefined {
  const allAt = (end: 'low' | 'high'): boolean =>
    failures.every(
      ({ watched }) =>
        watched.query[end] >= watched.lo &&
        watched.query[end] <= watched.hi &&
        widthOf(watched) === 1,
    );
  if (failures.length < 3) return undefined;
  const dropsZero = ({ watched }: JudgedSearch): boolean =>
    watched.probes.some(({ index, side }) => index === 0 && side === 0);
  if (mistake === 'ignores-match' && failures.every(dropsZero)) return 'loses-index-zero';
  return allAt('low') ? 'skips-first' : allAt('high') ? 'skips-last' : undefined;
}

/** Causes that say only that the number is wrong. */
const VAGUE: WrongCause[] = [
  'off-by-one',
  'wrong-index',
  'wrong-insertion-point',
  'includes-the-limit',
];

type Test = (judged: JudgedSearch) => boolean;

/** An empty array leaves nothing to draw, and makes a general mistake look like a special case. */
function drawable(failures: JudgedSearch[], shows: Test): Test {
  const showsWell: Test = (judged) => candidatesOf(judged.watched.query) > 0 && shows(judged);
  return failures.some(showsWell) ? showsWell : shows;
}

function wrongAnswer(
  isShownBy: Test,
  cause: string,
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
        ...placeOfMistake(cause, replay as JudgedSearch),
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
    drawable(failures, (judged) => isWrong(judged) && isCaseOf(cause, causeOf(judged, habits)));

  const failures = wrong.map(({ judged }) => judged);
  const isVague = wrong.length > 0 && wrong.every(({ cause }) => VAGUE.includes(cause));
  const trait =
    traitOf(failures, all) ?? (isVague && !lostEnd(failures) ? edgeOf(failures) : undefined);
  if (trait)
    return {
      diagnoses: [wrongAnswer(drawable(failures, isWrong), trait.cause, () => trait)],
      explains: isWrong,
    };

  const diagnoses: Diagnosis[] = [];
  const usual = commonest(mistakes, ({ cause }) => cause);
  // Any answer that is one too high includes the limit now and then.
  const isCoincidence =
    usual === 'includes-the-limit' && mistakes.some(({ cause }) => cause === 'off-by-one');
  const mistake = isCoincidence ? 'off-by-one' : usual;
  if (mistake) {
    const cause =
      lostEnd(
        mistakes.map(({ judged }) => judged),
        mistake,
      ) ?? mistake;
    diagnoses.push(wrongAnswer(having(mistake), cause, WRONG_WORDS[cause]));
  }
  const signal = commonest(signals, ({ cause }) => cause);
  // A few odd signals beside many mistakes are only more of those mistakes.
  if (signal && signals.length * 4 > mistakes.length)
    diagnoses.push(wrongAnswer(having(signal), signal, WRONG_WORDS[signal]));
  return { diagnoses, explains: isWrong };
}
