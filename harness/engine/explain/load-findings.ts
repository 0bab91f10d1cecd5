import type { LoadFault } from '../languages/load-fault.js';
import type { Finding } from '../results/result.js';
import { placeIn, type Trace } from '../trace.js';
import { explainEnding } from './diagnose-halts.js';

export function findingOfFault({ cause, message, hint, place }: LoadFault): Finding {
  return { code: 'does-not-load', severity: 'fail', cause, message, hint, ...place };
}

/** For a module whose top-level code threw, or never came to an end. */
export function findingOfLoading(trace: Trace): Finding {
  const { ending } = trace;
  const words = explainEnding(trace);
  const isHalt = ending.kind === 'halted';
  return {
    code: isHalt ? (ending.reason === 'memory' ? 'crashes' : 'never-ends') : 'does-not-load',
    severity: 'fail',
    cause: `${words.cause}-on-load`,
    message: `while the file loads, ${words.message}`,
    hint: 'Code outside the function, such as a trial call, runs when the file loads. Remove it or comment it out, and grade again.',
    ...('frames' in ending && placeIn(ending.frames)),
  };
}
