import type { Program } from '../compile/compile.js';
import { type Mark, markStatements } from '../instrument/mark-statements.js';
import type { Judged } from '../judge/judge-search.js';
import { Detail } from '../probe/protocol.js';
import type { Place } from '../results/result.js';
import { SearchRun } from '../run-searches.js';
import { Sandbox } from '../sandbox/sandbox.js';
import type { Contract } from '../spec/definition.js';
import { type Ending, outputOf } from '../trace.js';
import { describeEnding } from './describe-ending.js';
import type { Blame } from './diagnosis.js';

/** The answer as a mark spells it. */
function markedValue(ending: Ending): string {
  if (ending.kind === 'returned')
    return typeof ending.value === 'number' ? `${ending.value}` : typeof ending.value;
  const text = ending.kind === 'returned-odd' ? ending.text : '';
  return /^(undefined|NaN|-?Infinity)$/.test(text) ? text : 'object';
}

/** Undefined when no `return` gave the answer: a function may just run off its end. */
function blamedReturn(marks: Mark[], ending: Ending, blame: Blame): Mark | undefined {
  const returns = marks.filter(({ statement }) => statement === 'return');
  const answer = markedValue(ending);
  let blamed = returns.pop();
  if (blamed?.value !== answer) return undefined;
  while (blamed?.calls && returns.at(-1)?.value === answer) {
    if (blame === 'return-handing-on' && !returns.at(-1)?.calls) break;
    blamed = returns.pop();
  }
  return blamed;
}

/** Makes the example's call once more, to find a statement that no stack shows. */
export async function placeOfBlamed(
  original: Program,
  contract: Contract,
  seed: number,
  { search, trace: { ending } }: Judged,
  blame: Blame,
): Promise<Place | undefined> {
  const hasReturned = ending.kind === 'returned' || ending.kind === 'returned-odd';
  if (blame !== 'for-of' && !hasReturned) return undefined;
  const { program, hasForOf, marksIn } = markStatements(original);
  if (blame === 'for-of' && !hasForOf) return undefined;
  const sandbox = new Sandbox(program, contract, seed);
  const [marked] = await new SearchRun(sandbox, contract).judge([search], Detail.logs);
  sandbox.close();
  if (!marked || describeEnding(marked.trace.ending) !== describeEnding(ending)) return undefined;

  const { trace, watched } = marked;
  if (blame !== 'for-of') return blamedReturn(marksIn(outputOf(trace)), ending, blame)?.place;
  const offence = watched?.offence;
  const untilOffence = trace.reads.slice(0, offence ? trace.reads.indexOf(offence.read) + 1 : 0);
  const marks = marksIn(untilOffence.map(({ output = '' }) => output).join(''));
  return marks.findLast(({ statement }) => statement === 'for-of')?.place;
}
