import type { SearchDefinition, Seeks, WrittenSearch } from '../spec/definition.js';
import type { Kind, Setting } from './kind.js';
import { matrixPresence } from './kinds/matrix-presence.js';
import { midpoint } from './kinds/midpoint.js';
import { peak } from './kinds/peak.js';
import { firstTrue, lastTrue, secret } from './kinds/predicate.js';
import { rotatedMatch } from './kinds/rotated-match.js';
import { rotatedMinimum } from './kinds/rotated-minimum.js';
import { firstMatch, insertPosition, lastBelow, match, presence, range } from './kinds/sorted.js';

export const KINDS: Record<Seeks, Kind> = {
  match,
  'first-match': firstMatch,
  'last-below': lastBelow,
  range,
  midpoint,
  'insert-position': insertPosition,
  presence,
  'first-true': firstTrue,
  'last-true': lastTrue,
  'rotated-match': rotatedMatch,
  peak,
  'rotated-minimum': rotatedMinimum,
  secret,
  'matrix-presence': matrixPresence,
};

export function kindOf({ seeks }: Pick<SearchDefinition, 'seeks'>): Kind {
  return KINDS[seeks];
}

/** The keys of a `search` that mean nothing to its kind. */
export function unusedSettings(search: Pick<SearchDefinition, 'seeks'>): string[] {
  const all: Setting[] = ['missing', 'elements', 'repeats'];
  return all.filter((setting) => !kindOf(search).settings.includes(setting));
}

export function withSearchDefaults(search: WrittenSearch): SearchDefinition {
  const { defaults } = kindOf(search);
  const { missing = defaults?.missing ?? { returns: -1 }, elements = ['integers'] } = search;
  const { repeats = false, maxLength = 99_999 } = search;
  const reads = {
    rule: 'halving' as const,
    times: 3,
    plus: 2,
    ...defaults?.reads,
    ...search.reads,
  };
  return { ...search, missing, elements, repeats, maxLength, reads };
}
