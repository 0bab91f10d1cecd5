// Searches and traces made by hand, for tests that compile nothing and open no sandbox.
import { evenFormula } from '../../engine/searches/formula.js';
import { withSearchDefaults } from '../../engine/searches/kinds.js';
import { makeSearch, type SearchContract } from '../../engine/searches/make-search.js';
import { wholeQuery } from '../../engine/searches/query.js';
import type { Query, Search, Stage } from '../../engine/searches/search.js';
import type { WrittenSearch } from '../../engine/spec/definition.js';
import type { Value } from '../../engine/spec/value.js';
import type { Ending, Halt, Trace } from '../../engine/trace.js';

/** `find(array, value)`, which returns −1 for an absent value, unless `settings` say otherwise. */
export function contractOf(settings: Partial<WrittenSearch> = {}): SearchContract {
  const inputs = { array: 'array', target: 'value' };
  const search = withSearchDefaults({ seeks: 'match', inputs, ...settings });
  return { slug: 'sample', functions: { find: Object.values(search.inputs) }, search };
}

/** A search of 0, 2, 4, …, in which an odd target lies in a gap. */
export function searchOf(
  contract: SearchContract,
  length: number,
  target: number,
  { stage = 'extra', ...query }: Partial<Query> & { stage?: Stage } = {},
): Search {
  const array = evenFormula({ length, first: 0, step: 2 });
  return makeSearch(contract, stage, { ...wholeQuery(contract.search, array, target), ...query });
}

/** A negative index is a read that found no element. */
export function traceOf(indices: number[], ending: Ending): Trace {
  const reads = indices.map((index) => ({ index, missed: index < 0 }));
  return { reads, readCount: reads.length, copied: 0, ending };
}

export function returned(value: Value): Ending {
  return { kind: 'returned', value };
}

export function threw(message: string): Ending {
  return { kind: 'threw', name: 'Error', message, frames: [] };
}

export function halted(reason: Halt): Ending {
  return { kind: 'halted', reason, frames: [] };
}

export function firstIndices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
