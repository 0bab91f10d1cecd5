import { javascriptSpelling } from '../../../engine/languages/javascript/spelling.js';
import type { Checks, Finding } from '../../../engine/results/result.js';
import { searchOfCase } from '../../../engine/searches/canonical.js';
import {
  describeArgument,
  describeElement,
  describeExpected,
} from '../../../engine/searches/describe.js';
import { rowsOf } from '../../../engine/searches/query.js';
import type { Argument, Expected } from '../../../engine/searches/search.js';
import type { Case } from '../../../engine/spec/canonical-data.js';
import type { Contract } from '../../../engine/spec/definition.js';
import { sourceOf } from '../../../engine/spec/source-of.js';
import { count } from '../../../engine/text/words.js';

/** An argument that cannot be written out gets a name, and a comment that says what it is. */
function argumentCode(argument: Argument): { code: string; comment?: string } {
  if (argument.kind === 'value') return { code: sourceOf(argument.value) };
  if (argument.kind === 'predicate')
    return { code: describeArgument(argument, javascriptSpelling) };
  if (argument.kind === 'comparator') {
    const comment = `compare(element, key) is negative, zero or positive, for ${argument.order} order.`;
    return { code: 'compare', comment };
  }
  const { source } = argument;
  const name = argument.kind;
  const columns = name === 'matrix' ? argument.columns : undefined;
  if (source.kind === 'listed')
    return { code: sourceOf(columns ? rowsOf(source.values, columns) : source.values) };
  const at = (index: number): string => describeElement(source, index, javascriptSpelling);
  const elements = source.length > 2 ? `: ${at(0)}, ${at(1)}, …, ${at(source.length - 1)}` : '';
  const size = columns
    ? `${count(source.length / columns, 'row')} of ${count(columns, 'element')}`
    : count(source.length, 'element');
  return { code: name, comment: `${name} has ${size}${elements}.` };
}

function assertion(call: string, expected: Expected): string {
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

/** A case as a student would write it as a test. It is for reading, and is never run. */
export function caseCode(contract: Contract, canonical: Case): string {
  const { name, args, expected, query } = searchOfCase(contract, canonical);
  const written = args.map(argumentCode);
  const comments = [
    ...written.flatMap(({ comment }) => comment ?? []),
    ...(query
      ? [
          `${query.array.kind === 'answers' ? 'The calls that you make' : 'The elements that you read'} are judged, as well as the answer.`,
        ]
      : []),
  ];
  const call = `${name}(${written.map(({ code }) => code).join(', ')})`;
  return [...comments.map((comment) => `// ${comment}`), assertion(call, expected)].join('\n');
}

const DEMANDS: Record<keyof Checks, string> = {
  answers: 'Each must end, with the right answer.',
  halving: 'Each new read must be near the middle of what is still in question.',
  budget: 'None may read more elements than the instructions allow.',
  input: 'None may change the array that it is given.',
  types: 'The TypeScript compiler must accept the code.',
};

/** A check stands for too many calls to list, so this describes them and shows one that failed. */
export function checkCode(check: keyof Checks, calls: number, failure?: Finding): string {
  const example = failure?.example;
  return [
    `// ${count(calls, 'call')}: the exercise's cases, then generated inputs, small and large.`,
    `// ${DEMANDS[check]}`,
    ...(example ? ['// For example:', `${example.call};`] : []),
  ].join('\n');
}
