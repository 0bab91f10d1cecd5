import { isExtra } from '../../engine/fit/calls.js';
import type { Fit } from '../../engine/fit/fit.js';
import { hasWord, Naming, namingOf } from '../../engine/fit/names.js';
import { rolesOf } from '../../engine/fit/problem.js';
import type { Survey } from '../../engine/fit/survey.js';
import { isExportedAs } from '../../engine/languages/functions.js';
import { functionNameOf, type Kata } from './kata-exercise.js';

function needsMore({ call }: Fit): boolean {
  return call.inner.some(isExtra) || call.outer.length > 0;
}

/** Whether `probemark grade` would call this very function, in this very way. */
export function isContracted(fit: Fit, kata: Kata): boolean {
  return isExportedAs(fit.candidate, functionNameOf(kata)) && !needsMore(fit);
}

/**
 * Those of a file's searches that are meant as solutions, rather than as parts or checks of one.
 * A file that `isImported` by a solution may be only its helper.
 */
export function chooseFunctions(
  { fits, searches }: Survey,
  kata: Kata,
  isImported: boolean,
): Fit[] {
  const wanted = functionNameOf(kata);
  const isSolution = (fit: Fit): boolean => {
    const { candidate } = fit;
    if (isContracted(fit, kata)) return true;
    if (!searches.includes(fit)) return false;
    const isExported = candidate.exportedAs.length > 0;
    const isMeant = hasWord(candidate.name, wanted);
    if (isImported) return isExported && !needsMore(fit) && (fit.isFlawless || isMeant);
    if (isMeant && isExported) return true;
    if (fit !== searches[0] && namingOf(candidate, wanted) === Naming.other) return false;
    const serves = searches.some(
      ({ candidate: other }) =>
        other.exportedAs.length > 0 && other.outline.mentions.has(candidate.shortName),
    );
    return isExported || !serves;
  };
  // The kata's own function is called the kata's way, so that swapped arguments stay a fault.
  const asContracted = (fit: Fit): Fit =>
    isContracted(fit, kata) ? { ...fit, call: { outer: [], inner: rolesOf(kata) } } : fit;
  return fits.filter(isSolution).map(asContracted);
}
