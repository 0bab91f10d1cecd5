import { clipped } from '../../../engine/text/words.js';
import { likeliestPage } from '../../files/code-pages.js';

interface LegacyNames {
  decode(path: Buffer): string;
  /** The code page with an example, for the user to check. */
  reading: string;
}

/** No code page uses a slash's byte within a character. */
function stepsOf(path: Buffer): string[] {
  return path.toString('latin1').split('/');
}

/** Windows writes a zip's names in the machine's own code page, and does not say which that is. */
export function legacyNames(paths: Buffer[]): LegacyNames {
  const isForeign = (step: string): boolean => /\P{ASCII}/u.test(step);
  const samples = paths.flatMap(stepsOf).filter(isForeign);
  const usual = likeliestPage(samples);
  const decodeStep = (step: string): string => {
    if (!isForeign(step)) return step;
    // A name that does not fit at all may have come from another machine.
    const own = usual.fit(step) > 0 ? usual : likeliestPage([step]);
    return (own.fit(step) === 1 ? own : usual).decode(step);
  };
  return {
    decode: (path) => stepsOf(path).map(decodeStep).join('/'),
    reading: `${usual.title}, as in "${clipped(decodeStep(samples[0] ?? ''), 60)}"`,
  };
}
