import { keyOfEnding } from '../explain/describe-ending.js';
import { commonest } from '../explain/diagnosis.js';
import { isRightAnswer } from '../judge/answer.js';
import { isMissing } from '../searches/answer.js';
import { kindOf } from '../searches/kinds.js';
import type { Search } from '../searches/search.js';
import type { Missing, SearchDefinition } from '../spec/definition.js';
import { sourceOf } from '../spec/source-of.js';
import { clipped } from '../text/words.js';
import type { Ending, Trace } from '../trace.js';
import { isAccident, returnedNothing } from '../trace.js';

/** How much is the author's to choose: the call alone, how it answers too, or even what it answers. */
export type Freedom = 'call' | 'shape' | 'question';

export interface Trial {
  search: Search;
  trace: Trace;
}

const NUMBERS = /-?\d+(?:\.\d+)?/g;

/** The ending in words, less the numbers in any sentence, which may name the target. */
export function wordingOf(ending: Ending): string {
  return keyOfEnding(ending).replace(/["'`].*/s, (text) => text.replace(NUMBERS, '#'));
}

/** Whether this could say "absent": it is deliberate, and no caller could take it for a find. */
function isSignal(ending: Ending): boolean {
  if (ending.kind === 'threw') return !isAccident(ending);
  if (ending.kind !== 'returned') return returnedNothing(ending);
  const { value } = ending;
  if (typeof value === 'number') return !(value >= 0 && Number.isFinite(value));
  return value === null || value === false || typeof value === 'string';
}

/** The commonest way in which it says "absent". Any other way is then a wrong answer. */
function signalIn(absent: Ending[]): Missing | undefined {
  const all = absent.filter(isSignal);
  // Beside a signal that was written out, `undefined` is a forgotten `return`.
  const signals = all.every(returnedNothing)
    ? all
    : all.filter((ending) => !returnedNothing(ending));
  const usual = commonest(signals, wordingOf);
  const alike = signals.filter((ending) => wordingOf(ending) === usual);
  const [first] = alike;
  if (!first) return undefined;
  const varies = new Set(alike.map(keyOfEnding)).size > 1;
  if (first.kind === 'threw') {
    const parts = varies ? first.message.split(NUMBERS) : [first.message];
    return { throws: parts.reduce((a, b) => (b.length > a.length ? b : a)).trim() };
  }
  if (first.kind !== 'returned') return 'undefined';
  if (varies && alike.length === signals.length) return 'any-string';
  return { returns: first.value as number | null | boolean | string };
}

function alternatives(
  asked: SearchDefinition,
  trials: Trial[],
  freedom: Freedom,
): SearchDefinition[] {
  if (freedom === 'call') return [asked];
  const absent = trials.filter(({ search: { query } }) => query && isMissing(asked, query));
  const endings = absent.map(({ trace }) => trace.ending);
  const isPlain = asked.seeks === 'match' || asked.seeks === 'presence';
  // In any other exercise, what is said of an absent value is part of the question.
  if (typeof asked.missing !== 'object' || asked.seeks === 'insert-position') return [asked];
  const missing = signalIn(endings) ?? { returns: -1 };
  if (!isPlain) return [{ ...asked, missing }];

  const values = trials.flatMap(({ trace: { ending } }) =>
    ending.kind === 'returned' ? [ending.value] : [],
  );
  const isBoolean =
    values.includes(true) || (values.length > 0 && values.every((value) => value === false));
  const positions = endings.filter(
    (ending) => ending.kind === 'returned' && typeof ending.value === 'number' && !isSignal(ending),
  );
  const places = new Set(positions.map(keyOfEnding)).size;
  const position = { ...asked, seeks: 'insert-position' as const };
  // A search that has a word for "absent" means to use it, unless its positions are too good for chance.
  const isMeant =
    !endings.some(isSignal) ||
    absent.filter((trial) => isRight(position, trial)).length > 0.7 * absent.length;
  const isPosition =
    freedom === 'question' && places > 2 && positions.length > 0.7 * endings.length && isMeant;
  return [
    ...(isBoolean
      ? [{ ...asked, seeks: 'presence' as const, missing: signalIn(endings) ?? { returns: false } }]
      : []),
    ...(isPosition ? [position] : []),
    { ...asked, seeks: 'match', missing },
    { ...asked, seeks: 'match', missing: 'insertion-point' },
  ];
}

export function isRight(definition: SearchDefinition, { search, trace }: Trial): boolean {
  const { query, expected } = search;
  return isRightAnswer(
    trace.ending,
    query ? kindOf(definition).answer(definition, query) : expected,
  );
}

/** The question that the trials answer best, among those that the author was free to choose. */
export function readingOf(
  asked: SearchDefinition,
  trials: Trial[],
  freedom: Freedom,
): SearchDefinition {
  const scored = alternatives(asked, trials, freedom).map((definition) => ({
    definition,
    right: trials.filter((trial) => isRight(definition, trial)).length,
  }));
  return scored.reduce((best, each) => (each.right > best.right ? each : best)).definition;
}

/** Words for a way of saying "absent", which complete "an index, or …". */
export function describeMissing(missing: Missing): string {
  if (missing === 'insertion-point') return '-(insertion point) - 1';
  if (typeof missing === 'string') return missing === 'any-string' ? 'a message' : missing;
  return 'throws' in missing ? 'a throw' : clipped(sourceOf(missing.returns), 60);
}

/** `an index, or -1` */
export function describeReading({ seeks, missing }: SearchDefinition): string {
  if (seeks === 'presence') return `true or ${describeMissing(missing)}`;
  if (seeks === 'insert-position') return 'an index, or the insert position';
  if (seeks === 'peak') return 'the index of a peak';
  if (seeks === 'range') return 'the two ends of a range';
  const found = seeks.endsWith('-true') ? 'a number' : 'an index';
  return missing === 'never' || seeks === 'midpoint'
    ? found
    : `${found}, or ${describeMissing(missing)}`;
}
