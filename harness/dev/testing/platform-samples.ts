import { known } from './solutions.js';

const passing = known('binary-search/accepted/closed-range.ts');

/** Text that some platform would act on: a workflow command, markup, controls and an entity. */
export const HOSTILE = '\n::error::forged\r</system-out>]]><b>&#27;&nope;\x1b[31m\0 100%';

/** Solutions to binary-search that every platform's output is checked on. */
export const SAMPLES = {
  passing,
  linear: known('binary-search/linear-scan/index-of.ts'),
  endless: known('binary-search/never-ends/loop-reads-nothing.ts'),
  chatty: passing.replace(
    /export function find.*\{/,
    (head) => `${head} for (let n = 0; n < 20; n++) console.log(${JSON.stringify(HOSTILE)}, '🙂');`,
  ),
  unparseable: known('binary-search/does-not-load/unclosed-bracket.ts'),
};

export const THROWS_HOSTILE = `export function find(array: number[]) {
  console.log(${JSON.stringify(HOSTILE)});
  throw new Error(${JSON.stringify(HOSTILE)} + array[0]);
}`;
