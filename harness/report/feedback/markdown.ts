import { printable, printableLine } from '../../engine/text/printable.js';
import { spansOf } from './code-spans.js';

/** Words that GitHub and its like turn into links, mentions or emoji, escaped or not. */
const LIVE_WORD = /:\/\/|www\.|@|#\d|:\w+:/i;

function fenceFor(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

export function inlineCode(code: string): string {
  const text = printableLine(code);
  const fence = fenceFor(text, 1);
  const padding = /^[` ]|[` ]$/.test(text) ? ' ' : '';
  return `${fence}${padding}${text}${padding}${fence}`;
}

export function codeBlock(code: string, language: string): string {
  const fence = fenceFor(code, 3);
  return `${fence}${language}\n${printable(code)}\n${fence}`;
}

/** Text that no renderer takes for markup, anywhere but at the start of a line. */
export function plain(text: string): string {
  return printableLine(text).replace(/[^ ]+/g, (word) =>
    LIVE_WORD.test(word) ? inlineCode(word) : word.replace(/[\\`*_[\]<>&~|$#]/g, '\\$&'),
  );
}

/** A finding's sentence, with its code as code. */
export function prose(sentence: string, call?: string): string {
  return spansOf(sentence, call)
    .map(({ text, isCode }) => (isCode ? inlineCode(text) : plain(text)))
    .reduce(
      // Backticks that touch would merge into one fence, and let the code between them loose.
      (all, next) => (all.endsWith('`') && next.startsWith('`') ? `${all} ${next}` : all + next),
      '',
    );
}

export function sentence(text: string): string {
  return /[.?!…]$/.test(text) ? prose(text) : `${prose(text)}.`;
}

/** One that is absent is left out. Each opens with words of ours, never with a student's. */
export type Paragraph = string | false | undefined;

export function markdownOf(paragraphs: Paragraph[]): string {
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
