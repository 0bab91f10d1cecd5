import type { Outline } from '../languages/functions.js';
import { kindOf } from '../searches/kinds.js';
import { foreignSignOf, isFrugal, nearQuestionOf, seemsAtEase } from './doubts.js';
import { fitElements, varied } from './elements.js';
import { bestOf, type Fit, type Fitter, readsAnything } from './fit.js';
import {
  hasForeignName,
  hasWord,
  holdsNameOf,
  isNameOf,
  type Label,
  Naming,
  namingOf,
} from './names.js';
import { disorderIn, isRotation, keysOf } from './own-data.js';
import { type Problem, rolesOf, takes } from './problem.js';
import type { Reach } from './reach.js';

/** With this share of right answers to a problem, a function with no telling name is trying to solve it. */
const MOSTLY = 0.6;

const comparesElements = (outline: Outline): boolean => outline.comparesElements;
const indexes = ({ parameters }: Outline): boolean => parameters.some(({ isIndexed }) => isIndexed);

function doubted(fit: Fit, does: string, ...mightBe: Problem[]): Fit {
  return { ...fit, doubt: { does, mightBe } };
}

/** Works out which problem one function solves. The first of `problems` is the plain search. */
export class Decision {
  private readonly plain: Problem;
  private readonly others: Problem[];
  private readonly naming: Naming;

  constructor(
    private readonly fitter: Fitter,
    private readonly reach: Reach,
    problems: Problem[],
    private readonly label: Label,
  ) {
    [this.plain, ...this.others] = problems as [Problem, ...Problem[]];
    this.naming = namingOf(reach.candidate, Object.keys(this.plain.functions)[0] ?? '');
  }

  async fit(): Promise<Fit | undefined> {
    const { candidate } = this.reach;
    const fit = await this.likeliest();
    if (!fit) return undefined;
    const sign = fit.isFlawless && isFrugal(fit) ? undefined : foreignSignOf(fit, this.reach);
    if (
      sign &&
      !(
        this.naming === Naming.binarySearch &&
        fit.problem.slug === this.plain.slug &&
        fit.found > 0
      )
    )
      return doubted(fit, sign);
    // Many problems look like a plain search on a sorted array. The others are not solved by chance.
    const isProved =
      fit.isFlawless && isFrugal(fit) && (fit.isClaimed || fit.problem.slug !== this.plain.slug);
    if (isProved) return fit;
    if (hasForeignName(candidate))
      return doubted(fit, nearQuestionOf(fit) ?? 'is named for another problem');
    if (!this.label.isForeign) return fit;
    return doubted(
      fit,
      'is in a file that names another problem',
      ...(fit.isFlawless ? [fit.problem] : []),
    );
  }

  /** What names say, weighed against what it does. */
  private async likeliest(): Promise<Fit | undefined> {
    const { candidate, parameters, predicates } = this.reach;
    const exact = this.others.filter(
      (each) =>
        isNameOf(each, candidate.shortName) ||
        (!takes(each, 'array') &&
          [...parameters, ...predicates].some((name) => isNameOf(each, name))),
    );
    const named = this.others.filter((each) => holdsNameOf(each, candidate.shortName));
    const labelled = this.others.filter((each) => this.label.problems.includes(each));
    const claims = [exact, named, labelled].find(({ length }) => length > 0) ?? [];
    const best = await this.bestAmong(claims);
    const isAsked =
      best && (readsAnything(best) || !takes(best.problem, 'predicate') || predicates.length > 0);
    const claimed = isAsked ? { ...best, isClaimed: true } : undefined;
    if (claimed && (claimed.isFlawless || claims === exact)) return claimed;

    const shown = await this.byBehaviour();
    if (!claimed && shown && claims !== labelled && claims.length > 0 && !shown.isFlawless)
      return doubted(shown, 'does not take the inputs of the problem that it is named for');
    if (!claimed || !shown) return claimed ?? shown;
    if (shown.problem.slug === claimed.problem.slug || !shown.isFlawless)
      return shown.doubt && claims === named && claimed.found < MOSTLY && seemsAtEase(claimed)
        ? shown
        : claimed;
    if (`${rolesOf(shown.problem)}` !== `${rolesOf(claimed.problem)}`) return shown;
    return claims === labelled && this.naming === Naming.binarySearch
      ? doubted(
          shown,
          'solves one problem, in a file that names another',
          claimed.problem,
          shown.problem,
        )
      : claimed;
  }

  private async byBehaviour(): Promise<Fit | undefined> {
    const { reach, others } = this;
    const { outline, maker } = reach.candidate;
    const halves = reach.has((each) => each.halves);
    if (halves && !reach.has(indexes)) {
      const asks = await this.bestAmong(others.filter((each) => takes(each, 'predicate')));
      if (asks && readsAnything(asks))
        return this.ifMostlyRight(
          asks,
          others.filter((each) => takes(each, 'predicate')),
        );
    }

    const isOfRows = reach.has(({ indexesTwice }) => indexesTwice) && outline.required < 3;
    const ofRows = (): Promise<Fit | undefined> =>
      this.bestAmong(others.filter((each) => takes(each, 'matrix')));
    const matrix = isOfRows || reach.fields.includes('0') ? await ofRows() : undefined;
    if (matrix && matrix.found > MOSTLY) return matrix;

    const sorted = await this.ofSortedArrays();
    if (
      matrix &&
      isOfRows &&
      !(sorted && sorted.found > MOSTLY && !/^\d+$/.test(`${sorted.call.fields}`))
    )
      return matrix;
    if (sorted && sorted.found > MOSTLY) return this.ifNotRotated(sorted);

    const alone = others.filter((each) => `${rolesOf(each)}` === 'array');
    const mayLackTarget =
      reach.has(comparesElements) || (outline.required < 2 && !maker && reach.has(indexes));
    const targetless = mayLackTarget ? await this.bestAmong(alone) : undefined;
    if (targetless && bestOf([sorted, targetless]) === targetless)
      return this.ifMostlyRight(targetless, alone);
    return sorted && this.ifNotRotated(sorted);
  }

  /** A plain search, or a search for a boundary or a range. One set of trials tells them apart. */
  private async ofSortedArrays(): Promise<Fit | undefined> {
    const { shortName } = this.reach.candidate;
    const end = (['first', 'last'] as const).find(
      (word, nth) => hasWord(shortName, word) || hasWord(shortName, nth ? 'rightmost' : 'leftmost'),
    );
    const plain = varied(this.plain, end ? { says: end, repeats: true } : {});
    const alike = this.others.filter(({ search }) => kindOf(search).isSorted);
    const fit = await fitElements(this.fitter, this.reach, [plain, ...alike], this.label);
    if (!fit || fit.isFlawless) return fit;
    const near = nearQuestionOf(fit);
    if (near) return doubted(fit, near, fit.problem);
    const isUnnamed = this.naming < Naming.search;
    return isUnnamed && fit.found < MOSTLY && seemsAtEase(fit)
      ? doubted(fit, 'answers with numbers that are not where the target is', fit.problem)
      : fit;
  }

  /** A sound search of a rotated array is also a sound plain one, and a faulty one often is. */
  private async ifNotRotated(sorted: Fit): Promise<Fit> {
    const { reach } = this;
    const problem = this.others.find((each) => each.search.seeks === 'rotated-match');
    if (!problem || sorted.problem.slug !== this.plain.slug || sorted.definition.descending)
      return sorted;
    const unsorted = reach.lists
      .map((list) => keysOf(list))
      .filter((keys) => keys.length > 3 && disorderIn(keys) >= 0);
    const isShownOne = unsorted.some(isRotation);
    const isBinary = this.naming === Naming.binarySearch;
    if (!reach.has(comparesElements))
      return isShownOne && !isBinary && sorted.startsInside
        ? doubted(
            sorted,
            'searches a sorted array, but its own call gives it a rotated one',
            problem,
            this.plain,
          )
        : sorted;

    const rotated = await this.bestAmong([problem]);
    if (!rotated || rotated.isFlawless) return rotated ?? sorted;
    // Two elements are also compared to check that the array is sorted, or to learn which way.
    const steersBy = reach.has((each) => each.comparesElements && (each.halves || !each.loops));
    const falling = varied(this.plain, { descending: true });
    if (!isShownOne && (!steersBy || (rotated.found < 0.35 && (isBinary || sorted.found > MOSTLY))))
      return sorted;
    if (
      ((await this.bestAmong([falling]))?.found ?? 0) > 0.9 &&
      sorted.found > 0.9 &&
      rotated.found < 0.8
    )
      return sorted;
    if (unsorted.length > 0 && !isShownOne)
      return doubted(rotated, 'searches an array that is neither sorted nor rotated');
    if (!isBinary || isShownOne || rotated.found > 0.8) return rotated;
    return sorted.isFlawless
      ? doubted(
          sorted,
          'compares elements with each other, as a search of a rotated array does',
          problem,
          this.plain,
        )
      : sorted;
  }

  private ifMostlyRight(fit: Fit, rivals: Problem[]): Fit {
    return fit.found >= MOSTLY ? fit : doubted(fit, 'answers no exercise well', ...rivals);
  }

  private async bestAmong(problems: Problem[]): Promise<Fit | undefined> {
    let best: Fit | undefined;
    for (const problem of problems)
      if (!best?.isFlawless)
        best = bestOf([best, await fitElements(this.fitter, this.reach, [problem], this.label)]);
    return best;
  }
}
