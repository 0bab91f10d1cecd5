import type { Host } from '../../../host.js';
import type { Contract } from '../../../spec/definition.js';

/** Evaluates to the exports of probe/guest.ts, and leaves no global behind. */
export function guestScript(host: Host): string {
  return `(() => {"use strict";${host.guestBundle()};return guest})()`;
}

/** What the guest's `load` takes after the factory. */
export function loadArguments({ functions, search }: Contract): [names: string, forgiven: string] {
  const missing = search?.missing;
  const forgiven = typeof missing === 'object' && 'throws' in missing ? missing.throws : '';
  return [JSON.stringify(Object.keys(functions)), forgiven];
}
