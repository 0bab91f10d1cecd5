import { compareElements, type Element } from '../../spec/order.js';
import { type Datum, List, LONGEST_TEXT, plainValue } from './values.js';

/** Keeps a whole quotient from passing for an integer, where the language tells the two apart. */
const FLOAT_MARK = 2 ** -18;
/** Up to here, CPython's equal integers are one object. */
const SHARED_INTEGERS = 256;

/** A number without the mark of a float. */
export function unmarked(value: number): number {
  const whole = Math.round(value);
  const marks = Math.abs(value - whole) / FLOAT_MARK;
  return marks <= 8 && Number.isInteger(4 * marks) ? whole : value;
}

/** JavaScript's operators, which convert what they are given. */
export function looseOperation(name: string, a: number, b: number): Datum {
  switch (name) {
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '+': {
      const sum = a + b;
      return typeof sum === 'string' ? (sum as string).slice(0, LONGEST_TEXT) : sum;
    }
    case '-':
      return a - b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    case '/':
      return a / b;
    case '//':
      return Math.floor(a / b);
    case '>>':
      return a >> b;
    case '>>>':
      return a >>> b;
    case '*':
      return a * b;
    case '%':
      return a % b;
    case '**':
      return a ** b;
    case '<<':
      return a << b;
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    default:
      return undefined;
  }
}

function orderOf(a: List, b: List): number {
  if (!a.items || !b.items) return a.length - b.length;
  return compareElements(plainValue(a) as Element, plainValue(b) as Element);
}

/** Python's operators. Undefined where it would raise. */
export function strictOperation(name: string, a: Datum, b: Datum): Datum {
  if (typeof a === 'boolean' || typeof b === 'boolean')
    return strictOperation(name, a === !!a ? +a : a, b === !!b ? +b : b);
  if (typeof a === 'number' && typeof b === 'number') {
    if (b === 0 && (name === '/' || name === '//' || name === '%')) return undefined;
    if (name === '/') return Number.isInteger(a / b) ? a / b + FLOAT_MARK : a / b;
    if (name === '%') return a - b * Math.floor(a / b);
    if (name === '>>') return Math.floor(a / 2 ** b);
    return name === '<<' ? a * 2 ** b : looseOperation(name, a, b);
  }
  const compares = name[0] === '<' || name[0] === '>';
  if (typeof a === 'string' && typeof b === 'string' && (compares || name === '+'))
    return looseOperation(name, a as never, b as never);
  return compares && a instanceof List && b instanceof List
    ? looseOperation(name, orderOf(a, b), 0)
    : undefined;
}

/** `manner` is the node's `value`. */
export function areEqual(a: Datum, b: Datum, manner: unknown, isStrict: boolean): boolean {
  // biome-ignore lint/suspicious/noDoubleEquals: it is the operator being imitated
  if (manner === 'loose') return a == b;
  if (!isStrict) return a === b;
  if (manner === 'identity')
    return a === b && typeof a !== 'string' && !(Math.abs(a as number) > SHARED_INTEGERS);
  if (a instanceof List && b instanceof List) return orderOf(a, b) === 0;
  return typeof a === 'number' && typeof b === 'number' ? unmarked(a) === unmarked(b) : a === b;
}
