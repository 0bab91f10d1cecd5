// Code in this folder shares a realm with the solution, which may replace any built-in or plant
// getters on any prototype. So it calls only what is captured here, before the solution loads. It
// also avoids whatever consults a prototype: for…of, spread, array destructuring, absent keys.

export const {
  apply,
  defineProperty,
  deleteProperty,
  get,
  getOwnPropertyDescriptor,
  getPrototypeOf,
  has,
  ownKeys,
  preventExtensions,
  set,
} = Reflect;
export const { parse: parseJson, stringify: quote } = JSON;
export const { floor, imul, min, trunc } = Math;
export const { create, hasOwn, keys } = Object;
export const { isArray } = Array;
export const NativeProxy = Proxy;
export const NativeError = Error;
export const nativeBigInt = BigInt;
export const nativeString = String;

const { slice } = String.prototype;
const { bind } = Function.prototype;
const inPrototypeChain = Object.prototype.isPrototypeOf;

export function bound<F>(callable: F, holder: unknown): F {
  return apply(bind, callable, [holder]);
}

export function substring(text: string, start: number, end?: number): string {
  return apply(slice, text, [start, end]);
}

/** `instanceof`, which a solution could redefine. */
export function inherits(value: unknown, prototype: object): boolean {
  return apply(inPrototypeChain, prototype, [value]);
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** An object with no prototype. */
export function bare<T extends object>(fields: T): T {
  return { __proto__: null, ...fields };
}
