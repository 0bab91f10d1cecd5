import type { ElementKind, SearchDefinition } from '../../spec/definition.js';
import { encodingFor } from '../formula.js';
import { EXHAUSTIVE_LENGTH, upTo, wholeQuery } from '../query.js';
import { pick } from '../recipe.js';
import type { Query } from '../search.js';
import { encodeRank } from '../sources/array-source.js';

/** Uneven, so that a value does not give its index away. */
const GAPS = [2, 3, 2, 4, 2, 5, 3];

/** Rising positive ranks, with a gap on each side of every one. */
export function smallRanks(length: number): number[] {
  let rank = 0;
  return upTo(length - 1).map((nth) => {
    rank += pick(GAPS, nth);
    return rank;
  });
}

/** Every element and every gap of one small array, all of them positive. */
export function everyTarget(
  definition: SearchDefinition,
  length: number,
  elements: ElementKind,
  run: number = 1,
): Query[] {
  const distinct = smallRanks(Math.ceil(length / run));
  const encoding = encodingFor(elements, 200);
  const values = upTo(length - 1).map((i) =>
    encodeRank(encoding, distinct[Math.floor(i / run)] as number),
  );
  if (definition.descending) values.reverse();
  const array = { kind: 'listed' as const, length, values };
  return [...distinct.flatMap((rank) => [rank - 1, rank]), (distinct.at(-1) ?? 0) + 1].map(
    (rank, nth) =>
      wholeQuery(definition, array, encodeRank(encoding, rank), (nth * 7) % Math.max(1, length)),
  );
}

function reversed(query: Query): Query {
  if (query.array.kind !== 'listed') return query;
  const array = { ...query.array, values: query.array.values.toReversed() };
  return { ...query, array, order: 'descending' };
}

/** Short arrays in each of the other forms that the exercise allows. */
function variations(definition: SearchDefinition): Query[] {
  const { inputs, repeats, elements } = definition;
  const [usual = 'integers', ...others] = elements;
  const short = (last: number, kind: ElementKind = usual): Query[] =>
    upTo(last).flatMap((length) => everyTarget(definition, length, kind));
  const queries = others.flatMap((kind) => short(7, kind));
  if (repeats) {
    for (const length of [...upTo(12, 2), EXHAUSTIVE_LENGTH]) {
      const runs = [...new Set([2, 3, Math.ceil(length / 2), length])].filter(
        (run) => run > 1 && run <= length,
      );
      queries.push(...runs.flatMap((run) => everyTarget(definition, length, usual, run)));
    }
  }
  if (inputs.order !== undefined) {
    queries.push(...short(7).map(reversed));
    queries.push(
      ...[0.25, 40].flatMap((magnitude) => short(5).map((query) => ({ ...query, magnitude }))),
    );
  }
  if (inputs.start !== undefined) {
    queries.push(
      ...short(7).flatMap((query) => upTo(query.high).map((start) => ({ ...query, start }))),
    );
  }
  if (inputs.low !== undefined) {
    const everyRange = (query: Query): Query[] =>
      upTo(query.high).flatMap((low) =>
        upTo(query.high, low - 1).map((high) => ({ ...query, low, high })),
      );
    queries.push(...short(5).flatMap(everyRange));
  }
  return queries;
}

/** Every length from 0 to 32 with every target. */
export function smallQueries(definition: SearchDefinition): Query[] {
  const usual = definition.elements[0] ?? 'integers';
  const plain = upTo(EXHAUSTIVE_LENGTH).flatMap((length) => everyTarget(definition, length, usual));
  return [...plain, ...variations(definition)];
}
