import { printableLine } from '../../engine/text/printable.js';
import { grouped } from '../../engine/text/words.js';
import { type Colours, wrapped } from './terminal.js';

/** A title with its count, and an item a line. Nothing, for no items. */
export function listUnder(title: string, items: string[], colours: Colours): string[] {
  if (items.length === 0) return [];
  return [
    colours.bold(`${title} (${grouped(items.length)}):`),
    ...items.flatMap((item) => wrapped(printableLine(item), 4, '  ')),
  ];
}
