import type { Saying, SearchDefinition } from '../spec/definition.js';
import type { Value } from '../spec/value.js';
import { kindOf } from './kinds.js';
import { missingAnswer } from './missing.js';
import type { Expected, Query } from './search.js';
import { matchesOf } from './sorted/matches.js';

export { missingAnswer } from './missing.js';
export { matchesOf } from './sorted/matches.js';

/** Whether the right answer is "not found". */
export function isMissing(definition: SearchDefinition, query: Query): boolean {
  return kindOf(definition.says === 'ends' ? { seeks: 'match' } : definition).isMissing(query);
}

function said(says: Saying, own: Expected, query: Query): Value {
  if (says === 'true') return true;
  if (says === 'element') return query.target;
  if (says === 'from-one' && own.kind === 'value') return Number(own.value) + 1;
  const { first, pastLast } = matchesOf(query);
  const { columns = 1 } = query;
  if (says === 'cell') return [Math.floor(first / columns), first % columns];
  return says === 'ends' ? [first, pastLast - 1] : says === 'last' ? pastLast - 1 : first;
}

/** The right answer, in the form that the definition asks for. */
export function answerOf(definition: SearchDefinition, query: Query): Expected {
  const { says, missing } = definition;
  const own = kindOf(definition).answer(definition, query);
  if (!says) return own;
  if (!isMissing(definition, query)) return { kind: 'value', value: said(says, own, query) };
  return says === 'ends' ? missingAnswer(missing, 0) : own;
}
