import type { Judged, Watched } from '../judge/judge-search.js';
import { MEMORY_LIMIT } from '../languages/allowance.js';
import { describeBytes } from '../limits.js';
import type { HaltCause } from '../results/cause.js';
import { widthOf } from '../results/window-width.js';
import { describeCall } from '../searches/describe.js';
import { candidatesOf } from '../searches/need.js';
import { clipped } from '../text/words.js';
import { type Ending, type Halt, isRecursing, type Trace } from '../trace.js';
import { describeEnding } from './describe-ending.js';
import { caveatOf, type Explanation, placeOfEnding } from './diagnosis.js';

type HaltWords = Explanation & { cause: HaltCause };

/** On an array longer than this, a loop that does end can still outlast its allowance. */
const LONG = 200;

const TOO_MANY_STEPS: HaltWords = {
  cause: 'too-slow',
  message: 'on long arrays it takes far too many steps',
  hint: 'Look for work that grows with the size of the input, even if it reads no element.',
};

/** The indices that the end of the trace keeps going back to. */
function cycleOf({ reads }: Watched): number[] {
  const repeats = reads.slice(-12).filter(({ kind }) => kind === 'again');
  const indices = repeats.length >= 8 ? repeats : reads.slice(-1);
  return [...new Set(indices.map(({ index }) => index))].sort((a, b) => a - b);
}

function stuckOn(watched: Watched): string {
  const { lo, hi, reads } = watched;
  const [first, second] = cycleOf(watched);
  if (watched.kind.watches === 'predicate')
    return `it keeps asking about ${second === undefined ? first : 'the same numbers'}`;
  if (reads.at(-1)?.kind === 'no-element')
    return 'it keeps reading outside the array, where there is no element';
  const again = second === undefined ? `index ${first}` : 'the same indices';
  if (widthOf(watched) === 0) return `no candidate is left, but it keeps reading ${again}`;
  return `it keeps reading ${again}, while the candidates left are ${lo}..${hi}`;
}

function endlessWords(trace: Trace, watched: Watched | undefined, reason: Halt): HaltWords {
  const isStuckReading = watched !== undefined && trace.readCount > 200;
  if (isRecursing(trace.ending)) {
    return {
      cause: 'endless-recursion',
      message: `endless recursion${isStuckReading ? `: ${stuckOn(watched)}` : ', or data nested too deep'}`,
      hint: 'Each call must get a smaller window than the one before, and an empty window must end the search.',
    };
  }
  if (reason === 'slow') {
    return {
      cause: 'too-slow',
      message: 'the calls together take far too long',
      hint: 'Look for work that grows with the size of the input, even if it reads no element.',
    };
  }
  if (reason === 'time') {
    return {
      cause: 'stuck-in-built-in',
      message: 'it runs for too long inside a built-in',
      hint: 'Look for a built-in that is called on something huge, or called again and again without end.',
    };
  }
  if (isStuckReading) {
    return {
      cause: 'stuck-window',
      message: `${candidatesOf(watched.query) > LONG ? 'it was stopped' : 'it never ends'}: ${stuckOn(watched)}`,
      hint: 'Follow the last two passes by hand. Does every pass make the window smaller, and does the loop end when nothing is left?',
    };
  }
  return {
    cause: 'endless-loop',
    message: watched
      ? 'it never ends: a loop runs on, and reads no more of what it was given'
      : 'it takes far too many steps, and may never end',
    hint: `What in the loop changes the variables that its condition tests?${watched ? '' : ' If it does end, look for a way that needs fewer passes.'}`,
  };
}

function crashWords(ending: Ending): HaltWords {
  if (ending.kind !== 'threw') {
    return {
      cause: 'out-of-memory',
      message: `it runs out of memory: the limit is ${describeBytes(MEMORY_LIMIT)}`,
      hint: 'Look for an array or a string that grows without end, or that is as long as the input.',
    };
  }
  if (ending.lacks !== undefined) {
    return {
      cause: 'not-in-sandbox',
      message: `it uses \`${clipped(ending.lacks, 80)}\`, which the grader lacks`,
      hint: 'That need not be a mistake, but the search cannot be graded with it. In the grader, a function gets its arguments, gives its answer, and may print.',
    };
  }
  const what = ending.name === '' ? ending.message : `${ending.name}: ${ending.message}`;
  return {
    cause: 'unexpected-throw',
    message: `it stops with an error: ${clipped(what, 200)}`,
    hint: 'Follow the example by hand to this line, and print the values that it uses.',
  };
}

/** The words for code that crashed or never ended. */
export function explainEnding(trace: Trace, watched?: Watched): HaltWords {
  const { ending } = trace;
  const isEndless = ending.kind === 'halted' && ending.reason !== 'memory';
  return isEndless ? endlessWords(trace, watched, ending.reason) : crashWords(ending);
}

/** Shorter arrays all ended, or they would be the example. So this search may well end too, in time. */
export function isOnlySlow({ trace: { ending }, watched }: Judged): boolean {
  const isLong = watched !== undefined && candidatesOf(watched.query) > LONG;
  return ending.kind === 'halted' && isLong && /^(steps|stalled)$/.test(ending.reason);
}

export function explainHalt(replay: Judged): Explanation {
  const { search, trace, watched } = replay;
  const isSlow = isOnlySlow(replay);
  const detail = `${describeCall(search)} ${isSlow ? 'was stopped' : describeEnding(trace.ending, search)}.${caveatOf(replay)}`;
  return {
    ...(isSlow && trace.readCount <= 200 ? TOO_MANY_STEPS : explainEnding(trace, watched)),
    detail,
    ...placeOfEnding(replay),
    ...(trace.ending.kind === 'threw' && { names: 'line' }),
  };
}
