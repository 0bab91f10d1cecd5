import { stripVTControlCharacters } from 'node:util';
import stringWidth from 'string-width';

export interface Screen {
  rows: number;
  columns: number;
}

const SHORTENED = '… shortened to fit; grade without --watch to see it all.';

function plain(text: string): string {
  return stripVTControlCharacters(text);
}

function heightOf(text: string, { columns }: Screen): number {
  const rowsOf = (line: string): number => Math.max(1, Math.ceil(stringWidth(line) / columns));
  return text.split('\n').reduce((rows, line) => rows + rowsOf(line), 0);
}

/**
 * As much of a verdict as the screen holds, so that the first thing to fix stays in sight. Later
 * findings go first, then the first one's picture, then its last lines.
 */
export function fitToScreen(text: string, screen: Screen): string {
  const fits = (candidate: string): boolean => heightOf(candidate, screen) <= screen.rows;
  if (fits(text.trimEnd())) return text;
  const paragraphs = text.trimEnd().split('\n\n');
  const starts = paragraphs.flatMap((each, nth) => (/^[✗•]/m.test(plain(each)) ? [nth] : []));
  const firstOnly = paragraphs.slice(0, starts[1]);
  const isPicture = (paragraph: string): boolean => /^ *(probe \d|index )/m.test(plain(paragraph));
  const unpictured = firstOnly.filter((paragraph) => !isPicture(paragraph));
  const lines = unpictured.join('\n').split('\n');
  const shorter = [
    ...starts
      .slice(1)
      .toReversed()
      .map((end) => paragraphs.slice(0, end).join('\n\n')),
    unpictured.join('\n\n'),
    ...lines.map((_, dropped) => lines.slice(0, lines.length - dropped).join('\n')),
  ].map((kept) => `${kept}\n${SHORTENED}`);
  return `${shorter.find(fits) ?? shorter.at(-1)}\n`;
}
