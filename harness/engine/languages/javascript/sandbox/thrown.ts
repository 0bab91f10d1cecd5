import type { Ending, Frame } from '../../../trace.js';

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
  const isAccident =
    /^(Type|Syntax|Internal)Error$/.test(name) ||
    (name === 'RangeError' && /^invalid /i.test(message));
  const isUnknown = name === 'ReferenceError';
  const [, standIn, global] = (isUnknown && LACKING.exec(message)) || [];
  const accident = isUnknown ? 'unknown-name' : isAccident ? 'other' : undefined;
  return { kind: 'threw', name, message, frames, accident, lacks: standIn ?? global };
}
