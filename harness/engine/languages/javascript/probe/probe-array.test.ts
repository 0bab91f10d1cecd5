import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evenFormula } from '../../../searches/formula.js';
import { decodeTraces } from '../sandbox/decode-traces.js';
import { probeArray, probeMatrix } from './probe-array.js';
import { Tag } from './protocol.js';
import { beginCall, endCall, events, flush } from './recorder.js';

const SEEDED = { seed: 20, numRuns: 1500 };
const listed = (values) => ({ kind: 'listed', length: values.length, values });

function traceOf(source, act, probeLimit = 1000) {
  beginCall(0, probeLimit, source.length);
  try {
    act(probeArray(source));
  } finally {
    endCall(Tag.returnedNumber, 0);
  }
  return decodeTraces(flush(), events, () => [])[0];
}

const indicesOf = ({ reads }) => reads.filter(({ missed }) => !missed).map(({ index }) => index);

const index = fc.oneof(
  { arbitrary: fc.integer({ min: -14, max: 14 }), weight: 6 },
  fc.constantFrom(undefined, null, Number.NaN, 1.5, -0.5, '2', '02', Infinity, -Infinity),
);
const place = fc.nat(14);
const operations = {
  get: [(array, i) => array[i], index],
  at: [(array, i) => array.at(i), index],
  has: [(array, i) => `${i}` in array, index],
  descriptor: [(array, i) => Object.getOwnPropertyDescriptor(array, `${i}`), index],
  keys: [(array) => Reflect.ownKeys(array)],
  json: [(array) => JSON.stringify(array)],
  spread: [(array) => [...array]],
  indexOf: [(array, value) => array.indexOf(value), place],
  concat: [(array) => [0].concat(array)],
  filter: [(array) => array.filter((value) => value % 2 === 0)],
  slice: [(array, ...args) => array.slice(...args), index, index],
  sliceFrom: [(array, from) => array.slice(from), index],
  splice: [(array, ...args) => array.splice(...args), index, index],
  spliceFrom: [(array, from) => array.splice(from), index],
  spliceNothing: [(array) => array.splice()],
  spliceIn: [(array, ...args) => array.splice(...args, 99), index, index],
  shift: [(array) => array.shift()],
  pop: [(array) => array.pop()],
  push: [(array, value) => array.push(value), place],
  unshift: [(array, value) => array.unshift(value), place],
  set: [(array, i, value) => Reflect.set(array, i, value), place, place],
  resize: [(array, length) => Reflect.set(array, 'length', length), index],
  remove: [(array, i) => delete array[i], place],
  reverse: [(array) => array.reverse().length],
  sort: [(array) => array.sort((a, b) => b - a).length],
  fill: [(array, ...args) => array.fill(7, ...args).length, index, index],
  define: [(array, i) => Reflect.defineProperty(array, i, { value: 5 }), place],
};
const steps = fc.array(
  fc.record({
    on: fc.nat(),
    call: fc.oneof(
      ...Object.entries(operations).map(([name, [, ...args]]) =>
        fc.tuple(fc.constant(name), ...args),
      ),
    ),
  }),
  { maxLength: 14 },
);

/** What each step gives, then the state of every array that the steps made. */
function play(first, script) {
  const arrays = [first];
  const plain = (value) => (Array.isArray(value) ? Object.entries(value) : value);
  const outcomes = script.map(({ on, call: [name, ...args] }) => {
    try {
      const outcome = operations[name][0](arrays[on % arrays.length], ...args);
      if (name.includes('lice')) arrays.push(outcome);
      return plain(outcome);
    } catch (error) {
      return error.name;
    }
  });
  return [outcomes, arrays.map((array) => [array.length, plain(array)])];
}

test('the array and its slices behave as real arrays do, under random operations', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(14), { maxLength: 12 }), steps, (values, script) => {
      traceOf(listed([...values]), (array) =>
        expect(play(array, script)).toEqual(play([...values], script)),
      );
    }),
    SEEDED,
  );
});

test("a read through slices of slices is recorded once, in the original's indices", () => {
  const values = Array.from({ length: 40 }, (_, i) => i);
  const cuts = fc.array(fc.tuple(fc.nat(6), fc.integer({ min: -6, max: -1 })), { maxLength: 3 });
  fc.assert(
    fc.property(cuts, fc.nat(3), (bounds, at) => {
      const narrowed = (array) => bounds.reduce((part, cut) => part.slice(...cut), array);
      const trace = traceOf(listed(values), (array) => narrowed(array)[at]);
      expect(indicesOf(trace)).toEqual([narrowed(values)[at]]);
    }),
    SEEDED,
  );
});

describe('an instrumented [10, 20, 30]', () => {
  const source = listed([10, 20, 30]);

  test('is an array', () => {
    traceOf(source, (array) => {
      expect(Array.isArray(array)).toBe(true);
      expect(Object.getPrototypeOf(array)).toBe(Array.prototype);
      expect(Object.prototype.toString.call(array)).toBe('[object Array]');
    });
  });

  test.each([
    ['a descriptor', (array) => Object.getOwnPropertyDescriptor(array, 1), [1]],
    ['Reflect.get', (array) => Reflect.get(array, 2), [2]],
    ['at', (array) => array.at(-1), [2]],
    ['destructuring', ([first]) => first, [0]],
    ['an object that inherits from it', (array) => Object.create(array)[1], [1]],
    ['a proxy of its own', (array) => new Proxy(array, {})[1], [1]],
    ['a borrowed method', (array) => Array.prototype.includes.call(array, 20), [0, 1]],
    ['JSON', (array) => JSON.stringify(array), [0, 1, 2]],
    ['freezing', (array) => Object.freeze(array)[1], [0, 1, 2]],
    ['pop on a slice', (array) => array.slice(0, 2).pop(), [1]],
    ['length and slice, as no read', (array) => array.slice(1).length, []],
  ])('records %s', (_, act, indices) => {
    expect(indicesOf(traceOf(source, act))).toEqual(indices);
  });

  test('records an index that has no element', () => {
    const { reads } = traceOf(source, (array) => [array[3], array[-1], array[0.5]]);
    expect(reads).toEqual([3, -1, 0.5].map((index) => ({ index, missed: true })));
  });

  test('records a change to itself, but not one to a slice', () => {
    expect(traceOf(source, (array) => array.shift()).change).toEqual({ operation: 'shift' });
    expect(traceOf(source, (array) => array.slice().shift()).change).toBeUndefined();
  });

  test('stays cut off when the cut-off is caught', () => {
    const learnt = [];
    const trace = traceOf(
      source,
      (array) => {
        for (const at of [0, 1, 2, 0]) {
          try {
            learnt.push(array[at]);
          } catch {}
        }
      },
      1,
    );
    expect([learnt, trace.ending.kind]).toEqual([[10], 'cut-off']);
  });
});

test('an array of 2³² − 1 elements can be sliced and read at its far end', () => {
  const length = 2 ** 32 - 1;
  const trace = traceOf(evenFormula({ length, first: 0, step: 2 }), (array) =>
    expect(array.slice(2 ** 31).at(-1)).toBe(2 * (length - 1)),
  );
  expect(indicesOf(trace)).toEqual([length - 1]);
});

describe('a matrix', () => {
  const source = listed([2, 5, 9, 14, 21, 26]);
  const traceOfMatrix = (act) => traceOf(source, () => act(probeMatrix(source, 3)));

  test('gives its rows, their lengths and slices for free', () => {
    const trace = traceOfMatrix((matrix) => {
      expect([...matrix].map((row) => Array.isArray(row) && row.length)).toEqual([3, 3]);
      expect(matrix.slice(1)[0] === matrix.at(-1)).toBe(true);
    });
    expect(trace.reads).toEqual([]);
  });

  test('records an element by its place in the rows, end to end', () => {
    const trace = traceOfMatrix((matrix) => {
      expect([matrix[1][0], matrix[0].at(-1), matrix[1].slice(1)[1]]).toEqual([14, 9, 26]);
    });
    expect(indicesOf(trace)).toEqual([3, 2, 5]);
  });

  test('shows nothing of the next row past the end of one', () => {
    const trace = traceOfMatrix((matrix) => {
      expect([matrix[0][3], matrix[1][-1], matrix[2]]).toEqual([undefined, undefined, undefined]);
    });
    expect(indicesOf(trace)).toEqual([]);
  });

  test.each([
    ['its rows', (matrix) => matrix.reverse()],
    ['one row', (matrix) => matrix[1].pop()],
  ])('notices a change to %s', (_, change) => {
    expect(traceOfMatrix(change).change).toBeDefined();
  });
});
