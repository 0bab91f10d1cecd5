import type { Cause } from '../results/cause.js';
import type { Edit, Place } from '../results/result.js';

/** Why a solution cannot be run at all. It becomes a `does-not-load` finding. */
export class LoadFault extends Error {
  constructor(
    override readonly cause: Cause,
    message: string,
    readonly hint: string,
    readonly place: Place = {},
    /** Edits that may let it load, and move no line. They are reported only if they do. */
    readonly edits: Edit[] = [],
  ) {
    super(message);
  }
}
