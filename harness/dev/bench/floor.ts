// What the searches cost with nothing of probemark around them.

import variant from '@jitl/quickjs-wasmfile-release-sync';
import { newQuickJSWASMModuleFromVariant } from 'quickjs-emscripten-core';
import { Script } from '../../engine/languages/javascript/script.js';
import { planFor } from '../../engine/searches/plan.js';
import { compileSubmission } from '../../load/solution/open-submission.js';
import { exercise } from './workloads.js';

const ROUNDS = 41;

type Call = [values: number[] | null, length: number, target: number];

/** Runs in QuickJS, from its text. A long array holds the even numbers. */
function searchAll(find: (array: unknown, target: number) => unknown, calls: Call[]): number {
  const reads: number[] = [];
  for (const [values, length, target] of calls) {
    const get = (_: unknown, key: string): number | undefined => {
      if (key === 'length') return length;
      reads.push(+key);
      return values ? values[+key] : 2 * +key;
    };
    try {
      find(new Proxy([], { get }), target);
    } catch {}
  }
  return reads.length;
}

/** The median seconds of one honest solution's searches, in bare QuickJS behind the simplest recording proxy. */
export async function floorSeconds(entry: string): Promise<number> {
  const { canonical, wider } = planFor(exercise);
  const calls = [...canonical, ...wider].flatMap(({ query, expected }, nth): Call[] => {
    if (!query) return [];
    const { array, target } = query;
    if (array.kind === 'listed')
      return [[array.values as number[], array.length, target as number]];
    const place =
      expected.kind === 'value' ? Number(expected.value) : ((nth * 7919) % array.length) + 0.5;
    return [[null, array.length, 2 * place]];
  });
  const compiled = await compileSubmission({ name: '', path: entry, entry, root: null }, exercise);
  if ('fault' in compiled) throw compiled.fault;
  const context = (await newQuickJSWASMModuleFromVariant(variant)).newContext();
  const [name] = Object.keys(exercise.functions);
  const setUp = `const module = { exports: {} }; (${Script.of(compiled.program).code})(module, module.exports); const calls = ${JSON.stringify(calls)};`;
  context.evalCode(`const __name = (f) => f; ${setUp} const searchAll = ${searchAll};`).unwrap();
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    context.evalCode(`searchAll(module.exports.${name}, calls)`).unwrap();
    return (performance.now() - start) / 1000;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1] as number;
}
