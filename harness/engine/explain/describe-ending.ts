import { sourceOf } from '../spec/source-of.js';
import { clipped } from '../text/words.js';
import type { Ending } from '../trace.js';

/** Words that complete "it …". */
export function describeEnding(ending: Ending): string {
  switch (ending.kind) {
    case 'returned':
      return `returned ${clipped(sourceOf(ending.value), 400)}`;
    case 'returned-odd':
      return `returned ${ending.what === 'error' ? `the error ${sourceOf(ending.text)}` : clipped(ending.text, 200)}`;
    case 'threw':
      return ending.name === ''
        ? `threw ${sourceOf(ending.message)}`
        : `threw ${ending.name}(${sourceOf(ending.message)})`;
    case 'cut-off':
      return 'was stopped';
    case 'halted':
      return (
        { memory: 'ran out of memory', slow: 'ran out of time', time: 'ran out of time' }[
          ending.reason as string
        ] ?? 'never ended'
      );
  }
}
