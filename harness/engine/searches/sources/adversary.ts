import type { Answers, Split } from './array-source.js';

/** Decides where the target is as late as it can: always on the longer side of a probe. */
export class Adversary {
  lo: number;
  hi: number;
  private readonly present: boolean;

  constructor(private readonly source: Split | Answers) {
    // A predicate is left true for at least one number.
    const past = source.kind === 'answers' && !source.turnsTo ? 1 : 0;
    this.lo = source.kind === 'answers' ? source.low + past : 0;
    this.hi = source.length - 1 + past;
    this.present = source.kind === 'answers' || source.present;
  }

  /** Takes a read into account. Any split in `lo..hi` agrees with every read so far. */
  avoid(read: number): void {
    const { lo, hi, source, present } = this;
    const index = source.kind === 'split' ? (read + source.rotation) % source.length : read;
    if (index < lo || index > hi || (lo === hi && present)) return;
    // Ties go different ways in the two kinds of run, to catch either rounding at its worst.
    const below = index - lo;
    const above = hi - index;
    if (present ? below >= above : below > above) this.hi = index - 1;
    else this.lo = index + 1;
  }
}
