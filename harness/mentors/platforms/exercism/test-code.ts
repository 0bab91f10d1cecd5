import { contractIn, spellingOf } from '../../../engine/languages/names.js';
import { searchesIn } from '../../../engine/languages/plan-in-language.js';
import type { Spelling } from '../../../engine/languages/spelling.js';
import type { Checks, Finding, Grading, LanguageName } from '../../../engine/results/result.js';
import { searchOfCase } from '../../../engine/searches/canonical.js';
import {
  describeArgument,
  describeElement,
  describeExpected,
} from '../../../engine/searches/describe.js';
import { rowsOf } from '../../../engine/searches/query.js';
import type { Argument, Search } from '../../../engine/searches/search.js';
import type { Case } from '../../../engine/spec/canonical-data.js';
import type { Contract } from '../../../engine/spec/definition.js';
import { sourceOf } from '../../../engine/spec/source-of.js';
import { count } from '../../../engine/text/words.js';

/** An argument that cannot be written out gets a name, and a comment that says what it is. */
function argumentCode(argument: Argument, spelling: Spelling): { code: string; comment?: string } {
  if (argument.kind === 'value') return { code: spelling.value(argument.value) };
  if (argument.kind === 'predicate') return { code: describeArgument(argument, spelling) };
  if (argument.kind === 'comparator') {
    const comment = `compare(element, key) is negative, zero or positive, for ${argument.order} order.`;
    return { code: 'compare', comment };
  }
  const { source } = argument;
  const name = argument.kind;
  const columns = name === 'matrix' ? argument.columns : undefined;
  if (source.kind === 'listed')
    return { code: spelling.value(columns ? rowsOf(source.values, columns) : source.values) };
  const at = (index: number): string => describeElement(source, index, spelling);
  const elements = source.length > 2 ? `: ${at(0)}, ${at(1)}, …, ${at(source.length - 1)}` : '';
  const size = columns
    ? `${count(source.length / columns, 'row')} of ${count(columns, 'element')}`
    : count(source.length, 'element');
  return { code: name, comment: `${name} has ${size}${elements}.` };
}

function jestAssertion(call: string, { expected }: Search): string {
  if (expected.kind === 'throws')
    return `expect(() => ${call}).toThrow(${expected.message === undefined ? '' : sourceOf(expected.message)});`;
  if (expected.kind === 'value') return `expect(${call}).toEqual(${sourceOf(expected.value)});`;
  if (expected.kind === 'any-of')
    return `expect(${sourceOf(expected.indices)}).toContain(${call});`;
  if (expected.kind !== 'any-index')
    return `${call}; // It should ${describeExpected({ expected })}.`;
  return [
    `const index = ${call};`,
    `expect(index).toBeGreaterThanOrEqual(${expected.first});`,
    `expect(index).toBeLessThanOrEqual(${expected.last});`,
  ].join('\n');
}

function unittestAssertion(call: string, search: Search): string {
  const { expected } = search;
  const { value } = spellingOf(search);
  if (expected.kind === 'throws') {
    const raises = `with self.assertRaises(${expected.type ?? 'Exception'}) as err:\n    ${call}`;
    if (expected.message === undefined) return raises;
    return `${raises}\nself.assertIn(${value(expected.message.toLowerCase())}, str(err.exception).lower())`;
  }
  if (expected.kind === 'value') return `self.assertEqual(${call}, ${value(expected.value)})`;
  if (expected.kind === 'any-of') return `self.assertIn(${call}, ${value(expected.indices)})`;
  if (expected.kind !== 'any-index') return `${call}  # It should ${describeExpected(search)}.`;
  return `self.assertIn(${call}, range(${expected.first}, ${expected.last + 1}))`;
}

export function commentIn(language: LanguageName | undefined, text: string): string {
  return `${language === 'python' ? '#' : '//'} ${text}`;
}

/** A case as a student would write it as a test. It is for reading, and is never run. */
export function caseCode(contract: Contract, canonical: Case, language?: LanguageName): string {
  const asked = [searchOfCase(contract, canonical)];
  const [search] = searchesIn(contractIn(language, contract), contract, asked) as [Search];
  const { name, args, query } = search;
  const written = args.map((argument) => argumentCode(argument, spellingOf(search)));
  const comments = [
    ...written.flatMap(({ comment }) => comment ?? []),
    ...(query
      ? [
          `${query.array.kind === 'answers' ? 'The calls that you make' : 'The elements that you read'} are judged, as well as the answer.`,
        ]
      : []),
  ];
  const call = `${name}(${written.map(({ code }) => code).join(', ')})`;
  const assertion = language === 'python' ? unittestAssertion : jestAssertion;
  return [...comments.map((comment) => commentIn(language, comment)), assertion(call, search)].join(
    '\n',
  );
}

const DEMANDS: Record<keyof Checks, string> = {
  answers: 'Each must end, with the right answer.',
  halving: 'Each new read must be near the middle of what is still in question.',
  budget: 'None may read more elements than the instructions allow.',
  input: 'None may change the array that it is given.',
  types: 'The TypeScript compiler must accept the code.',
};

/** A check stands for too many calls to list, so this describes them and shows one that failed. */
export function checkCode(
  check: keyof Checks,
  { searches, language }: Grading,
  failure?: Finding,
): string {
  const example = failure?.example;
  const comments = [
    `${count(searches, 'call')}: the exercise's cases, then generated inputs, small and large.`,
    DEMANDS[check],
    ...(example ? ['For example:'] : []),
  ].map((comment) => commentIn(language, comment));
  const call = example ? [example.call + (language === 'python' ? '' : ';')] : [];
  return [...comments, ...call].join('\n');
}
