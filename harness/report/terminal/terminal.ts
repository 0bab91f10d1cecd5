import picocolors from 'picocolors';
import wrapAnsi from 'wrap-ansi';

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
