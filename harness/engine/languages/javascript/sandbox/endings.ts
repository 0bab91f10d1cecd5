import type { Value } from '../../../spec/value.js';
import type { Ending, Frame } from '../../../trace.js';
import type { Encoded } from '../probe/protocol.js';

/** Globals of Node or of a browser that have no stand-in. */
const GLOBALS =
  'require|Intl|Buffer|fetch|URL|URLSearchParams|TextEncoder|TextDecoder|atob|btoa|crypto|Atomics|WebAssembly|AbortController|Event|EventTarget|Blob|PerformanceObserver|navigator|window|document|prompt|alert|Deno|Bun';
const LACKING = new RegExp(`^(?:the grader lacks (.+)|'?(${GLOBALS})'? is not defined)`);

/** What a throw means in JavaScript: a limit that was reached, an accident, or the solution's own. */
export function endingOfThrow(name: string, message: string, frames: Frame[]): Ending {
  if (name === 'InternalError' && message === 'stack overflow')
    return { kind: 'halted', reason: 'recursion', frames };
  if (name === 'InternalError' && /^(out of memory|string too long)/.test(message))
    return { kind: 'halted', reason: 'memory', frames };
  const thrown = { kind: 'threw', name, message, frames } as const;
  if (name === 'ReferenceError') {
    const [, standIn, global] = LACKING.exec(message) ?? [];
    const lacks = standIn ?? global;
    return { ...thrown, accident: 'unknown-name', ...(lacks !== undefined && { lacks }) };
  }
  const isAccident =
    /^(Type|Syntax|Internal)Error$/.test(name) ||
    (name === 'RangeError' && /^invalid /i.test(message));
  return isAccident ? { ...thrown, accident: 'other' } : thrown;
}

export function endingOfReturn(encoded: Encoded): Ending {
  let odd: Ending | undefined;
  const decode = (part: Encoded): Value => {
    if (part === null || typeof part !== 'object') return part;
    if (Array.isArray(part)) return part.map(decode);
    if (part.kind === 'object')
      return Object.fromEntries(part.entries.map(([key, item]) => [key, decode(item)]));
    if (part.kind === 'bigint') return BigInt(part.text);
    odd ??=
      part === encoded
        ? {
            kind: 'returned-odd',
            what: part.text === 'undefined' ? 'nothing' : part.kind,
            text: part.text,
          }
        : { kind: 'returned-odd', what: 'other', text: `a value that holds ${part.text}` };
    return null;
  };
  const value = decode(encoded);
  return odd ?? { kind: 'returned', value };
}
