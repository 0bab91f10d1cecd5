import type { Adversary } from './adversary.js';
import { type ArraySource, elementAt } from './array-source.js';
import { create, hasOwn, min } from './intrinsics.js';
import type { Recorder } from './recorder.js';

const HOLE = Symbol('hole');

/**
 * The contents of one instrumented array: a stretch of the source, and whatever the solution has
 * written over it. Indices here are the array's own; the recorder gets the source's.
 */
export class View {
  /** The source's elements show through up to here. Beyond it, the array has grown. */
  private backedUntil: number;
  /** By index in the source. */
  private written: Record<number, unknown> | null = null;
  private lastPlace = -1;
  private lastElement: unknown = undefined;

  constructor(
    readonly recorder: Recorder,
    private readonly source: ArraySource,
    private readonly adversary: Adversary | null,
    private start: number,
    public length: number,
    /** Changing the caller's array is a fault. A slice is the solution's own. */
    private readonly isCallers: boolean,
  ) {
    this.backedUntil = start + length;
  }

  /** The element at an index within the length. A look at the source is recorded. */
  read(index: number): unknown {
    const place = this.start + index;
    if (this.written !== null || place >= this.backedUntil) {
      if (!this.showsSource(place)) return this.peek(index);
    }
    this.recorder.read(place);
    if (place === this.lastPlace) return this.lastElement;
    const { source, adversary } = this;
    if (adversary !== null && source.kind === 'split') {
      adversary.dodge(place);
      source.split = adversary.lo;
    }
    this.lastElement = elementAt(source, place);
    this.lastPlace = place;
    return this.lastElement;
  }

  /** An unrecorded look, for logs. The result must never reach the solution. */
  peek(index: number): unknown {
    const place = this.start + index;
    if (this.showsSource(place)) return elementAt(this.source, place);
    const own = this.written?.[place];
    return own === HOLE ? undefined : own;
  }

  holds(index: number): boolean {
    if (index >= this.length) return false;
    const place = this.start + index;
    const { written } = this;
    return written !== null && place in written
      ? written[place] !== HOLE
      : place < this.backedUntil;
  }

  write(index: number, value: unknown): void {
    // Sorting a sorted array writes each element back where it was.
    if (!this.holds(index) || value !== this.peek(index)) this.noteChange('an assignment');
    this.put(this.start + index, value);
    if (index >= this.length) this.length = index + 1;
  }

  erase(index: number): void {
    if (!this.holds(index)) return;
    this.noteChange('delete');
    this.put(this.start + index, HOLE);
  }

  /** Keeps `length` places from `from` on, which may reach past the end. Nothing is read. */
  narrow(from: number, length: number, operation: string): void {
    if (from === 0 && length === this.length) return;
    this.noteChange(operation);
    this.start += from;
    this.length = length;
    const end = this.start + length;
    this.backedUntil = min(this.backedUntil, end);
    const { written } = this;
    for (const place in written) if (+place >= end) delete written[+place];
  }

  slice(from: number, length: number): View {
    const part = new View(
      this.recorder,
      this.source,
      this.adversary,
      this.start + from,
      length,
      false,
    );
    const end = part.start + length;
    this.recorder.copied += length;
    if (this.backedUntil < end) part.backedUntil = this.backedUntil;
    const { written } = this;
    if (written === null) return part;
    for (const place in written) {
      if (+place >= part.start && +place < end) part.put(+place, written[+place]);
    }
    return part;
  }

  noteChange(operation: string): void {
    if (this.isCallers) this.recorder.change(operation);
  }

  private showsSource(place: number): boolean {
    return place < this.backedUntil && (this.written === null || !hasOwn(this.written, place));
  }

  private put(place: number, value: unknown): void {
    this.written ??= create(null) as Record<number, unknown>;
    this.written[place] = value;
  }
}
