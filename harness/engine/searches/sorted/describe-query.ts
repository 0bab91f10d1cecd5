import type { SearchDefinition } from '../../spec/definition.js';
import { sourceOf } from '../../spec/source-of.js';
import { count, grouped } from '../../text/words.js';
import type { Query } from '../search.js';
import { matchesOf } from './matches.js';

/** Without a `verb`, the search finds its target or misses it. */
export function describeQuery({ inputs }: SearchDefinition, query: Query, verb?: string): string {
  const { first, pastLast } = matchesOf(query);
  return [
    `${verb ?? (first < pastLast ? 'finds' : 'misses')} ${sourceOf(query.target)}`,
    placeOf(query, first, pastLast),
    query.order === 'descending' && 'in descending order',
    inputs.low !== undefined && `from index ${query.low} to ${query.high}`,
    query.start !== undefined && `starting at index ${query.start}`,
  ]
    .filter((part) => part)
    .join(', ');
}

function placeOf({ array, low, high }: Query, first: number, pastLast: number): string {
  const length = Math.max(0, high - low + 1);
  const elements = count(length, 'element');
  if (length === 0) return array.length === 0 ? 'in an empty array' : 'in an empty range';
  if (pastLast - first > 1) return `a run of ${grouped(pastLast - first)} among ${elements}`;
  if (first === pastLast) {
    const all = length === 1 ? 'the only element' : `all ${elements}`;
    if (first === low) return `which comes before ${all}`;
    return first > high ? `which comes after ${all}` : `in a gap among ${elements}`;
  }
  if (length === 1) return 'the only element';
  if (first === low) return `the first of ${elements}`;
  return first === high ? `the last of ${elements}` : `at index ${grouped(first)} of ${elements}`;
}
