import { DECLINED, NARROWING, type Stretch } from '../probe/narrowing.js';
import { type HostFunctions, Mode } from '../probe/protocol.js';
import { type Pointer, VALUE_BYTES, type Values } from './values.js';

/** The fields of the guest's `View`, in the order in which they lie. */
enum Field {
  source,
  start,
  length,
  mode,
}

export const METHODS = Object.keys(NARROWING);
const OPERATIONS = Object.values(NARROWING);

export type GuestParts = Record<
  'getProperty' | 'elementOf' | 'probeArray' | 'narrowingMethods' | 'quickKeys',
  Pointer
>;

function pointersFrom(first: Pointer, count: number): Pointer[] {
  return Array.from({ length: count }, (_, nth) => first + nth * VALUE_BYTES);
}

/**
 * Answers for an instrumented array that is still a plain stretch of its source. Nearly all that a
 * search does is take an element, the length or a slice, which QuickJS takes three times as long over.
 * All else is left to the guest.
 */
export class QuickArrays implements Stretch<Pointer> {
  host!: HostFunctions;
  length = 0;
  /** Those of the view that is being served. */
  private fields: Pointer = 0;
  private start = 0;
  private readonly viewShape: number;
  /** The addresses of QuickJS's own copies of `length` and of each method's name. */
  private readonly keys: number[];
  private readonly guestMethods: Pointer[];

  /** `methods` are host functions that call `narrowBy`, one for each of `METHODS`. */
  constructor(
    private readonly values: Values,
    private readonly guest: GuestParts,
    private readonly methods: Pointer[],
  ) {
    // It is never freed, so its shape stays where it is.
    const sample = values.call(guest.probeArray, [0, 0, 0, 0]);
    this.viewShape = values.shapeOf(values.handlerOf(sample));
    this.keys = ['length', ...METHODS].map((name) =>
      values.addressOf(values.property(guest.quickKeys, name)),
    );
    this.guestMethods = METHODS.map((name) => values.property(guest.narrowingMethods, name));
  }

  /** The `get` trap. `args` are the target, the key and the receiver. */
  get(view: Pointer, args: Pointer): Pointer {
    const { values } = this;
    const key = args + VALUE_BYTES;
    if (this.turnTo(view)) {
      const index = values.indexAt(key);
      if (index >= 0 && index < this.length) return this.read(index);
      const nth = this.keys.indexOf(values.addressOf(key));
      if (nth === 0) return values.make(this.length);
      if (nth > 0) return values.copyOf(this.methods[nth - 1] as Pointer);
    }
    return values.apply(this.guest.getProperty, view, [args, key, key + VALUE_BYTES]);
  }

  /** A call of the nth of `METHODS`. */
  narrowBy(nth: number, self: Pointer, count: number, args: Pointer): Pointer {
    const { values } = this;
    const view = values.handlerOf(self);
    const first = count > 0 ? values.integerAt(args) : undefined;
    const second = count > 1 ? values.integerAt(args + VALUE_BYTES) : undefined;
    const isView = view !== 0 && values.shapeOf(view) === this.viewShape;
    if (isView && first !== null && second !== null && this.turnTo(view)) {
      const outcome = OPERATIONS[nth]?.(this, first, second, count) ?? 0;
      if (outcome !== DECLINED) return outcome;
    }
    return values.apply(this.guestMethods[nth] as Pointer, self, pointersFrom(args, count));
  }

  read(index: number): Pointer {
    const { values, start } = this;
    const sliceLength = this.field(Field.mode) === Mode.slice ? this.length : -1;
    const wire = this.host.read(this.field(Field.source), start + index, start, sliceLength);
    return typeof wire === 'number' ? values.make(wire) : values.call(this.guest.elementOf, [wire]);
  }

  sliced(from: number, length: number): Pointer {
    const args = [this.field(Field.source), this.start + from, length, Mode.slice];
    this.host.copy(length);
    return this.values.call(this.guest.probeArray, args);
  }

  narrow(from: number, length: number, operation: string): void {
    if (from === 0 && length === this.length) return;
    const { values, fields } = this;
    values.setNumber(fields + Field.start * VALUE_BYTES, this.start + from);
    values.setNumber(fields + Field.length * VALUE_BYTES, length);
    if (this.field(Field.mode) !== Mode.slice) this.host.change(operation);
  }

  /** Returns whether the view is a plain stretch. */
  private turnTo(view: Pointer): boolean {
    this.fields = this.values.fieldsOf(view);
    this.start = this.field(Field.start);
    this.length = this.field(Field.length);
    return (this.field(Field.mode) & Mode.altered) === 0;
  }

  private field(field: Field): number {
    return this.values.numberAt(this.fields + field * VALUE_BYTES);
  }
}
