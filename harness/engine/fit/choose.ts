import { kindOf } from '../searches/kinds.js';
import { isExtra } from './calls.js';
import { type Fit, readsAnything } from './fit.js';
import { misfitOf } from './misfit.js';
import { hasForeignName, holdsNameOf, Naming, namingOf } from './names.js';
import { takes } from './problem.js';

/** Tells, among the functions of one file, which are meant as searches, and which most of all. */
class Choice {
  constructor(
    private readonly fits: Fit[],
    /** The name that the exercise gives its function. */
    private readonly wanted: string,
  ) {}

  /** Those that stand by themselves, the one most meant as the binary search first. */
  ranked(): Fit[] {
    const searches = this.fits.filter((fit) => this.isSearch(fit));
    const wraps = (outer: Fit, inner: Fit): boolean =>
      this.wraps(outer, inner) && !this.wraps(inner, outer);
    const standing = searches.filter((fit) => !searches.some((other) => wraps(other, fit)));
    return (standing.length > 0 ? standing : searches)
      .map((fit) => ({ fit, marks: this.marksOf(fit) }))
      .sort(
        (a, b) => b.marks.map((mark, nth) => mark - (a.marks[nth] as number)).find(Boolean) ?? 0,
      )
      .map(({ fit }) => fit);
  }

  /** In order of weight. Right answers earn no mark, or a sound sibling would hide a broken search. */
  private marksOf(fit: Fit): number[] {
    const { outline, exportedAs, ownCalls } = fit.candidate;
    const naming = this.namingOf(fit);
    const isBinary = naming === Naming.binarySearch || this.halves(fit);
    return [
      isBinary && naming !== Naming.other,
      isBinary,
      naming !== Naming.other,
      !outline.isStub,
      !misfitOf(fit),
      !fit.doubt,
      // A plain search beside a more specific one is there to help it, or to be compared with it.
      !!fit.isClaimed,
      !kindOf(fit.definition).isSorted && outline.comparesElements,
      exportedAs.includes(this.wanted),
      exportedAs.length > 0,
      naming,
      outline.returns,
      !fit.call.inner.includes('compare'),
      ownCalls.length > 0,
    ].map(Number);
  }

  private namingOf({ candidate, problem }: Fit): Naming {
    const naming = namingOf(candidate, this.wanted);
    return naming === Naming.nothing && holdsNameOf(problem, candidate.shortName)
      ? Naming.search
      : naming;
  }

  private calls({ candidate: outer }: Fit, { candidate: inner }: Fit): boolean {
    return outer !== inner && outer.outline.mentions.has(inner.shortName);
  }

  /** A search may be too broken to read anything, so its text counts as well as what it does. */
  private halves(fit: Fit, callers: Fit[] = []): boolean {
    const { outline, shortName } = fit.candidate;
    const repeats = outline.loops || outline.mentions.has(shortName);
    if (fit.startsInside || (outline.halves && repeats)) return true;
    const helpers = callers.length < 2 ? this.fits.filter((other) => this.calls(fit, other)) : [];
    return helpers.some((helper) => this.halves(helper, [...callers, fit]));
  }

  private isSearch(fit: Fit): boolean {
    const naming = this.namingOf(fit);
    if (fit.found > 0.5 || naming >= Naming.search) return true;
    if (hasForeignName(fit.candidate) && this.halves(fit)) return true;
    if (naming === Naming.other)
      return fit.isSteered && fit.startsInside && !this.changesArray(fit);
    const { outline, exportedAs } = fit.candidate;
    if (outline.isStub) return exportedAs.length > 0;
    const indexes =
      outline.parameters.some(({ isIndexed }) => isIndexed) || fit.call.outer.length > 0;
    return fit.isSteered || (this.halves(fit) && (indexes || readsAnything(fit)));
  }

  private changesArray({ trials }: Fit): boolean {
    return trials.some(({ trace }) => trace.change);
  }

  /** Whether `outer` is how `inner` is meant to be called, and not merely something that uses it. */
  private wraps(outer: Fit, inner: Fit): boolean {
    if (!this.calls(outer, inner)) return false;
    const [outerName, innerName] = [this.namingOf(outer), this.namingOf(inner)];
    if (hasForeignName(outer.candidate) && outer.doubt)
      return innerName !== Naming.binarySearch || !!inner.doubt;
    if (misfitOf(outer)) return false;
    // A sound helper must not pass in the place of a faulty solution to another problem.
    const mayBeMeant =
      !outer.doubt || (outer.doubt.mightBe.length > 0 && takes(outer.problem, 'target'));
    const isOther = outer.problem.slug !== inner.problem.slug || !!outer.doubt;
    if (isOther && mayBeMeant && outerName !== Naming.other) return true;
    if (outerName === Naming.other || (this.changesArray(outer) && outerName < Naming.search))
      return false;
    if (inner.call.inner.some(isExtra))
      return (
        outerName >= Naming.search ||
        outer.found > 0 ||
        !outer.isSteered ||
        !outer.candidate.outline.returns
      );
    // `contains` could hide a wrong index of the search that it calls.
    const saysLess = outer.definition.seeks === 'presence' && inner.definition.seeks === 'match';
    if (saysLess) return outerName > innerName;
    return outerName >= Math.min(innerName, Naming.search) || outer.found > 0.5;
  }
}

export function ranked(fits: Fit[], wanted: string): Fit[] {
  return new Choice(fits, wanted).ranked();
}
