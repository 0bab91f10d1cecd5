import type { Program } from '../../engine/compile/compile.js';
import { wrapProgram } from '../../engine/compile/wrap-program.js';
import type { Place } from '../../engine/results/result.js';
import { ask } from './ask-program.js';
import { functionNameOf, type Kata } from './kata-exercise.js';

export interface ExportedFunction {
  /** As a reader would point to it: `chop`, `default`, `techniques.loop`. */
  name: string;
  /** As a stack would show it. */
  ownName: string;
  parameters: number;
  place: Place;
  /** The same program, exporting only this function, under the name that the exercise calls. */
  program: Program;
}

type Callable = ((...args: unknown[]) => unknown) & { lineNumber?: number; columnNumber?: number };
type Listed = [name: string, ownName: string, parameters: number, line: number, column: number];
type Found = { listed: Listed; bound: Callable };

/** Runs in the sandbox, where it arrives as text: it may use nothing from outside itself. */
function functionsIn(exported: unknown, wanted: string): Found[] {
  const MOST = 50;
  const found = new Map<Callable, Found>();
  const visit = (holder: unknown, prefix: string, depth: number): void => {
    if (Object(holder) !== holder) return;
    // The wanted name goes first, so that it prevails over an alias. It may be an inherited method.
    const keys = [wanted, ...Object.keys(holder as object).slice(0, MOST)];
    const entries = keys.map((key) => [key, (holder as Record<string, Callable>)[key]] as const);
    for (const [key, value] of entries) {
      if (typeof value !== 'function' || found.has(value)) continue;
      const isClass = Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
      if (isClass) continue;
      const { name, length, lineNumber = 0, columnNumber = 0 } = value;
      const listed: Listed = [prefix + key, `${name}`, length, lineNumber, columnNumber];
      found.set(value, { listed, bound: value.bind(holder) });
    }
    for (const [key, value] of depth > 0 ? entries : [])
      visit(value, key === 'default' ? prefix : `${prefix}${key}.`, depth - 1);
  };
  visit(typeof exported === 'function' ? { default: exported } : exported, '', 1);
  return [...found.values()].slice(0, MOST);
}

function isListed(value: unknown): value is Listed {
  const types = Array.isArray(value) && value.map((part) => typeof part).join();
  return types === 'string,string,number,number,number';
}

/** Each function exported alone, or in an object or array. Undefined if the program does not load. */
export async function exportedFunctions(
  program: Program,
  kata: Kata,
): Promise<ExportedFunction[] | undefined> {
  const wanted = JSON.stringify(functionNameOf(kata));
  const all = `(${functionsIn})(exported, ${wanted})`;
  const listing = wrapProgram(program, '', `{ask: () => ${all}.map(({listed}) => listed)}`);
  const [answer] = await ask(listing, kata, [null]);
  if (!Array.isArray(answer) || !answer.every(isListed)) return undefined;
  return (answer as Listed[]).map(([name, ownName, parameters, line, column], nth) => ({
    name,
    ownName,
    parameters,
    place: program.placeOf(line, column),
    program: wrapProgram(program, '', `{${wanted}: ${all}[${nth}].bound}`),
  }));
}
