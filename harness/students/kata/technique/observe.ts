import { OBSERVER } from '../../../engine/languages/javascript/instrument/hooks.js';
import { instrument } from '../../../engine/languages/javascript/instrument/instrument.js';
import { ask } from '../../../engine/languages/javascript/sandbox/ask.js';
import { Script } from '../../../engine/languages/javascript/script.js';
import type { Program } from '../../../engine/languages/language.js';
import type { SearchContract } from '../../../engine/searches/make-search.js';
import { type CallHistory, historyOf } from './call-history.js';
import { FIRST_ELEMENT, SPACING } from './events.js';
import { createObserver, OBSERVED } from './observer.js';

/** Halving this moves by 112, 56, 28, 14 and 7: never by a power of two. */
export const OBSERVED_LENGTH = 447;

/** Places of targets that take many probes. A half is the gap between two elements. */
const PLACES = [30.5, 109, 170.5, 213, 325.5, 428];

/** Runs an instrumented copy of the program in a sandbox of its own. */
export async function observe(
  program: Program,
  contract: SearchContract,
  isArrayFirst: boolean,
): Promise<CallHistory[]> {
  const script = Script.of(program);
  const [name] = Object.keys(contract.functions);
  const targets = PLACES.map((place) => FIRST_ELEMENT + SPACING * place);
  const observed = script
    .withCode(instrument(script, OBSERVED).code)
    .wrapped(
      `const ${OBSERVER} = (${createObserver})(${FIRST_ELEMENT}, ${SPACING});`,
      `{ask: (target) => ${OBSERVER}.observe(exported[${JSON.stringify(name)}], ${OBSERVED_LENGTH}, target, ${isArrayFirst})}`,
    );
  const answers = await ask(observed, contract, targets);
  return answers.map((json) => historyOf(JSON.parse(json as string)));
}
