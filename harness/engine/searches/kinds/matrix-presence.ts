import type { SearchDefinition } from '../../spec/definition.js';
import { isRecord, type Value } from '../../spec/value.js';
import { count, grouped } from '../../text/words.js';
import { type CaseFault, fault, type Input } from '../case-fault.js';
import { evenFormula } from '../formula.js';
import type { Kind } from '../kind.js';
import { candidatesOf, need } from '../need.js';
import { EXHAUSTIVE_LENGTH, listed, rowsOf, upTo, wholeQuery } from '../query.js';
import { WHOLE } from '../recipe.js';
import type { Query } from '../search.js';
import { adversaryQuery, randomQuery } from '../sorted/long-queries.js';
import { matchesOf } from '../sorted/matches.js';
import { everyTarget } from '../sorted/small-queries.js';
import { elementAt } from '../sources/array-source.js';
import { presence } from './presence.js';

/** Up to this many elements every shape is tried. Beyond it, each target gets one. */
const EVERY_SHAPE = 16;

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
  const stray = values.findIndex((value) => typeof value !== 'number');
  if (stray >= 0) return faultAt(stray, 'must hold numbers within ±2⁵³');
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
  const matrix = given as DescribedMatrix;
  const tooSmall = (['rows', 'columns', 'step'] as const).find((name) => matrix[name] < 1);
  if (tooSmall) return [fault(key, `needs "${tooSmall}" to be at least 1`, tooSmall)];
  const reach = Math.abs(matrix.first) + matrix.step * matrix.rows * matrix.columns;
  return Number.isSafeInteger(reach)
    ? []
    : [fault(key, 'reaches past 2⁵³; use a smaller step', 'step')];
}

function inputFaults(definition: SearchDefinition, input: Input): CaseFault[] {
  const {
    inputs: { matrix: key = '', target = '' },
    maxLength,
  } = definition;
  const matrix = input[key];
  const faults = Array.isArray(matrix) ? listedFaults(key, matrix) : describedFaults(key, matrix);
  if (faults.length > 0) return faults;
  if (queryOf(definition, { matrix }).array.length > maxLength)
    return [fault(key, `is too large; this exercise's limit is ${grouped(maxLength)} elements`)];
  return typeof input[target] === 'number' ? [] : [fault(target, 'must be a number within ±2⁵³')];
}

const queryOf: Kind['queryOf'] = (definition, { matrix, target }) => {
  if (Array.isArray(matrix)) {
    const rows = matrix as number[][];
    return {
      ...wholeQuery(definition, listed(rows.flat()), target as number),
      columns: rows[0]?.length,
    };
  }
  const { rows, columns, first, step } = matrix as DescribedMatrix;
  const array = evenFormula({ length: rows * columns, first, step });
  return { ...wholeQuery(definition, array, target as number), columns };
};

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
      const some = length <= EVERY_SHAPE ? all : [all[Math.floor(nth / 2) % all.length] as number];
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
  // Both ends of each row that is tried and the start of the next, and the four corners.
  defaults: { missing: { returns: false }, reads: { rule: 'budget', times: 3, plus: 4 } },
  inputFaults,
  queryOf,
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
