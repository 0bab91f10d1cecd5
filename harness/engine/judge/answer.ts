import type { Expected } from '../searches/search.js';
import { isRecord, type Value } from '../spec/value.js';
import type { Ending } from '../trace.js';
import { returnedNothing, throwsText } from '../trace.js';

/** Enough for the rounding of a different order of operations, and no more. */
const FLOAT_NOISE = 1e-9;

function sameNumber(
  actual: number | bigint,
  expected: number | bigint,
  tolerance: number | undefined,
): boolean {
  if (typeof actual === 'bigint' || typeof expected === 'bigint')
    return actual <= expected && actual >= expected;
  if (!Number.isFinite(expected)) return Object.is(actual, expected);
  const noise = Number.isInteger(expected) ? 0 : FLOAT_NOISE * Math.abs(expected);
  return Math.abs(actual - expected) <= (tolerance ?? noise);
}

function isNumeric(value: Value | undefined): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function sameValue(
  actual: Value | undefined,
  expected: Value | undefined,
  tolerance: number | undefined,
): boolean {
  if (isNumeric(actual) && isNumeric(expected)) return sameNumber(actual, expected, tolerance);
  if (Array.isArray(actual) && Array.isArray(expected)) {
    return (
      actual.length === expected.length &&
      expected.every((item, i) => sameValue(actual[i], item, tolerance))
    );
  }
  if (!isRecord(actual) || !isRecord(expected)) return actual === expected;
  const keys = Object.keys(expected);
  return (
    keys.length === Object.keys(actual).length &&
    keys.every(
      (key) => Object.hasOwn(actual, key) && sameValue(actual[key], expected[key], tolerance),
    )
  );
}

export function isRightAnswer(ending: Ending, expected: Expected, tolerance?: number): boolean {
  if (expected.kind === 'throws') {
    if (ending.kind !== 'threw') return false;
    // The message need only contain the text. Exercism's own tests are stricter, and a note says so.
    return expected.message === undefined
      ? ending.accident !== 'unknown-name'
      : throwsText(ending, expected.message, expected.type);
  }
  if (expected.kind === 'undefined') return returnedNothing(ending);
  if (ending.kind !== 'returned') return false;
  const { value } = ending;
  if (expected.kind === 'value') return sameValue(value, expected.value, tolerance);
  if (expected.kind === 'any-string') return typeof value === 'string';
  if (expected.kind === 'any-of') return expected.indices.includes(value as number);
  const index = value as number;
  return Number.isInteger(index) && index >= expected.first && index <= expected.last;
}
