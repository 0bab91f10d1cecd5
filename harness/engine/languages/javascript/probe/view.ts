import { elementOf, fromWire, host } from './host.js';
import { create, hasOwn, min, NativeProxy } from './intrinsics.js';
import { Mode } from './protocol.js';

const HOLE = Symbol('hole');

/**
 * The contents of one instrumented array: a stretch of the host's source, and whatever the solution
 * has written over it. Methods take the array's own indices. A place is one of the source's.
 * A view is also its array's proxy handler, so nothing here may be named as a trap is.
 */
export class View {
  // A search on slices makes a view for each probe, so these four start out on the prototype.
  /** By place. */
  declare written: Record<number, unknown> | null;
  /** The elements have moved into the proxy's target, which now answers for itself. */
  declare hasMoved: boolean;
  /** The source's elements show through up to this place. Beyond it, the array has grown. */
  declare backedUntil: number;
  /** Set for the outer list of a matrix. Its places are rows, and taking one is not a read. */
  declare rowAt: ((place: number) => unknown) | null;

  /** sandbox/quick-arrays.ts reads these four, in this order. */
  constructor(
    readonly source: number,
    public start: number,
    public length: number,
    public mode: number,
  ) {}

  /** The length to record with a read: −1 unless it is a slice. */
  get sliceLength(): number {
    return this.mode & Mode.slice ? this.length : -1;
  }

  /** The element at an index within the length. A look at the source is recorded. */
  read(index: number): unknown {
    const place = this.start + index;
    if (this.rowAt !== null || !this.showsSource(place)) return this.peek(index);
    return elementOf(host.read(this.source, place, this.start, this.sliceLength));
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
    if (!(this.mode & Mode.slice)) host.change(operation);
  }

  write(index: number, value: unknown): void {
    // Sorting a sorted array writes each element back where it was.
    const isSource = this.rowAt === null && this.showsSource(this.start + index);
    const old = isSource ? elementOf(host.peek(this.source, this.start + index)) : this.peek(index);
    if (!this.holds(index) || value !== old) this.noteChange('an assignment');
    if (index >= this.length) this.grow(index + 1);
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
    if (from + length > this.length) this.grow(from + length);
    this.start += from;
    this.length = length;
    const { written } = this;
    if (written === null) return;
    for (const place in written) if (+place >= this.start + length) delete written[+place];
  }

  sliced(from: number, length: number): unknown[] {
    const start = this.start + from;
    const part = new View(this.source, start, length, this.mode | Mode.slice);
    host.copy(length);
    if (!(this.mode & Mode.altered)) return part.array();
    const { written } = this;
    part.backedUntil = this.backedUntil;
    part.rowAt = this.rowAt;
    for (const place in written)
      if (+place >= start && +place < start + length) part.put(+place, written[+place]);
    return part.array();
  }

  /** What the solution gets. */
  array(): unknown[] {
    return new NativeProxy([], this as ProxyHandler<unknown[]>);
  }

  private grow(length: number): void {
    this.backedUntil = min(this.backedUntil, this.start + this.length);
    this.length = length;
    this.mode |= Mode.altered;
  }

  private showsSource(place: number): boolean {
    return place < this.backedUntil && (this.written === null || !hasOwn(this.written, place));
  }

  private put(place: number, value: unknown): void {
    this.written ??= create(null) as Record<number, unknown>;
    this.written[place] = value;
    this.mode |= Mode.altered;
  }
}

Object.assign(View.prototype, {
  written: null,
  hasMoved: false,
  backedUntil: Infinity,
  rowAt: null,
});

// Or a trap planted on Object.prototype would be called with a view as `this`.
Object.setPrototypeOf(View.prototype, null);
