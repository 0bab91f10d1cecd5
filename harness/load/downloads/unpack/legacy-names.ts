import iconv from 'iconv-lite';
import { clipped } from '../../../engine/text/words.js';
import { CODE_PAGES, type CodePage } from './code-pages.js';

/** Enough to tell the code page by, however large the zip. */
const SAMPLES = 500;

/** A name that is this unlikely in the zip's code page may have come from another machine. */
const UNLIKELY = 0.2;

interface LegacyNames {
  decode(path: Buffer): string;
  /** The code page with an example, for the user to check. */
  reading: string;
}

/** No code page uses a slash's byte within a character. */
function stepsOf(path: Buffer): string[] {
  return path.toString('latin1').split('/');
}

function textOf(step: string, { encoding }: CodePage): string {
  return iconv.decode(Buffer.from(step, 'latin1'), encoding);
}

function likelihood(step: string, page: CodePage): number {
  const text = textOf(step, page);
  const scores = [...text.matchAll(/\P{ASCII}/gu)].map(({ 0: character, index }) =>
    page.rate(character, text[index - 1] ?? '', text[index + 1] ?? ''),
  );
  if (text.includes('\ufffd') || scores.length === 0) return -1;
  // Few zips part folders with a backslash, and its byte ends many characters of two.
  const doubt = /\P{ASCII}\\/u.test(text) ? 0.3 : 0;
  return scores.reduce((sum, score) => sum + score) / scores.length - doubt;
}

/** Of equals, the first. */
function likeliest(steps: string[]): CodePage {
  return CODE_PAGES.map((page) => ({
    page,
    score: steps.reduce((sum, step) => sum + likelihood(step, page), 0),
  })).reduce((best, next) => (next.score > best.score ? next : best)).page;
}

/** Windows writes a zip's names in the machine's own code page, and does not say which that is. */
export function legacyNames(paths: Buffer[]): LegacyNames {
  const isForeign = (step: string): boolean => /\P{ASCII}/u.test(step);
  const samples = [...new Set(paths.flatMap(stepsOf).filter(isForeign))].slice(0, SAMPLES);
  const usual = likeliest(samples);
  const decodeStep = (step: string): string =>
    isForeign(step)
      ? textOf(step, likelihood(step, usual) > UNLIKELY ? usual : likeliest([step]))
      : step;
  return {
    decode: (path) => stepsOf(path).map(decodeStep).join('/'),
    reading: `${usual.title}, as in "${clipped(decodeStep(samples[0] ?? ''), 60)}"`,
  };
}
