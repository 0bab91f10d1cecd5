import type { Missing } from '../spec/definition.js';
import type { Expected } from './search.js';

export function missingAnswer(missing: Missing, insertionPoint: number): Expected {
  if (missing === 'never') throw new Error('this search was promised to find something');
  if (missing === 'insertion-point') return { kind: 'value', value: -insertionPoint - 1 };
  if (typeof missing === 'string') return { kind: missing };
  if ('throws' in missing) return { kind: 'throws', message: missing.throws };
  return { kind: 'value', value: missing.returns };
}
