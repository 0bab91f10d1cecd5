import type { Cause } from '../results/cause.js';
import type { Place } from '../results/result.js';

/** Why a solution cannot be run at all. It becomes a `does-not-load` finding. */
export class LoadFault extends Error {
  constructor(
    override readonly cause: Cause,
    message: string,
    readonly hint: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}
