import picocolors from 'picocolors';
import wrapAnsi from 'wrap-ansi';
import { printableLine } from '../../engine/text/printable.js';
import { grouped } from '../../engine/text/words.js';

export const COLUMNS = 80;

export type Colours = ReturnType<typeof picocolors.createColors>;

export const PLAIN: Colours = picocolors.createColors(false);

/** Colour is for a person at a terminal who has not turned it off. */
export function coloursFor(stream: { isTTY?: boolean }): Colours {
  const { NO_COLOR, TERM } = process.env;
  return picocolors.createColors(stream.isTTY === true && !NO_COLOR && TERM !== 'dumb');
}

/** Lines of at most 80 columns. The first starts with `lead`, and the rest with `indent` spaces. */
export function wrapped(text: string, indent: number, lead: string = ' '.repeat(indent)): string[] {
  const width = COLUMNS - indent;
  const lines =
    text.length <= width && /^[ -~]*$/.test(text)
      ? [text]
      : wrapAnsi(text, width, { hard: true }).split('\n');
  return lines.map((line, nth) => (nth === 0 ? lead : ' '.repeat(indent)) + line);
}

/** A title with its count, and an item a line. Nothing, for no items. */
export function listUnder(title: string, items: string[], colours: Colours): string[] {
  if (items.length === 0) return [];
  return [
    colours.bold(`${title} (${grouped(items.length)}):`),
    ...items.flatMap((item) => paragraph(item, 4, '  ')),
  ];
}

/** Anyone's text, made safe for a terminal and wrapped. */
export function paragraph(text: string, indent: number = 0, lead?: string): string[] {
  return wrapped(printableLine(text), indent, lead);
}

/** Blocks of lines, with a blank line between them. An empty block takes no room. */
export function textOfBlocks(...blocks: string[][]): string {
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}
