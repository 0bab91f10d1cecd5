import type { SearchDefinition } from '../../spec/definition.js';
import { isRecord, type Value } from '../../spec/value.js';
import { count, grouped } from '../../text/words.js';
import { type CaseFault, fault, type Input } from '../case-fault.js';
import type { Kind } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, rowsOf, upTo } from '../query.js';
import { WHOLE } from '../recipe.js';
import type { Query } from '../search.js';
import { adversaryQuery, randomQuery } from '../sorted/long-queries.js';
import { matchesOf } from '../sorted/matches.js';
import { everyTarget } from '../sorted/small-queries.js';
import { elementAt } from '../sources/array-source.js';
import { presence } from './sorted.js';

/** Up to this many elements every shape is tried. Beyond it, each target gets one. */
const MAX_ALL_SHAPES = 16;

/** Far more than any budget, and few enough that spreading the rows into a call works. */
const MAX_ROWS = 1024;

/** A matrix that a case describes instead of listing: `first`, `first + step`, and so on, row by row. */
type DescribedMatrix = { rows: number; columns: number; first: number; step: number };

function listedFaults(key: string, rows: Value[]): CaseFault[] {
  const columns = Array.isArray(rows[0]) ? rows[0].length : 0;
  if (columns === 0)
    return [fault(key, 'must be a list of rows, with at least one number in each')];
  const uneven = rows.findIndex((row) => !Array.isArray(row) || row.length !== columns);
  if (uneven >= 0)
    return [
      fault(key, `needs ${count(columns, 'number')} in every row; correct row ${uneven}`, uneven),
    ];
  const values = (rows as Value[][]).flat() as number[];
  const faultAt = (index: number, complaint: string): CaseFault[] => {
    const [row, column] = [Math.floor(index / columns), index % columns];
    return index < 0
      ? []
      : [fault(key, `${complaint}; correct row ${row}, column ${column}`, row, column)];
  };
  const invalid = values.findIndex((value) => typeof value !== 'number');
  if (invalid >= 0) return faultAt(invalid, 'must hold numbers within ±2⁵³');
  const unsorted = values.findIndex((value, index) => value <= (values[index - 1] as number));
  return faultAt(unsorted, 'must rise from each number to the next, row after row');
}

function describedFaults(key: string, given: Value | undefined): CaseFault[] {
  const { rows, columns, first, step, ...extra } = isRecord(given) ? given : ({} as Input);
  if (![rows, columns, first, step].every(Number.isSafeInteger) || Object.keys(extra).length > 0)
    return [
      fault(
        key,
        'must be a list of rows, or { "rows", "columns", "first", "step" } with four integers',
      ),
    ];
  const name = ['rows', 'columns', 'step'].find((each) => ((given as Input)[each] as number) < 1);
  return name ? [fault(key, `needs "${name}" to be at least 1`, name)] : [];
}

/** A matrix's rows end to end, as a case gives a sorted array. */
function flattened(matrix: Value | undefined): { array: Value; columns: number } {
  if (Array.isArray(matrix))
    return { array: matrix.flat(), columns: (matrix[0] as Value[]).length };
  const { rows, columns, first, step } = matrix as DescribedMatrix;
  return { array: { length: rows * columns, first, step }, columns };
}

function inputFaults(definition: SearchDefinition, input: Input): CaseFault[] {
  const { matrix: key = '', target } = definition.inputs;
  const matrix = input[key];
  const faults = Array.isArray(matrix) ? listedFaults(key, matrix) : describedFaults(key, matrix);
  if (faults.length > 0) return faults;
  const { array } = flattened(matrix);
  if (((array as Input).length as number) > definition.maxLength)
    return [fault(key, `is too large; the limit is ${grouped(definition.maxLength)} elements`)];
  const flat = { ...definition, inputs: { array: key, target } };
  return presence.inputFaults(flat, { ...input, [key]: array });
}

function describe(_: SearchDefinition, query: Query): string {
  const { array, target, columns = 1 } = query;
  const { first, pastLast } = matchesOf(query);
  const matrix = `a ${grouped(array.length / columns)} × ${grouped(columns)} matrix`;
  const [row, column] = [Math.floor(first / columns), first % columns];
  if (first < pastLast) return `finds ${target} at row ${row}, column ${column} of ${matrix}`;
  if (first === 0) return `misses ${target}, which comes before all of ${matrix}`;
  if (first === array.length) return `misses ${target}, which comes after all of ${matrix}`;
  return `misses ${target}, in a gap ${column === 0 ? 'before' : 'within'} row ${row} of ${matrix}`;
}

/** Each number of rows into which so many elements divide, fewest first. */
function rowCounts(length: number): number[] {
  return upTo(Math.min(length, MAX_ROWS), 1).filter((rows) => length % rows === 0);
}

function exhaustive(definition: SearchDefinition): Query[] {
  return upTo(EXHAUSTIVE_LENGTH, 1).flatMap((length) => {
    const all = rowCounts(length);
    return everyTarget(definition, length, 'integers').flatMap((query, nth) => {
      // Targets alternate between a gap and an element, and each shape should meet both.
      const some =
        length <= MAX_ALL_SHAPES ? all : [all[Math.floor(nth / 2) % all.length] as number];
      return some.map((rows) => ({ ...query, columns: length / rows }));
    });
  });
}

/** Whether the target is in a matrix whose rows, end to end, are sorted. Its indices count that way too. */
export const matrixPresence: Kind = {
  since: 3,
  watches: 'array',
  shown: { form: 'matrix' },
  hints: {
    scan: 'End to end, the rows are one sorted list. What does one element of the middle row tell you about all the rows above and below it?',
    spare: 'One element of a row is enough to tell whether to look above it or below it.',
  },
  roles: [['matrix', 'target']],
  settings: [],
  // Both ends of the middle row and of a row beside it, at each step, and the four corners.
  defaults: { missing: { returns: false }, reads: { rule: 'budget', times: 4, plus: 4 } },
  inputFaults,
  queryOf(definition, { matrix, target }) {
    const { array, columns } = flattened(matrix);
    return { ...presence.queryOf(definition, { array, target }), columns };
  },
  partsOf({ array, target, columns = 1 }) {
    const values = upTo(array.length - 1).map((index) => elementAt(array, index));
    return { matrix: rowsOf(values, columns), target };
  },
  describe,

  answer: presence.answer,
  isMissing: presence.isMissing,
  sideOf: presence.sideOf,
  narrowing: presence.narrowing,
  // The middle row's first element is far from the middle of two or three rows.
  cannotCentre: true,
  optimal: presence.optimal,
  usual: (query) => 2 * need(candidatesOf(query)) + 2,

  exhaustive,
  random(definition, recipe, stage) {
    const most = Math.max(1, recipe.length);
    const rows = Math.round(Math.min(most, MAX_ROWS) ** (recipe.from / WHOLE));
    const columns = Math.floor(most / rows);
    return { ...randomQuery(definition, { ...recipe, length: rows * columns }, stage), columns };
  },
  adversaries(definition, length, isPresent) {
    const all = rowCounts(length);
    const squarest = all.findLast((rows) => rows * rows <= length) as number;
    return [...new Set([1, squarest, all.at(-1) as number])].map((rows) => ({
      ...adversaryQuery(definition, length, isPresent),
      columns: length / rows,
    }));
  },
};
