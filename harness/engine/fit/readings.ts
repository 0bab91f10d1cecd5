import { keyOfEnding } from '../explain/describe-ending.js';
import { commonestFirst } from '../group-by.js';
import { spellingOf } from '../languages/names.js';
import type { LanguageName } from '../results/result.js';
import { isMissing } from '../searches/answer.js';
import { kindOf } from '../searches/kinds.js';
import { elementAt } from '../searches/sources/array-source.js';
import type { Missing, Saying, SearchDefinition } from '../spec/definition.js';
import { isRecord } from '../spec/value.js';
import { clipped } from '../text/words.js';
import { type Ending, isAccident, returnedNothing } from '../trace.js';
import type { Problem } from './problem.js';
import { answerIn, findable, isLong, isRight, pathOf, shareOf, type Trial } from './trials.js';

/** How much is the author's to choose: the call alone, how it answers too, or even what it answers. */
export type Freedom = 'call' | 'shape' | 'question';

export interface Leeway {
  freedom: Freedom;
  isOfRecords?: boolean;
  countsFromOne?: boolean;
  /** Its text does. That tells for one whose faults keep it from ever finding anything. */
  returnsBoolean?: boolean;
  /** The file quotes a problem, which says whether an index or an element is wanted. */
  isQuoted?: boolean;
}

const NUMBERS = /-?\d+(?:\.\d+)?/g;

/** The ending in words, less the numbers in any sentence, which may name the target. */
function wordingOf(ending: Ending): string {
  return keyOfEnding(ending).replace(/["'`].*/s, (text) => text.replace(NUMBERS, '#'));
}

/** Whether this could say "absent": it is deliberate, and no caller could take it for a find. */
export function isSignal(ending: Ending): boolean {
  if (ending.kind === 'threw') return !isAccident(ending);
  if (ending.kind !== 'returned') return returnedNothing(ending);
  const { value } = ending;
  if (typeof value === 'object')
    return Object.values(value ?? {}).every((item) => item === null || Number(item) < 0);
  if (typeof value === 'number') return !(value >= 0 && Number.isFinite(value));
  return value === false || typeof value === 'string';
}

/** The commonest way in which it says "absent". Any other way is then a wrong answer. */
export function signalIn(absent: Ending[]): Missing | undefined {
  const all = absent.filter(isSignal);
  // Beside a signal that was written out, `undefined` is a forgotten `return`.
  const signals = all.every(returnedNothing)
    ? all
    : all.filter((ending) => !returnedNothing(ending));
  const [alike = []] = commonestFirst(signals, wordingOf);
  const [first] = alike;
  if (!first) return undefined;
  const varies = new Set(alike.map(keyOfEnding)).size > 1;
  if (first.kind === 'threw') {
    const parts = varies ? first.message.split(NUMBERS) : [first.message];
    return { throws: parts.reduce((a, b) => (b.length > a.length ? b : a)).trim() };
  }
  if (first.kind !== 'returned') return 'undefined';
  if (varies && alike.length === signals.length) return 'any-string';
  return { returns: first.value };
}

/** Whether it answers an absent target with a place in the array, as a search for a boundary does. */
function placesTheAbsent(absent: Trial[], boundary: SearchDefinition): boolean {
  const isPlace = (trial: Trial): boolean =>
    typeof answerIn(trial) === 'number' && !isSignal(trial.trace.ending);
  // A search that has a word for "absent" means to use it, unless its positions are too good for chance.
  const isMeant =
    !absent.some(({ trace }) => isSignal(trace.ending)) ||
    shareOf(absent, (trial) => isRight(boundary, trial)) > 0.7;
  return (
    new Set(absent.filter(isPlace).map(answerIn)).size > 2 &&
    shareOf(absent, isPlace) > 0.7 &&
    isMeant
  );
}

function givesElements(trials: Trial[]): boolean {
  const isElement = (trial: Trial): boolean => {
    const { array } = trial.query;
    return Array.from({ length: array.length }, (_, at) => elementAt(array, at)).some(
      (element) => element === answerIn(trial),
    );
  };
  return (
    shareOf(
      trials.filter((trial) => typeof answerIn(trial) === 'number'),
      isElement,
    ) > 0.9
  );
}

/** The ways in which an author may answer `asked`, as far as the trials suggest them. */
function alternatives(
  asked: SearchDefinition,
  trials: Trial[],
  leeway: Leeway,
): SearchDefinition[] {
  const { seeks } = asked;
  // In any other exercise, what is said of an absent value is part of the question.
  if (leeway.freedom === 'call' || typeof asked.missing !== 'object' || seeks === 'insert-position')
    return [asked];
  if (seeks === 'peak' || seeks === 'rotated-minimum') {
    // A faulty search is right only by chance, but what it returns still shows which it means.
    const says = givesElements(trials) ? 'element' : 'index';
    const isAsAsked = says === (seeks === 'peak' ? 'index' : 'element');
    return leeway.isQuoted || isAsAsked ? [asked] : [asked, { ...asked, says }];
  }
  const [record] = trials.map(answerIn).filter(isRecord);
  const keys = record && Object.keys(record).slice(0, 2);
  const meant = seeks === 'range' ? { ...asked, says: 'ends' as const, keys } : asked;
  const absent = trials.filter(({ query }) => isMissing(meant, query));
  const signal = signalIn(absent.map(({ trace }) => trace.ending));
  const missing = signal ?? { returns: -1 };
  if (seeks === 'range')
    return [{ ...meant, missing: signal ?? { returns: [-1, -1] } }, ...(signal ? [] : [asked])];

  const values = trials.map(answerIn).filter((value) => value !== undefined);
  const isBoolean =
    values.includes(true) ||
    (leeway.returnsBoolean && !values.some((value) => typeof value === 'number' && value >= 0));
  const boolean = { ...asked, missing: signal ?? { returns: false } };
  if (seeks === 'matrix-presence') return [boolean, { ...asked, missing, says: 'cell', keys }];
  const isPlain = seeks === 'match' || seeks === 'presence';
  if (!isPlain && seeks !== 'rotated-match') return [{ ...asked, missing }];

  const index = { ...asked, seeks: isPlain ? 'match' : seeks, missing } as const;
  const fromOne = { ...index, says: 'from-one' } as const;
  const findsBy = (way: SearchDefinition): number =>
    findable(way, trials).filter((trial) => isRight(way, trial)).length;
  // A 0 for "absent" is a slip, unless what it finds is counted from 1.
  const saysZero =
    absent.length > 0 &&
    absent.every((trial) => answerIn(trial) === 0) &&
    findsBy(fromOne) > findsBy(index);
  // Beside -1, an element in place of its index is a slip.
  const saysElement =
    leeway.isOfRecords || !absent.some((trial) => typeof answerIn(trial) === 'number');
  const all: (SearchDefinition | false | undefined)[] = [
    isBoolean &&
      (isPlain ? { ...boolean, seeks: 'presence', says: undefined } : { ...boolean, says: 'true' }),
    index,
    isPlain && { ...index, missing: 'insertion-point' },
    saysElement && { ...index, says: 'element' },
    saysZero && { ...fromOne, missing: { returns: 0 } },
    leeway.countsFromOne && fromOne,
  ];
  return all.filter((each) => !!each);
}

/** The question that the trials answer best. All of `problems` are asked of the same searches. */
export function readingOf(
  problems: Problem[],
  trials: Trial[],
  leeway: Leeway,
): { problem: Problem; definition: SearchDefinition } {
  const absent = trials.filter(({ query }) => isMissing((problems[0] as Problem).search, query));
  const isPair = (value: unknown): boolean =>
    typeof value === 'object' &&
    `${Object.values(value ?? {}).map((item) => typeof item)}` === 'number,number';
  const givesPairs = shareOf(trials.map(answerIn), isPair) > 0.3;
  const isPlausible = ({ search }: Problem, nth: number): boolean =>
    nth === 0 || (search.seeks === 'range' ? givesPairs : placesTheAbsent(absent, search));
  const scored = problems.filter(isPlausible).flatMap((problem, nth) =>
    alternatives(problem.search, trials, leeway).map((definition) => {
      const right = trials.filter((trial) => isRight(definition, trial)).length;
      // A range is told by its pairs, however wrong they are.
      const bonus = nth === 0 ? 0 : definition.seeks === 'range' ? trials.length : 0.5;
      return { problem, definition, right: right + bonus };
    }),
  );
  const { problem, definition } = scored.reduce((best, each) =>
    each.right > best.right ? each : best,
  );
  return { problem, definition };
}

/** Of an answer such as `{ found, index, steps }`, the part that is the answer. */
export function partOf(definition: SearchDefinition, trials: Trial[]): string | number | undefined {
  const wholes = findable(definition, trials).filter(
    (trial) =>
      isLong(trial.query) && typeof answerIn(trial) === 'object' && answerIn(trial) !== null,
  );
  const first = wholes[0] && answerIn(wholes[0]);
  const keys = Object.keys(first ?? {});
  const where = (holds: (value: unknown, trial: Trial) => boolean): string[] =>
    keys.filter((key) => wholes.every((trial) => holds(Object(answerIn(trial))[key], trial)));
  const steps = where(
    (value, trial) =>
      Number(value) >= pathOf(trial).length - 1 && Number(value) <= 3 * pathOf(trial).length + 1,
  );
  const targets = where((value, { query }) => value === query.target);
  const indices = where((value) => typeof value === 'number').filter(
    (key) => ![...steps, ...targets].includes(key),
  );
  // With two indices, to take one would hide a fault in the other.
  if (indices.length > 1 || (Array.isArray(first) && keys.length < 2 && targets.length === 0))
    return undefined;
  const [key] = [...indices, ...where((value) => typeof value === 'boolean'), ...targets];
  return key !== undefined && Array.isArray(first) ? Number(key) : key;
}

/** Words for a way of saying "absent", which complete "an index, or …". */
export function describeMissing(missing: Missing, language?: LanguageName): string {
  const { value } = spellingOf({ language });
  if (missing === 'insertion-point') return '-(insertion point) - 1';
  if (typeof missing === 'string') return missing === 'any-string' ? 'a message' : value(undefined);
  return 'throws' in missing ? 'an error' : clipped(value(missing.returns), 60);
}

const FINDS: Partial<Record<Saying, string>> = {
  element: 'the element',
  'from-one': 'a position counted from 1',
  first: 'the first index',
  last: 'the last index',
  ends: '[first, last]',
  cell: '[row, column]',
};

/** `an index, or -1` */
export function describeReading(definition: SearchDefinition, language?: LanguageName): string {
  const { seeks, missing, says } = definition;
  const absent = describeMissing(missing, language);
  if (says === 'true' || (!says && seeks.endsWith('presence')))
    return `${spellingOf({ language }).value(true)} or ${absent}`;
  if (seeks === 'insert-position') return 'an index, or the insert position';
  if (seeks === 'peak') return `the ${says ? 'value' : 'index'} of a peak`;
  if (seeks === 'rotated-minimum') return `${says ? 'the index of ' : ''}the least value`;
  if (seeks === 'range' && !says) return '[first, past the last]';
  const usual = kindOf(definition).watches === 'predicate' ? 'a number' : 'an index';
  const found = says ? FINDS[says] : usual;
  return missing === 'never' || seeks === 'midpoint' ? usual : `${found}, or ${absent}`;
}
