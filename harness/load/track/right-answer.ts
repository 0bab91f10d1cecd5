import { isRightAnswer } from '../../engine/judge/answer.js';
import { firstAnswer, searchOfInput } from '../../engine/searches/canonical.js';
import type { CaseFault } from '../../engine/searches/case-fault.js';
import { describeChoice } from '../../engine/searches/describe.js';
import { inputFaults } from '../../engine/searches/input-faults.js';
import { isSearchContract, type SearchContract } from '../../engine/searches/make-search.js';
import type { Expected } from '../../engine/searches/search.js';
import { type CanonicalCase, expectsError } from '../../engine/spec/canonical-data.js';
import type { Contract } from '../../engine/spec/definition.js';
import { jsonLine } from '../../engine/spec/json-text.js';
import type { Value } from '../../engine/spec/value.js';

/** The `expected` for an input that `inputFaults` accepts. Of several right indices, the first. */
export function rightAnswer(contract: SearchContract, input: CanonicalCase['input']): Value {
  const { expected } = searchOfInput(contract, input);
  if (expected.kind === 'throws') return { error: expected.message ?? '' };
  return firstAnswer(expected) as Value;
}

/** What is wrong with a case's input, or else with its `expected`, as far as can be worked out. */
export function caseFaults(
  contract: Contract,
  canonical: Pick<CanonicalCase, 'property' | 'input' | 'expected'>,
): CaseFault[] {
  const faults = inputFaults(contract, canonical);
  if (faults.length > 0 || !isSearchContract(contract)) return faults;

  const { input, expected } = canonical;
  const right = searchOfInput(contract, input).expected;
  const isRight = expectsError(expected)
    ? right.kind === 'throws'
    : isRightAnswer({ kind: 'returned', value: expected }, right);
  if (isRight) return [];
  const message = `"expected" is ${jsonLine(expected, 60)}, but the right answer is ${answerOf(contract, input, right)}; correct it`;
  return [{ path: ['expected'], message }];
}

function answerOf(
  contract: SearchContract,
  input: CanonicalCase['input'],
  right: Expected,
): string {
  if (right.kind === 'any-index') return `any index from ${right.first} to ${right.last}`;
  return right.kind === 'any-of'
    ? describeChoice(right.indices)
    : jsonLine(rightAnswer(contract, input));
}
