import { OBSERVER } from '../../../engine/languages/javascript/instrument/hooks.js';
import { instrument } from '../../../engine/languages/javascript/instrument/instrument.js';
import { ask } from '../../../engine/languages/javascript/sandbox/ask.js';
import { Script } from '../../../engine/languages/javascript/script.js';
import type { Program } from '../../../engine/languages/language.js';
import type { SearchContract } from '../../../engine/searches/make-search.js';
import type { CallHistory } from './call-history.js';
import { historyOf } from './call-history.js';
import { FIRST_ELEMENT, SPACING } from './events.js';
import { createObserver, OBSERVED } from './observer.js';
import {
  foldsAState,
  iterates,
  narrowsAnObject,
  passesContinuations,
  readsSlices,
  recurses,
  takesStrides,
  yieldsBetweenSteps,
} from './signs.js';
import type { Technique } from './techniques.js';

/** Halving this moves by 112, 56, 28, 14 and 7: never by a power of two. */
const OBSERVED_LENGTH = 447;

/** Places of targets that take many probes. A half is the gap between two elements. */
const PLACES = [30.5, 109, 170.5, 213, 325.5, 428];

/** Runs an instrumented copy of the program in a sandbox of its own. */
async function observe(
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

/** Nearly every solution loops or recurses as well, so the more particular sign decides. */
function techniqueOf(histories: CallHistory[]): Technique | undefined {
  if (histories.every(({ steps }) => steps.length === 0)) return undefined;
  if (takesStrides(histories, OBSERVED_LENGTH)) return 'strides';
  if (yieldsBetweenSteps(histories)) return 'generator';
  if (histories.some(narrowsAnObject)) return 'object';
  if (histories.some(passesContinuations)) return 'continuations';
  if (histories.some(readsSlices)) return 'slices';
  if (histories.some(recurses)) return 'recursion';
  if (foldsAState(histories)) return 'fold';
  return histories.some(iterates) ? 'loop' : undefined;
}

/** The technique of a program that exports the contract's function, if its searches show one. */
export async function identify(
  program: Program,
  contract: SearchContract,
): Promise<Technique | undefined> {
  const [parameters] = Object.values(contract.functions);
  const isArrayFirst = parameters?.[0] === contract.search.inputs.array;
  try {
    return (
      techniqueOf(await observe(program, contract, isArrayFirst)) ??
      // A solution with its arguments swapped has a technique too.
      techniqueOf(await observe(program, contract, !isArrayFirst))
    );
  } catch (error) {
    // The observer shares a realm with the solution, which may have broken it. The verdict stands.
    if (process.env.PROBEMARK_DEBUG) console.error(error);
    return undefined;
  }
}
