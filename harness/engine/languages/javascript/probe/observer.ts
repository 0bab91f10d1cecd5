// What an instrumented copy of a solution calls. A solution as it was handed in never sees this.
import type { Hooks } from '../instrument/hooks.js';
import { host } from './host.js';
import { getOwnPropertyDescriptor, isArray, keys, quote, substring } from './intrinsics.js';
import type { WATCHED, WireMark } from './protocol.js';

const MAX_FIELDS = 6;
const MAX_CHARACTERS = 20;

function isShown(value: unknown): boolean {
  return (
    typeof value === 'number' || typeof value === 'boolean' || value === undefined || value === null
  );
}

/** The JSON of a scalar, or of an object's numbers. No getter runs, and no element is read. */
function summaryOf(value: unknown): string {
  if (isShown(value)) return `"${value}"`;
  if (typeof value === 'string')
    return quote(
      quote(value.length > MAX_CHARACTERS ? `${substring(value, 0, MAX_CHARACTERS)}…` : value),
    );
  if (typeof value !== 'object' || value === null || isArray(value)) return 'null';
  const names = keys(value);
  let fields = '';
  for (let i = 0; i < names.length && i < MAX_FIELDS; i++) {
    const field = getOwnPropertyDescriptor(value, names[i] as string)?.value;
    if (typeof field === 'number') fields += `${fields && ','}${quote(names[i])}:"${field}"`;
  }
  return `{${fields}}`;
}

function mark(kind: WireMark[0], site: number, values: unknown[] = []): void {
  if (!host.wantsMarks()) return;
  let json = `["${kind}",${site}`;
  for (let i = 0; i < values.length; i++) json += `,${summaryOf(values[i])}`;
  host.mark(`${json}]`);
}

export const observer: Pick<Hooks, 'enter' | 'exit' | 'turn' | (typeof WATCHED)[number]> = {
  enter(site, _maker, _self, args) {
    mark('enter', site, args);
    return site;
  },
  exit: (site) => mark('exit', site),
  turn: (site) => mark('turn', site),
  gives(_call, kind, site, value) {
    if (kind === 'return') mark('return', site, [value]);
    return value;
  },
  set(site, value, held) {
    mark('set', site, held);
    return value;
  },
  test(site, value) {
    mark('test', site, [!!value]);
    return value;
  },
  throws(site, value) {
    mark('throw', site);
    return value;
  },
  hand(site, argument) {
    mark('hand', site);
    return argument;
  },
  ran(site, value) {
    mark('statement', site);
    return value;
  },
};
