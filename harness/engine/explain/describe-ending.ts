import { spellingOf } from '../languages/names.js';
import type { Search } from '../searches/search.js';
import { clipped } from '../text/words.js';
import type { Ending } from '../trace.js';

/** Words that complete "it …". */
export function describeEnding(ending: Ending, search: Pick<Search, 'language'>): string {
  const spelling = spellingOf(search);
  switch (ending.kind) {
    case 'returned':
      return `returned ${clipped(spelling.value(ending.value), 400)}`;
    case 'returned-odd':
      return `returned ${ending.what === 'error' ? `the error ${spelling.value(ending.text)}` : clipped(ending.text, 200)}`;
    case 'threw':
      return spelling.raised(ending.name, ending.message);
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

/** Equal for two calls that ended alike. */
export function keyOfEnding(ending: Ending): string {
  return describeEnding(ending, {});
}
