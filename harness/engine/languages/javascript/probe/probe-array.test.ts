import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nodeHost } from '../../../../load/host/node-host.js';
import { Detail } from '../../../runner.js';
import { evenFormula } from '../../../searches/formula.js';
import { Script } from '../script.js';

const SEEDED = { seed: 20, numRuns: 1500 };
const listed = (values) => ({ kind: 'listed', length: values.length, values });
const ORIGIN = { host: nodeHost, entry: 'act.js', placeOf: () => ({}) };

/** Calls `act` in QuickJS, from its text, once for each list of arguments. */
async function tracesOf(act, calls, probeLimit = 1000) {
  const script = new Script(`(function (module) { module.exports.act = ${act} })`, ORIGIN);
  const sandbox = script.open({ functions: { act: [] } }, 1);
  const searches = calls.map((args) => ({
    name: 'act',
    args,
    query: { array: args[0].source },
    probeLimit,
  }));
  const traces = [];
  while (traces.length < calls.length)
    traces.push(...(await sandbox.run(searches, traces.length, Detail.quiet)));
  sandbox.close();
  return traces;
}

const arrayOf = (source) => ({ kind: 'array', source });
const given = (value) => ({ kind: 'value', value });
const traceOf = async (source, act, probeLimit) =>
  (await tracesOf(act, [[arrayOf(source)]], probeLimit))[0];
const indicesOf = ({ reads }) => reads.filter(({ missed }) => !missed).map(({ index }) => index);

const index = fc.oneof(
  { arbitrary: fc.integer({ min: -14, max: 14 }), weight: 6 },
  // As source, which is how a step reaches the sandbox.
  fc.constantFrom('undefined', 'null', 'NaN', 1.5, -0.5, '"2"', '"02"', 'Infinity', '-Infinity'),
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
  const outcomes = script.map(([on, operate, ...args]) => {
    try {
      const outcome = operate(arrays[on % arrays.length], ...args);
      if (`${operate}`.includes('lice')) arrays.push(outcome);
      return plain(outcome);
    } catch (error) {
      return error.name;
    }
  });
  const state = arrays.map((array) => [array.length, plain(array)]);
  return JSON.stringify([outcomes, state], (_, value) => (value === undefined ? 'none' : value));
}

test('the array and its slices behave as real arrays do, under random operations', async () => {
  const samples = fc.sample(fc.tuple(fc.array(fc.nat(14), { maxLength: 12 }), steps), SEEDED);
  const sourceOf = ({ on, call: [name, ...args] }) => `[${on}, ${operations[name][0]}, ${args}]`;
  const calls = samples.map(([values, script]) => [
    arrayOf(listed(values)),
    given(values),
    given(`[${script.map(sourceOf)}]`),
  ]);
  const both = `(probed, real, script) => [probed, real].map((array) => (${play})(array, eval(script)))`;
  for (const [nth, { ending }] of (await tracesOf(both, calls)).entries()) {
    const [probed, real] = ending.value;
    expect(probed, JSON.stringify(samples[nth])).toBe(real);
  }
});

test("a read through slices of slices is recorded once, in the original's indices", async () => {
  const values = Array.from({ length: 40 }, (_, i) => i);
  const cuts = fc.array(fc.tuple(fc.nat(6), fc.integer({ min: -6, max: -1 })), { maxLength: 3 });
  const samples = fc.sample(fc.tuple(cuts, fc.nat(3)), SEEDED);
  const read = (array, bounds, at) => bounds.reduce((part, cut) => part.slice(...cut), array)[at];
  const calls = samples.map((sample) => [arrayOf(listed(values)), ...sample.map(given)]);
  expect((await tracesOf(read, calls)).map(indicesOf)).toEqual(
    samples.map((sample) => [read(values, ...sample)]),
  );
});

describe('an instrumented [10, 20, 30]', () => {
  const source = listed([10, 20, 30]);

  test('is an array', async () => {
    const { ending } = await traceOf(source, (array) => [
      Array.isArray(array),
      Object.getPrototypeOf(array) === Array.prototype,
      Object.prototype.toString.call(array),
    ]);
    expect(ending.value).toEqual([true, true, '[object Array]']);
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
    ['a key that only looks like an index', (array) => [array['01'], array['1.0'], array['١']], []],
    ['a read that is repeated after a miss', (array) => [array[1], array[7], array[1]], [1, 1]],
  ])('records %s', async (_, act, indices) => {
    expect(indicesOf(await traceOf(source, act))).toEqual(indices);
  });

  test('records an index that has no element', async () => {
    const { reads } = await traceOf(source, (array) => [array[3], array[-1], array[0.5]]);
    expect(reads).toEqual([3, -1, 0.5].map((index) => ({ index, missed: true })));
  });

  test('records a change to itself, but not one to a slice', async () => {
    expect((await traceOf(source, (array) => array.shift())).change).toEqual({
      operation: 'shift',
    });
    expect((await traceOf(source, (array) => array.slice().shift())).change).toBeUndefined();
  });

  test('stays cut off when the cut-off is caught', async () => {
    const readAll = (array) => {
      globalThis.learnt ??= [];
      for (const at of array.length > 0 ? [0, 1, 2, 0] : []) {
        try {
          globalThis.learnt.push(array[at]);
        } catch {}
      }
      return globalThis.learnt;
    };
    const [first, next] = await tracesOf(readAll, [[arrayOf(source)], [arrayOf(listed([]))]], 1);
    expect([first.ending.kind, next.ending.value]).toEqual(['cut-off', [10]]);
  });

  test('is still recorded when it is kept and read in a later call', async () => {
    const readFirst = (array) => {
      globalThis.kept ??= array;
      return globalThis.kept[1];
    };
    const [, later] = await tracesOf(readFirst, [[arrayOf(source)], [arrayOf(listed([1, 2]))]]);
    expect([later.ending.value, indicesOf(later)]).toEqual([20, [1]]);
  });
});

test('an array of 2³² − 1 elements can be sliced and read at its far end', async () => {
  const length = 2 ** 32 - 1;
  const trace = await traceOf(evenFormula({ length, first: 0, step: 2 }), (array) => [
    array.slice(2 ** 31).at(-1),
    array[array.length - 2],
  ]);
  expect(trace.ending.value).toEqual([2 * (length - 1), 2 * (length - 2)]);
  expect(indicesOf(trace)).toEqual([length - 1, length - 2]);
});

describe('a matrix', () => {
  const matrix = { kind: 'matrix', source: listed([2, 5, 9, 14, 21, 26]), columns: 3 };
  const traceOfMatrix = async (act) => (await tracesOf(act, [[matrix]]))[0];

  test('gives its rows, their lengths and slices for free', async () => {
    const { ending, reads } = await traceOfMatrix((rows) => [
      [...rows].map((row) => Array.isArray(row) && row.length),
      rows.slice(1)[0] === rows.at(-1),
    ]);
    expect([ending.value, reads]).toEqual([[[3, 3], true], []]);
  });

  test('records an element by its place in the rows, end to end', async () => {
    const trace = await traceOfMatrix((rows) => [rows[1][0], rows[0].at(-1), rows[1].slice(1)[1]]);
    expect(trace.ending.value).toEqual([14, 9, 26]);
    expect(indicesOf(trace)).toEqual([3, 2, 5]);
  });

  test('shows nothing of the next row past the end of one', async () => {
    const trace = await traceOfMatrix((rows) => [rows[0][3], rows[1][-1], rows[2]].map(String));
    expect(trace.ending.value).toEqual(['undefined', 'undefined', 'undefined']);
    expect(indicesOf(trace)).toEqual([]);
  });

  test.each([
    ['its rows', (rows) => rows.reverse()],
    ['one row', (rows) => rows[1].pop()],
  ])('notices a change to %s', async (_, change) => {
    expect((await traceOfMatrix(change)).change).toBeDefined();
  });
});

describe('a method that is taken from the array', () => {
  const givesOn = async (act) => (await traceOf(listed([1, 2, 3]), act)).ending.value;

  test('suits any other object, a proxy that looks like a view too', async () => {
    const act = (array) => {
      const lookalike = new Proxy([7, 8], { source: 0, start: 0, length: 3, mode: 0 });
      return [[4, 5], lookalike, 'ab'].map((other) => array.at.call(other, -1));
    };
    expect(await givesOn(act)).toEqual([5, 8, 'b']);
  });

  test('takes any number of arguments', async () => {
    const act = (array) => {
      array.splice(1, 0, ...Array(300).fill(1));
      return array.length;
    };
    expect(await givesOn(act)).toBe(303);
  });

  test("is hidden by a property of the array's own", async () => {
    const act = (array) => Object.assign(array, { slice: () => 'own' }).slice(1);
    expect(await givesOn(act)).toBe('own');
  });
});

test('throws that differ are told apart, however often each repeats', async () => {
  const act = (_, nth) => {
    throw [new Error('a'), new RangeError('a'), 'a', new Error('b')][nth];
  };
  const order = [0, 0, 1, 1, 2, 2, 0, 3, 3];
  const traces = await tracesOf(
    act,
    order.map((nth) => [arrayOf(listed([1])), given(nth)]),
  );
  expect(traces.map(({ ending }) => `${ending.name} ${ending.message}`)).toEqual(
    order.map((nth) => ['Error a', 'RangeError a', ' a', 'Error b'][nth]),
  );
});
