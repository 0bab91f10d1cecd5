import type { SearchDefinition } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import { kindOf } from './kinds.js';
import { missingAnswer } from './missing.js';
import { indexOfMinimum } from './rotation.js';
import type { Expected, Query } from './search.js';
import { matchesOf } from './sorted/matches.js';
import { elementAt } from './sources/array-source.js';

export { missingAnswer } from './missing.js';
export { matchesOf } from './sorted/matches.js';

/** Whether the right answer is "not found". */
export function isMissing(definition: SearchDefinition, query: Query): boolean {
  return kindOf(definition.says === 'ends' ? { seeks: 'match' } : definition).isMissing(query);
}

/** For a kind whose `own` answer is one index, or the least value. */
function said({ says, keys }: SearchDefinition, own: number, query: Query): Value {
  if (says === 'true') return true;
  if (says === 'element') return elementAt(query.array, own);
  if (says === 'index') return indexOfMinimum(query);
  if (says === 'from-one') return own + 1;
  const { first, pastLast } = matchesOf(query);
  if (says === 'first' || says === 'last') return says === 'first' ? first : pastLast - 1;
  const { columns = 1 } = query;
  const pair =
    says === 'ends' ? [first, pastLast - 1] : [Math.floor(first / columns), first % columns];
  return keys ? Object.fromEntries(pair.map((part, nth) => [keys[nth], part])) : pair;
}

/** The right answer, in the form that the definition asks for. */
export function answerOf(definition: SearchDefinition, query: Query): Expected {
  const { says, missing } = definition;
  const own = kindOf(definition).answer(definition, query);
  if (!says) return own;
  if (isMissing(definition, query)) return missingAnswer(missing, 0);
  if (own.kind === 'any-of')
    return { ...own, indices: own.indices.map((index) => Number(said(definition, index, query))) };
  return { kind: 'value', value: said(definition, Number('value' in own && own.value), query) };
}

/** Whether any element that equals the target will do. */
export function seeksMatch({ seeks }: SearchDefinition): boolean {
  return seeks === 'match' || seeks === 'rotated-match' || seeks.endsWith('presence');
}
