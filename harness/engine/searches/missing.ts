import type { Missing } from '../spec/definition.js';
import type { Expected } from './search.js';

export function missingAnswer(missing: Missing, insertionPoint: number): Expected {
  // There is always something to find, so no answer means "not found".
  if (missing === 'never') return { kind: 'any-of', indices: [] };
  if (missing === 'insertion-point') return { kind: 'value', value: -insertionPoint - 1 };
  if (typeof missing === 'string') return { kind: missing };
  if ('throws' in missing)
    return { kind: 'throws', message: missing.throws, ...(missing.type && { type: missing.type }) };
  return { kind: 'value', value: missing.returns };
}
