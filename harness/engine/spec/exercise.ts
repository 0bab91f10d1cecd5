import type { Case } from './canonical-data.js';
import type { Contract, KnownAs } from './definition.js';

/** Plain data, so that it can be sent to a worker. */
export interface Exercise extends Contract {
  title: string;
  blurb: string;
  position: number;
  /** The heading under which it is listed. */
  level?: string;
  knownAs?: KnownAs;
  kata: boolean;
  /** The cases that `tests.toml` includes. */
  cases: Case[];
}
