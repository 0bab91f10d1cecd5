import type { Program } from '../../../engine/languages/language.js';
import type { SearchContract } from '../../../engine/searches/make-search.js';
import type { CallHistory } from './call-history.js';
import { OBSERVED_LENGTH, observe } from './observe.js';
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
