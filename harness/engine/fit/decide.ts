import { kindOf } from '../searches/kinds.js';
import type { Role } from '../spec/definition.js';
import { foreignSignOf, homesIn, nearQuestionOf, readsBothBounds, seemsAtEase } from './doubts.js';
import { fitElements, varied } from './elements.js';
import { bestOf, type Fit, type Fitter, readsAnything } from './fit.js';
import {
  endNamedBy,
  hasForeignName,
  hasUsualName,
  holdsNameOf,
  isNameOf,
  type Label,
  Naming,
  namingOf,
} from './names.js';
import { disorderIn, isRotation, keysOf } from './own-data.js';
import { type Problem, rolesOf, takes } from './problem.js';
import type { Reach } from './reach.js';
import { describeReading } from './readings.js';
import { longPaths, readsAll, shareOf, TRIAL_LENGTH } from './trials.js';

/** With this share of right answers, a function with no telling name is trying to solve a problem. */
const MOSTLY = 0.6;

function doubted(fit: Fit, does: string, mightBe: Problem[] = []): Fit {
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
    const fit = await this.likeliest();
    if (!fit) return undefined;
    const isPlain = fit.problem.slug === this.plain.slug;
    const isSound = fit.isFlawless && longPaths(fit.trials).every((path) => path.length < 16);
    const swapsAnswer =
      /^(index|element)$/.test(`${fit.definition.says}`) && !takes(fit.problem, 'target');
    if (swapsAnswer && hasUsualName(fit.problem, fit.candidate.shortName)) {
      const does = `answers ${describeReading(fit.definition)}, which is not what its name asks`;
      return isSound
        ? doubted(fit, does, [fit.problem])
        : { ...fit, definition: fit.problem.search };
    }
    // Many problems look like a plain search on a sorted array. The others are not solved by chance.
    if (isSound && !isPlain) return fit;
    const isMeant = isSound || (isPlain && this.naming === Naming.binarySearch && fit.found > 0);
    const sign = isMeant ? undefined : foreignSignOf(fit, this.reach);
    if (sign) return doubted(fit, sign);
    if (hasForeignName(fit.candidate))
      return doubted(fit, nearQuestionOf(fit) ?? 'is named for one that no exercise asks');
    const mightBe = fit.isFlawless ? [fit.problem] : [];
    return this.label.isForeign ? doubted(fit, 'is in a file that names another', mightBe) : fit;
  }

  /** What names say, weighed against what it does. */
  private async likeliest(): Promise<Fit | undefined> {
    const { candidate, parameters, predicates } = this.reach;
    // `guess` may also be the target of a search of an array.
    const namesInput = (problem: Problem): boolean =>
      !takes(problem, 'array') &&
      this.reach.has('halves') &&
      [...parameters, ...predicates].some((name) => isNameOf(problem, name)) &&
      candidate.outline.parameters.every(
        ({ name, isIndexed }) => !isIndexed || isNameOf(problem, name),
      );
    const exact = this.others.filter((it) => isNameOf(it, candidate.shortName) || namesInput(it));
    const named = this.others.filter((it) => holdsNameOf(it, candidate.shortName));
    const labelled = this.others.filter((it) => this.label.problems.includes(it));
    const claims = [exact, named, labelled].find(({ length }) => length > 0) ?? [];
    const best = await this.bestAmong(claims);
    const isGivenOne =
      best && (namesInput(best.problem) || predicates.length > 0 || readsAnything(best));
    const asksNothing = best && takes(best.problem, 'predicate') && !isGivenOne;
    const claimed = best && !asksNothing ? { ...best, isClaimed: true } : undefined;
    if (claimed && (claimed.isFlawless || claims === exact)) return claimed;

    const shown = await this.byBehaviour();
    if (!shown) return claimed;
    // A word of a longer name, as in `guessIndex`, says less than finding targets in an array does.
    const isByTheWay =
      claims === named &&
      !named.some((it) => takes(it, 'array')) &&
      shown.problem.slug === this.plain.slug &&
      shown.isSteered;
    if (!claimed)
      return claims.length === 0 ||
        shown.isFlawless ||
        isByTheWay ||
        (claims === labelled && !asksNothing)
        ? shown
        : doubted(shown, 'does not take the inputs of the one that it is named for');
    if (!shown.isFlawless)
      return claims === named && shown.doubt && seemsAtEase(claimed) ? shown : claimed;
    if (`${rolesOf(shown.problem)}` !== `${rolesOf(claimed.problem)}`) return shown;
    const both = [claimed.problem, shown.problem];
    return claims === labelled && this.naming === Naming.binarySearch
      ? doubted(shown, 'solves one, in a file that names another', both)
      : claimed;
  }

  private async byBehaviour(): Promise<Fit | undefined> {
    const { reach } = this;
    const { outline, maker } = reach.candidate;
    if (reach.has('halves') && !reach.indexes) {
      const asks = await this.ofRivals(this.taking('predicate'));
      if (asks && readsAnything(asks)) return asks;
    }

    const sorted = await this.ofSortedArrays();
    const isFound = !!sorted && sorted.found > MOSTLY;
    // A row of one number is also a record, so a search of a matrix can pass for one of pairs.
    const isOfPairs = /^\d/.test(sorted?.call.fields?.[0] ?? '');
    const isOfRows = reach.has('indexesTwice') && outline.required < 3;
    if (isOfPairs || (!isFound && (isOfRows || !sorted?.found))) {
      const matrix = await this.bestAmong(this.taking('matrix'));
      const isGivenRows = reach.lists.every(([first]) => Array.isArray(first));
      if (matrix && (matrix.found > MOSTLY || (isOfRows && isGivenRows))) return matrix;
    }

    const mayLackTarget =
      reach.has('comparesElements') || (outline.required < 2 && !maker && reach.indexes);
    const alone = this.taking('array').filter((problem) => !takes(problem, 'target'));
    const targetless = !isFound && mayLackTarget ? await this.ofRivals(alone) : undefined;
    return sorted && bestOf([sorted, targetless]) === sorted ? this.orRotated(sorted) : targetless;
  }

  /** A plain search, or a search for a boundary or a range. One set of trials tells them apart. */
  private async ofSortedArrays(): Promise<Fit | undefined> {
    const says = endNamedBy(this.reach.candidate);
    const plain = varied(this.plain, says ? { says, repeats: true } : {});
    const alike = this.others.filter(({ search }) => kindOf(search).isSorted);
    const fit = await fitElements(this.fitter, this.reach, [plain, ...alike], this.label);
    if (!fit || fit.isFlawless) return fit;
    const isAstray = this.naming < Naming.search && seemsAtEase(fit);
    const does = nearQuestionOf(fit) ?? (isAstray && 'gives numbers that are not the place');
    return does ? doubted(fit, does, [fit.problem]) : fit;
  }

  /** A sound search of a rotated array is also a sound plain one, and a faulty one often is. */
  private async orRotated(sorted: Fit): Promise<Fit> {
    const { reach, plain } = this;
    const problem = this.others.find(({ search }) => search.seeks === 'rotated-match');
    if (!problem || sorted.problem.slug !== plain.slug || sorted.definition.descending)
      return sorted;
    const unsorted = reach.lists
      .map((list) => keysOf(list))
      .filter((keys) => keys.length > 3 && disorderIn(keys) >= 0);
    const isGivenOne = unsorted.some(isRotation);
    const isBinary = this.naming === Naming.binarySearch;
    const split = (does: string): Fit => doubted(sorted, does, [problem, plain]);
    const readsAnEnd = (path: number[]): boolean =>
      path.includes(0) || path.includes(TRIAL_LENGTH - 1);
    const readsEnds = shareOf(longPaths(sorted.trials), readsAnEnd) > 0.5;
    const compares = reach.has('comparesElements');
    const rotated =
      compares || (readsEnds && sorted.startsInside) ? await this.bestAmong([problem]) : undefined;
    // What reads every element finds its target in any order.
    const scans = !compares && readsAll(sorted.trials);
    if (rotated && !scans && (rotated.found > 0.9 || (compares && isGivenOne))) return rotated;
    if (isGivenOne && !isBinary && sorted.startsInside)
      return split('searches a sorted array, but its own call gives it a rotated one');
    // Elements are also compared to check that they are sorted, to learn which way, or by a slip.
    const steersByEnds = compares && readsEnds && rotated?.startsInside;
    if (!steersByEnds) return sorted;
    const falling = await this.bestAmong([varied(plain, { descending: true })]);
    if (falling && falling.found > Math.max(0.8, rotated.found)) return sorted;
    const unclear = split('compares elements, as if they were rotated');
    if (Math.max(sorted.found, rotated.found) < MOSTLY) {
      if (isBinary) return sorted;
      return readsBothBounds(rotated) ? rotated : unclear;
    }
    if (unsorted.length > 0) return doubted(rotated, 'is given an array that is not sorted');
    if (!isBinary || rotated.found > 0.8) return rotated;
    return sorted.isFlawless ? unclear : sorted;
  }

  /** For problems that take the same inputs, and that nothing names. */
  private async ofRivals(rivals: Problem[]): Promise<Fit | undefined> {
    const fit = await this.bestAmong(rivals);
    const isMeant =
      !fit || fit.found >= MOSTLY || (fit.found > 0.1 && homesIn(fit) && !seemsAtEase(fit));
    const isAlike = this.reach.has('comparesElements') || !this.reach.indexes;
    return isMeant ? fit : doubted(fit, 'is seldom right for any exercise', isAlike ? rivals : []);
  }

  private taking(role: Role): Problem[] {
    return this.others.filter((problem) => takes(problem, role));
  }

  private async bestAmong(problems: Problem[]): Promise<Fit | undefined> {
    let best: Fit | undefined;
    for (const problem of problems)
      if (!best?.isFlawless)
        best = bestOf([best, await fitElements(this.fitter, this.reach, [problem], this.label)]);
    return best;
  }
}
