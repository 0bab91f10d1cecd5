import type { CanonicalCase } from '../spec/canonical-data.js';
import type { Contract } from '../spec/definition.js';
import { closest } from '../text/closest.js';
import { type CaseFault, fault, type Input } from './case-fault.js';
import { kindOf } from './kinds.js';

/** Why a case's call could not be made, or could not be judged fairly. */
export function inputFaults(
  { functions, search }: Contract,
  { property, input }: Pick<CanonicalCase, 'property' | 'input'>,
): CaseFault[] {
  const parameters = Object.hasOwn(functions, property) ? functions[property] : undefined;
  if (!parameters) {
    const message = `the exercise has no function "${property}"; use ${Object.keys(functions).join(' or ')}`;
    return [{ path: ['property'], message }];
  }
  const faults = keyFaults(input, parameters, search !== undefined);
  return faults.length > 0 || !search ? faults : kindOf(search).inputFaults(search, input);
}

function keyFaults(input: Input, parameters: string[], needsAll: boolean): CaseFault[] {
  const absent = parameters.filter((key) => !Object.hasOwn(input, key));
  const unknown = Object.keys(input).filter((key) => !parameters.includes(key));
  if (unknown.length > 0) {
    return unknown.map((key) => {
      const meant = absent.length === 1 ? absent[0] : closest(key, absent);
      const advice = meant
        ? `rename it to "${meant}"`
        : `remove it (the keys are ${parameters.join(', ') || 'none'})`;
      return fault(key, `is not an input of this exercise; ${advice}`);
    });
  }
  return needsAll ? absent.map((key) => fault(key, 'is missing from the input; add it')) : [];
}
