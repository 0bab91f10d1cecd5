import { wrapped } from '../report/terminal.js';
import { describeCall, describeExpected } from '../searches/describe.js';
import type { Search } from '../searches/search.js';
import { printableLine } from '../text/printable.js';
import type { Change } from './change.js';

/** Prints a paragraph, indented, on 80 columns. */
export function say(text: string, indent: number = 0): void {
  console.log(wrapped(printableLine(text), indent).join('\n'));
}

/** `find([1, 3], 3) should return 1` */
export function promiseOf(search: Search): string {
  return `${describeCall(search)} should ${describeExpected(search.expected)}`;
}

export function sayWritten({ files }: Change): void {
  for (const path of files.keys()) console.log(`wrote ${printableLine(path)}`);
}
