import { spellingOf } from '../../engine/languages/names.js';
import { searchOfInput } from '../../engine/searches/canonical.js';
import { inputFaults } from '../../engine/searches/input-faults.js';
import { isSearchContract } from '../../engine/searches/make-search.js';
import type { Search } from '../../engine/searches/search.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { scanJson } from '../../engine/spec/json-document.js';
import { isRecord, type Value } from '../../engine/spec/value.js';
import { clipped } from '../../engine/text/words.js';
import { UserError } from '../../engine/user-error.js';
import { asJson } from './as-json.js';

/** `find(a, b)` and `new Finder(a).indexOf(b)` both give `a, b`. */
function argumentsIn(text: string): string {
  const [, inside] = /^\s*(?:new\s+)?[\w$.]+\((.*)\)[\s;]*$/s.exec(text) ?? [];
  return inside?.replace(/^\)[\w$.]*\(/, '').replace(/(?<=[\d\]}"'])\)[\w$.]*\(/, ', ') ?? text;
}

/** The start of a function of one number, in JavaScript or in Python, and a use of its parameter. */
const HEAD = String.raw`(?:\(?\b(?<js>\w+)\)?\s*=>|\blambda\s+(?<py>\w+)\s*:)\s*`;
const NAME = String.raw`\k<js>\k<py>`;

/** The bodies that messages and instructions write, and the key that a case has for each. */
const PREDICATES: [body: string, key: string][] = [
  [String.raw`${NAME}\s*>=\s*(?<n>-?\d+)`, 'trueFrom'],
  [String.raw`${NAME}\s*<=\s*(?<n>-?\d+)`, 'trueUpTo'],
  [String.raw`Math\.sign\(\s*(?<n>-?\d+)\s*-\s*${NAME}\s*\)`, 'secret'],
  [String.raw`\(${NAME}\s*<\s*(?<n>-?\d+)\)\s*-\s*\(${NAME}\s*>\s*\k<n>\)`, 'secret'],
];

/** Rewrites a predicate as a case gives one: `(n) => n >= 5` as `{ "trueFrom": 5 }`. */
function withPredicateAsData(text: string): string {
  return PREDICATES.reduce(
    (rewritten, [body, key]) =>
      rewritten.replace(new RegExp(HEAD + body, 'g'), `{ "${key}": $<n> }`),
    text,
  );
}

/** The search that `text` asks for: the call's arguments, a whole call, or a case's `input`. */
export function searchOfText(exercise: Exercise, text: string): Search {
  if (!isSearchContract(exercise))
    throw new UserError(`--input draws a search, and ${exercise.slug} is graded on answers alone`);
  const [property, keys] = Object.entries(exercise.functions)[0] as [string, string[]];
  const call = `${property}(${keys.join(', ')})`;

  const listed = asJson(withPredicateAsData(argumentsIn(text)));
  const { document } = scanJson(`[${listed}]`, '--input');
  const typed = document?.value as Value[] | undefined;
  // A search that is graded as written may take its target first, and be typed so.
  const isTurned =
    exercise.written &&
    typed?.length === 2 &&
    Array.isArray(typed[0]) !==
      (keys[0] === (exercise.search.inputs.array ?? exercise.search.inputs.matrix));
  const args = isTurned ? typed.toReversed() : typed;
  const byKey = args?.length === 1 && isRecord(args[0]) ? args[0] : undefined;
  if (!args || (!byKey && args.length !== keys.length)) {
    const [first] = exercise.cases;
    const sample =
      first && keys.map((key) => spellingOf(exercise).value(first.input[key])).join(', ');
    const example = sample ? `, such as ${clipped(sample, 80)}` : '';
    throw new UserError(`--input takes the arguments of ${call}${example}`);
  }
  const input = byKey ?? Object.fromEntries(keys.map((key, nth) => [key, args[nth] as Value]));

  const [fault] = inputFaults(exercise, { property, input });
  if (fault) throw new UserError(`--input for ${call}: ${fault.message}`);
  return searchOfInput(exercise, input);
}
