import type { Case } from './canonical-data.js';
import type { Contract } from './definition.js';

/** Plain data, so that it can be sent to a worker. */
export interface Exercise extends Contract {
  title: string;
  blurb: string;
  position: number;
  kata: boolean;
  /** The cases that `tests.toml` includes. */
  cases: Case[];
}
