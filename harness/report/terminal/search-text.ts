import type { Example } from '../../engine/results/result.js';
import { printableLine } from '../../engine/text/printable.js';
import { count, enough } from '../../engine/text/words.js';
import { pictureOf } from './picture.js';
import { type Colours, wrapped } from './terminal.js';

function praise({ search }: Example): string {
  if (!search) return 'The answer is right.';
  return `The answer is right, after ${count(search.probes, 'probe')}; ${enough(search.optimal)}.`;
}

/** One search in full: every read, with the solution's own logs between them. */
export function searchText(
  example: Example,
  failure: string | undefined,
  colours: Colours,
): string {
  const symbol = failure === undefined ? colours.green('✓') : colours.red('✗');
  const blocks = [
    wrapped(printableLine(`${example.call} ${example.actual}`), 0),
    pictureOf(example, colours, true),
    wrapped(printableLine(failure ?? praise(example)), 2, `${symbol} `),
  ];
  const drawn = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${drawn.join('\n\n')}\n`;
}
