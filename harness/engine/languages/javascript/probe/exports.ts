import {
  apply,
  getOwnPropertyDescriptor,
  isArray,
  isObject,
  keys,
  ownKeys,
  quote,
} from './intrinsics.js';

export type Callable = (...args: unknown[]) => unknown;

interface Method {
  holder: unknown;
  callable: Callable;
}

const { toString: functionToString } = Function.prototype;
const { includes } = String.prototype;

/** As esbuild prints it, a statement of the function's own body is indented by two spaces. */
function onlySetsFields(callable: unknown): boolean {
  const text = apply(functionToString, callable, []);
  const has = (opening: string): boolean => apply(includes, text, [`\n  ${opening}`]);
  return has('this.') && !has('return') && !has('throw ') && !has('while ') && !has('for ');
}

function kindOf(value: unknown): 'function' | 'class' | 'value' {
  if (typeof value !== 'function') return 'value';
  const prototype = getOwnPropertyDescriptor(value, 'prototype');
  const hasMethods = isObject(prototype?.value) && ownKeys(prototype.value).length > 1;
  // An old-style constructor may have nothing on its prototype: it sets fields, and returns nothing.
  const isConstructor = prototype !== undefined && onlySetsFields(value);
  return prototype && (!prototype.writable || hasMethods || isConstructor) ? 'class' : 'function';
}

/** The function exported as `name`: by itself, on a default export, or as the only default. */
export function findExport(
  exported: unknown,
  name: string,
  isOnlyFunction: boolean,
): Method | null {
  if (!isObject(exported)) return null;
  const fallback = exported.default;
  const holders = [exported, fallback];
  for (let i = 0; i < holders.length; i++) {
    const holder = holders[i];
    // An array has a `find` of its own.
    const callable = isObject(holder) && !isArray(holder) ? holder[name] : undefined;
    if (kindOf(callable) === 'function') return { holder, callable: callable as Callable };
  }
  const whole = typeof exported === 'function' ? exported : fallback;
  const fits = isOnlyFunction && kindOf(whole) === 'function';
  return fits ? { holder: undefined, callable: whole as Callable } : null;
}

/** The JSON of a `WireExport`. */
export function describeExport(name: string, value: unknown): string {
  const { lineNumber = 0, columnNumber = 0 } = (typeof value === 'function' ? value : {}) as Record<
    string,
    number
  >;
  return `[${quote(name)},"${kindOf(value)}",${+lineNumber | 0},${+columnNumber | 0}]`;
}

/** The JSON of every export's `WireExport`, under the name that the student gave it. */
export function describeExports(exported: unknown): string {
  if (typeof exported === 'function') return describeExport(`${exported.name}`, exported);
  if (!isObject(exported)) return '';
  const names = keys(exported);
  let json = '';
  for (let i = 0; i < names.length && i < 50; i++) {
    const name = names[i] as string;
    const value = exported[name];
    const shown = name === 'default' && typeof value === 'function' ? `${value.name}` : name;
    json += `${i > 0 ? ',' : ''}${describeExport(shown, value)}`;
  }
  return json;
}
