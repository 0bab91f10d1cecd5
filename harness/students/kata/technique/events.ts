/** A value as the observer saw it, one or two levels deep. */
export interface Glimpse {
  /** The identity of an object or a function. */
  id?: number;
  /** The identities of the functions that it is or holds. */
  functions: number[];
  /** Its numbers, strings and booleans, and the length of a long array. */
  parts: (number | string)[];
}

/** Something that a solution did. `call` numbers one call of one of its functions. */
export type Event =
  | {
      kind: 'enter';
      call: number;
      /** Which function of the source this is. */
      site: number;
      /** The call in which that function was made. */
      maker: number;
      /** The identity of `this`, if the function uses it and is not constructing it. */
      self?: number;
      args: Glimpse[];
    }
  | { kind: 'exit'; call: number }
  | { kind: 'resume'; call: number }
  | { kind: 'return' | 'yield'; call: number; value: Glimpse }
  /** An assignment to a field of `this`, or to something that the function closes over. */
  | { kind: 'store'; call: number; into: 'field' | 'closure'; value: Glimpse }
  /** This function, or a method of this object, is about to be called. */
  | { kind: 'invoke'; callee: Glimpse }
  /** A loop began another pass. */
  | { kind: 'turn' }
  /** An element was taken from an array of this length. */
  | { kind: 'index'; length: number }
  /** The element at this index was compared for the first time. Negative for no element. */
  | { kind: 'step'; index: number };

/** Elements start here, far above any index, so that the two are never confused. */
export const FIRST_ELEMENT = 1_000_000;
export const SPACING = 10;
