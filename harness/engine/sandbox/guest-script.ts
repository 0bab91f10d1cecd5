import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../package-root.js';
import type { Contract } from '../spec/definition.js';

let script: string | undefined;

/** Evaluates to the exports of probe/guest.ts, and leaves no global behind. */
export function guestScript(): string {
  script ??= `(() => {"use strict";${readFileSync(join(packageRoot, 'dist/guest.js'), 'utf8')};return guest})()`;
  return script;
}

/** What the guest's `load` takes after the factory. */
export function loadArguments({ functions, search }: Contract): [names: string, forgiven: string] {
  const missing = search?.missing;
  const forgiven = typeof missing === 'object' && 'throws' in missing ? missing.throws : '';
  return [JSON.stringify(Object.keys(functions)), forgiven];
}
