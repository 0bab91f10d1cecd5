import type { Split } from './array-source.js';

/** Decides where the target is as late as it can: always on the longer side of a probe. */
export class Adversary {
  lo = 0;
  hi: number;

  constructor(private readonly array: Split) {
    this.hi = array.length - 1;
  }

  /** Takes a read into account. Any split in `lo..hi` agrees with every read so far. */
  dodge(index: number): void {
    const { lo, hi } = this;
    if (index < lo || index > hi || (lo === hi && this.array.present)) return;
    // Ties go different ways in the two kinds of run, to catch either rounding at its worst.
    const tie = index - lo === hi - index;
    if (tie ? this.array.present : index - lo > hi - index) this.hi = index - 1;
    else this.lo = index + 1;
  }
}
