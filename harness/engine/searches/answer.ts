import type { SearchDefinition } from '../spec/definition.js';
import { kindOf } from './kinds.js';
import type { Query } from './search.js';

export { missingAnswer } from './missing.js';
export { matchesOf } from './sorted/matches.js';

/** Whether the right answer is "not found". */
export function isMissing(definition: SearchDefinition, query: Query): boolean {
  return kindOf(definition).isMissing(query);
}
