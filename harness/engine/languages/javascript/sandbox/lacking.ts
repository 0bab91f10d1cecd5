import type { Explanation } from '../../../explain/diagnosis.js';
import { clipped } from '../../../text/words.js';
import type { Ending } from '../../../trace.js';

/** Globals of Node or of a browser that have no stand-in. */
const GLOBALS =
  'require|Intl|Buffer|fetch|URL|URLSearchParams|TextEncoder|TextDecoder|atob|btoa|crypto|Atomics|WebAssembly|AbortController|Event|EventTarget|Blob|PerformanceObserver|navigator|window|document|prompt|alert|Deno|Bun';
const LACKING = new RegExp(`^(?:the grader lacks (.+)|'?(${GLOBALS})'? is not defined)`);

/** The words for a throw that is the grader's doing, and not the student's. */
export function explainLack(ending: Ending): Explanation | undefined {
  const isReference = ending.kind === 'threw' && ending.name === 'ReferenceError';
  const [, standIn, global] = (isReference && LACKING.exec(ending.message)) || [];
  const name = standIn ?? global;
  if (name === undefined) return undefined;
  return {
    cause: 'not-in-sandbox',
    message: `it uses \`${clipped(name, 80)}\`, which the grader lacks`,
    hint: 'That need not be a mistake, but the search cannot be graded with it. In the grader, a function gets its arguments, returns or throws, and may print.',
  };
}
