import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../../dev/testing/scratch.js';
import { known } from '../../../dev/testing/solutions.js';
import { compileSubmission } from '../../../load/solution/open-submission.js';
import { shippedTrack } from '../../../load/track/track.js';
import { kataOf } from '../kata-exercise.js';
import { identify } from './identify.js';

const kata = kataOf(shippedTrack);

async function techniqueOf(source) {
  const root = scratch({ 'a.ts': source });
  const compiled = await compileSubmission(
    { name: 'a', path: 'a', entry: join(root, 'a.ts'), root },
    kata,
  );
  return identify(compiled.program, kata);
}

/** A `chop` whose body has the target `t`, the array `a`, and the bounds `lo` and `hi`. */
const chop = (body) => `export function chop(t, a) { let lo = 0, hi = a.length - 1; ${body} }`;
const PROBE = 'const m = (lo + hi) >> 1; if (a[m] === t) return m;';
const OPENING = `if (lo > hi) return -1; ${PROBE}`;
const MOVE = 'if (a[m] < t) lo = m + 1; else hi = m - 1;';
const LOOP = `while (lo <= hi) { ${PROBE} ${MOVE} } return -1;`;
const DESCEND = 'a[m] < t ? go(m + 1, hi) : go(lo, m - 1)';

test.each([
  ['accepted/loop.ts', 'loop'],
  ['accepted/recursion.ts', 'recursion'],
  ['accepted/first-element-every-call.ts', 'recursion'],
  ['accepted/slices.ts', 'slices'],
  ['accepted/looping-slices.ts', 'slices'],
  ['accepted/continuations.ts', 'continuations'],
  ['accepted/trampoline.ts', 'continuations'],
  ['accepted/generator.ts', 'generator'],
  ['accepted/narrowing-object.ts', 'object'],
  ['accepted/lazy-tree.ts', 'object'],
  ['accepted/strides.ts', 'strides'],
  ['accepted/fold.ts', 'fold'],
  ['linear-scan/both-halves.ts', 'recursion'],
  ['linear-scan/sorts-first.ts', 'loop'],
  ['never-ends/slice-does-not-shrink.ts', 'slices'],
  ['wrong-answer/swapped-arguments.ts', 'loop'],
])('the known solution %s runs as %s', async (path, technique) => {
  expect(await techniqueOf(known(`karate-chop/${path}`))).toBe(technique);
});

test.each(
  Object.entries({
    'a curried comparison': `const below = (a) => (i) => (t) => a[i] < t;
      while (lo <= hi) { ${PROBE} if (below(a)(m)(t)) lo = m + 1; else hi = m - 1; } return -1;`,
    'its body in an inner function': `const step = () => { ${OPENING} ${MOVE} };
      for (;;) { const answer = step(); if (answer !== undefined) return answer; }`,
    'its bounds in the fields of a class': `return new (class {
      lo = lo; hi = hi; count = 0;
      below(m) { this.count += 1; return a[m] < t; }
      find() {
        while (this.lo <= this.hi) {
          const { lo, hi } = this; ${PROBE}
          if (this.below(m)) this.lo = m + 1; else this.hi = m - 1;
        }
        return -1;
      }
    })().find();`,
    'a copy, and slices that are only logged': `a = a.slice();
      while (lo <= hi) { console.log(a.slice(lo, hi)); ${PROBE} ${MOVE} } return -1;`,
    'a generator that only counts': `function* count() { for (let i = 0; ; i++) yield i; }
      for (const _ of count()) { ${OPENING} ${MOVE} }`,
    'a generator around it': `return (function* () { ${LOOP} })().next().value;`,
    'a callback for the answer': `const run = (k) => k((() => { ${LOOP} })()); return run((i) => i);`,
    'a table of moves': `while (lo <= hi) { ${PROBE}
      ({ true: () => (lo = m + 1), false: () => (hi = m - 1) })[a[m] < t](); } return -1;`,
    'a base and a size': `for (let n = a.length; n > 1; n -= n >> 1) if (a[lo + (n >> 1)] <= t) lo += n >> 1;
      return a[lo] === t ? lo : -1;`,
    'an optional chain': `const none = null; none?.a.at(0)[1].b(); ${LOOP}`,
    'a window that sticks': `for (;;) { ${PROBE} if (a[m] < t) lo = m; else hi = m; }`,
    'a midpoint that is never rounded': `while (lo <= hi) { const m = (lo + hi + 1) / 2; ${MOVE} }`,
  }),
)('a loop with %s is still a loop', async (_, body) => {
  expect(await techniqueOf(chop(body))).toBe('loop');
});

test.each(
  Object.entries({
    currying: `const go = (lo) => (hi) => { ${OPENING} return a[m] < t ? go(m + 1)(hi) : go(lo)(m - 1); };
      return go(lo)(hi);`,
    'a comparator passed down': `const go = (lo, hi, below) => { ${OPENING}
      return below(a[m]) ? go(m + 1, hi, below) : go(lo, m - 1, below); };
      return go(lo, hi, (element) => element < t);`,
    'a fixed-point combinator': `const fix = (f) => f((...args) => fix(f)(...args));
      return fix((go) => (lo, hi) => { ${OPENING} return ${DESCEND}; })(lo, hi);`,
    'an object to hold it': `return { go(lo, hi) { ${OPENING}
      return a[m] < t ? this.go(m + 1, hi) : this.go(lo, m - 1); } }.go(lo, hi);`,
    'shared bounds': `const go = () => { ${OPENING} ${MOVE} return go(); }; return go();`,
    'no base case': `const go = (lo, hi) => { ${PROBE} return ${DESCEND}; }; return go(lo, hi);`,
  }),
)('a recursion with %s is still a recursion', async (_, body) => {
  expect(await techniqueOf(chop(body))).toBe('recursion');
});

test.each([
  [
    'a continuation for each branch',
    'continuations',
    `const branch = (x, below, above) => (x < t ? below() : above());
     const go = (lo, hi) => { ${OPENING} return branch(a[m], () => go(m + 1, hi), () => go(lo, m - 1)); };
     return go(lo, hi);`,
  ],
  [
    'a continuation that carries the offset of a slice',
    'continuations',
    `const go = (a, k) => { const m = a.length >> 1;
       if (a.length === 0) return -1;
       if (a[m] === t) return k(m);
       return a[m] < t ? go(a.slice(m + 1), (i) => k(i + m + 1)) : go(a.slice(0, m), k); };
     return go(a, (i) => i);`,
  ],
  [
    'a trampoline that is driven by recursion',
    'continuations',
    `const go = (lo, hi) => () => { ${OPENING} return ${DESCEND}; };
     const run = (next) => (typeof next === 'function' ? run(next()) : next);
     return run(go(lo, hi));`,
  ],
  [
    'a generator that delegates to itself',
    'generator',
    `function* go(lo, hi) { if (lo > hi) return; const m = (lo + hi) >> 1; yield m; yield* ${DESCEND}; }
     return [...go(lo, hi)].find((m) => a[m] === t) ?? -1;`,
  ],
  [
    'a closure that keeps its own bounds',
    'object',
    `const step = ((lo, hi) => () => { ${OPENING} ${MOVE} })(lo, hi);
     for (;;) { const answer = step(); if (answer !== undefined) return answer; }`,
  ],
  [
    'a window that returns a narrower one',
    'object',
    `const span = (lo, hi, m = (lo + hi) >> 1) =>
       lo <= hi && { m, upper: () => span(m + 1, hi), lower: () => span(lo, m - 1) };
     for (let s = span(lo, hi); s; s = a[s.m] < t ? s.upper() : s.lower()) if (a[s.m] === t) return s.m;
     return -1;`,
  ],
  [
    'a recursion on powers of two',
    'strides',
    `const go = (i, bit) => (bit < 1 ? i : go(a[i + bit] <= t ? i + bit : i, bit / 2));
     return a[go(0, 2 ** 17)] === t ? go(0, 2 ** 17) : -1;`,
  ],
  [
    'a jump that is repeated until it overshoots',
    'strides',
    `for (let jump = a.length >> 1; jump >= 1; jump >>= 1) while (a[lo + jump] <= t) lo += jump;
     return a[lo] === t ? lo : -1;`,
  ],
])('%s runs as %s', async (_, technique, body) => {
  expect(await techniqueOf(chop(body))).toBe(technique);
});

test.each([
  ['leaves the search to a built-in', 'return a.indexOf(t);'],
  ['spins without comparing anything', 'for (;;) try { while (true); } catch {}'],
  ['breaks the built-ins', `JSON.stringify = () => '['; ${LOOP}`],
])('a solution that %s has no technique', async (_, body) => {
  expect(await techniqueOf(chop(body))).toBeUndefined();
});
