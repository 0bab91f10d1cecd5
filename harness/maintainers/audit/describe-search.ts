import { matchesOf } from '../../engine/searches/answer.js';
import type { Query, Search } from '../../engine/searches/search.js';
import type { SearchDefinition } from '../../engine/spec/definition.js';
import { sourceOf } from '../../engine/spec/source-of.js';
import { count, grouped } from '../../engine/text/words.js';

/** A description for the case that makes this search: `finds 7, the last of 3 elements`. */
export function describeSearch(
  { seeks, inputs }: SearchDefinition,
  { query, args }: Search,
): string {
  if (!query) {
    const bounds = args.map((argument) => (argument.kind === 'value' ? argument.value : ''));
    return `finds the middle of ${bounds.join(' and ')}`;
  }
  const { first, pastLast } = matchesOf(query);
  const verbs = { 'last-below': 'looks below', range: 'finds the range of' };
  const verb = verbs[seeks as keyof typeof verbs] ?? (first < pastLast ? 'finds' : 'misses');
  return [
    `${verb} ${sourceOf(query.target)}`,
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
