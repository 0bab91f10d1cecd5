import { isMissing, matchesOf, missingAnswer } from '../searches/answer.js';
import type { SearchDefinition } from '../spec/definition.js';
import { describeEnding, isRightAnswer } from './answer.js';
import { answerSentence, commonest, type Diagnosis, placeOfEnding } from './diagnosis.js';
import { isWatched, type Judged, type JudgedSearch } from './judge-search.js';
import type { Words } from './read-causes.js';
import { traitOf } from './traits.js';
import { isInWindow, widthOf } from './window.js';
import { SIGNAL_CAUSES, WRONG_WORDS, type WrongCause } from './wrong-causes.js';

/** What the whole grading tells about a solution, for reading one of its searches. */
interface Habits {
  definition: SearchDefinition;
  saysNotFound(judged: Judged): boolean;
  /** One that never probes the last candidate stops early. One that does must have skipped it. */
  probesLastCandidate: boolean;
}

function habitsOf(definition: SearchDefinition, all: JudgedSearch[]): Habits {
  const missing = all.filter(
    ({ watched, outcome }) => outcome !== 'unknown' && isMissing(definition, watched.query),
  );
  const ownSignal = commonest(missing, ({ trace }) => describeEnding(trace.ending));
  const saysNotFound = ({ trace: { ending } }: Judged): boolean => {
    const isNumber = ending.kind === 'returned' && typeof ending.value === 'number';
    if (isNumber && (ending.value as number) < 0)
      return definition.missing === 'insertion-point' || ending.value === -1;
    if (isRightAnswer(ending, missingAnswer(definition.missing, 0))) return true;
    return !isNumber && definition.seeks !== 'range' && describeEnding(ending) === ownSignal;
  };
  const probesLastCandidate = all.some(({ watched }) =>
    watched.probes.some((probe) => widthOf(probe) === 1 && isInWindow(probe)),
  );
  return { definition, saysNotFound, probesLastCandidate };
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

function causeOf(judged: JudgedSearch, habits: Habits): WrongCause {
  const { definition } = habits;
  const { trace, watched, search } = judged;
  const { ending } = trace;
  const value = ending.kind === 'returned' ? ending.value : undefined;
  const seeksMatch = definition.seeks === 'match';
  const isUnfinished =
    widthOf(watched) > 0 && !(watched.sawTarget && (seeksMatch || definition.seeks === 'range'));
  if (ending.kind === 'returned-odd' && ending.text === 'undefined') return 'no-return';

  const { first, pastLast } = matchesOf(watched.query);
  if (definition.seeks === 'last-below' && pastLast > first && value === pastLast - 1)
    return 'includes-the-limit';

  if (isMissing(definition, watched.query)) {
    const isLoose = definition.missing === 'insertion-point' && typeof value === 'number';
    if (isLoose && isUnfinished) return unfinishedCause(judged, habits);
    if (isLoose || habits.saysNotFound(judged) || ending.kind === 'threw')
      return signalCause(judged, definition);
    if (trace.copied > 0) return 'offset-added-to-missing';
    return definition.seeks === 'last-below' ? 'off-by-one' : 'claims-absent-value';
  }
  if (habits.saysNotFound(judged) && (seeksMatch || isUnfinished)) {
    return watched.sawTarget && seeksMatch ? 'ignores-match' : unfinishedCause(judged, habits);
  }
  const { expected } = search;
  const wanted = expected.kind === 'value' ? expected.value : first;
  if (seeksMatch && value === watched.query.target) return 'returns-value';
  if (typeof value !== typeof wanted) return 'not-an-index';
  if (trace.copied > 0) return 'slice-offset';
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
function lostEnd(failures: JudgedSearch[]): WrongCause | undefined {
  const allAt = (end: 'low' | 'high'): boolean =>
    failures.every(
      ({ watched }) =>
        watched.query[end] >= watched.lo &&
        watched.query[end] <= watched.hi &&
        widthOf(watched) === 1,
    );
  if (failures.length < 3) return undefined;
  return allAt('low') ? 'skips-first' : allAt('high') ? 'skips-last' : undefined;
}

function wrongAnswer(
  isShownBy: (judged: JudgedSearch) => boolean,
  cause: string,
  words: (replay: JudgedSearch) => Words,
): Diagnosis {
  return {
    code: 'wrong-answer',
    isShownBy: (judged) => isWatched(judged) && isShownBy(judged),
    explain(replay) {
      const { message, hint } = words(replay as JudgedSearch);
      // A `return` leaves no stack, and the line of the last read would mislead.
      const isAboutReturning =
        SIGNAL_CAUSES.includes(cause as WrongCause) && replay.trace.ending.kind !== 'threw';
      return {
        cause,
        message,
        hint,
        detail: answerSentence(replay),
        ...(isAboutReturning ? {} : placeOfEnding(replay)),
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
  const having =
    (cause: WrongCause) =>
    (judged: JudgedSearch): boolean =>
      isWrong(judged) && isCaseOf(cause, causeOf(judged, habits));

  const trait = traitOf(
    wrong.map(({ judged }) => judged),
    all,
  );
  if (trait)
    return { diagnoses: [wrongAnswer(isWrong, trait.cause, () => trait)], explains: isWrong };

  const diagnoses: Diagnosis[] = [];
  const usual = commonest(mistakes, ({ cause }) => cause);
  // Any answer that is one too high includes the limit now and then.
  const isCoincidence =
    usual === 'includes-the-limit' && mistakes.some(({ cause }) => cause === 'off-by-one');
  const mistake = isCoincidence ? 'off-by-one' : usual;
  if (mistake) {
    const cause = lostEnd(mistakes.map(({ judged }) => judged)) ?? mistake;
    diagnoses.push(wrongAnswer(having(mistake), cause, WRONG_WORDS[cause]));
  }
  const signal = commonest(signals, ({ cause }) => cause);
  // A few odd signals beside many mistakes are only more of those mistakes.
  if (signal && signals.length * 4 > mistakes.length)
    diagnoses.push(wrongAnswer(having(signal), signal, WRONG_WORDS[signal]));
  return { diagnoses, explains: isWrong };
}
