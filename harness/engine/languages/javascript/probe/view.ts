import { elementOf, fromWire, host } from './host.js';
import { create, hasOwn, min } from './intrinsics.js';

const HOLE = Symbol('hole');

/**
 * The contents of one instrumented array: a stretch of the host's source, and whatever the solution
 * has written over it. Methods take the array's own indices. A place is one of the source's.
 * A view is also its array's proxy handler, so nothing here may be named as a trap is.
 */
export class View {
  /** By place. */
  written: Record<number, unknown> | null = null;
  /** The elements have moved into the proxy's target, which now answers for itself. */
  hasMoved = false;

  constructor(
    readonly source: number,
    public start: number,
    public length: number,
    /** The source's elements show through up to this place. Beyond it, the array has grown. */
    private backedUntil: number,
    /** A slice is the solution's own. Changing any other array is a fault. */
    readonly isSlice: boolean,
    /** Set for the outer list of a matrix. Its places are rows, and taking one is not a read. */
    readonly rowAt: ((place: number) => unknown) | null,
  ) {
    this.publish();
  }

  /** Tells the host whether it can answer for this array by itself. Call it after every change. */
  publish(): void {
    const { start, length } = this;
    const isPlain =
      start + length === this.backedUntil && !(this.written || this.rowAt || this.hasMoved);
    host.watch?.(this, this.source, start, isPlain ? length : -1, this.isSlice);
  }

  /** The element at an index within the length. A look at the source is recorded. */
  read(index: number): unknown {
    const place = this.start + index;
    if (this.rowAt !== null || !this.showsSource(place)) return this.peek(index);
    return elementOf(host.read(this.source, place, this.start, this.isSlice ? this.length : -1));
  }

  /** An unrecorded look, for logs. An element of the source must never reach the solution this way. */
  peek(index: number): unknown {
    const place = this.start + index;
    if (this.showsSource(place))
      return this.rowAt === null ? fromWire(host.peek(this.source, place)) : this.rowAt(place);
    const own = this.written?.[place];
    return own === HOLE ? undefined : own;
  }

  holds(index: number): boolean {
    if (index >= this.length) return false;
    const { written } = this;
    const place = this.start + index;
    return written && place in written ? written[place] !== HOLE : place < this.backedUntil;
  }

  noteChange(operation: string): void {
    if (!this.isSlice) host.change(operation);
  }

  write(index: number, value: unknown): void {
    // Sorting a sorted array writes each element back where it was.
    const isSource = this.rowAt === null && this.showsSource(this.start + index);
    const old = isSource ? elementOf(host.peek(this.source, this.start + index)) : this.peek(index);
    if (!this.holds(index) || value !== old) this.noteChange('an assignment');
    if (index >= this.length) this.length = index + 1;
    this.put(this.start + index, value);
  }

  erase(index: number): void {
    if (!this.holds(index)) return;
    this.noteChange('delete');
    this.put(this.start + index, HOLE);
  }

  /** Keeps `length` elements from `from` on, which may reach past the end. Nothing is read. */
  narrow(from: number, length: number, operation: string): void {
    if (from === 0 && length === this.length) return;
    this.noteChange(operation);
    this.start += from;
    this.length = length;
    const end = this.start + length;
    this.backedUntil = min(this.backedUntil, end);
    const { written } = this;
    for (const place in written) if (+place >= end) delete written[+place];
    this.publish();
  }

  slice(from: number, length: number): View {
    const { written, backedUntil } = this;
    const start = this.start + from;
    const end = start + length;
    const part = new View(this.source, start, length, min(backedUntil, end), true, this.rowAt);
    host.copy(length);
    if (written === null) return part;
    for (const place in written)
      if (+place >= start && +place < end) part.put(+place, written[+place]);
    return part;
  }

  private showsSource(place: number): boolean {
    return place < this.backedUntil && (this.written === null || !hasOwn(this.written, place));
  }

  private put(place: number, value: unknown): void {
    this.written ??= create(null) as Record<number, unknown>;
    this.written[place] = value;
    this.publish();
  }
}

// Or a trap planted on Object.prototype would be called with a view as `this`.
Object.setPrototypeOf(View.prototype, null);
