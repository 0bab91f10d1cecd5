import { existsSync } from 'node:fs';
import { describeCall, describeExpected } from '../engine/searches/describe.js';
import type { Search } from '../engine/searches/search.js';
import { printableLine } from '../engine/text/printable.js';
import { filesOf, shippedTrack, type Track } from '../load/track/track.js';
import { paragraph } from '../report/terminal/terminal.js';
import type { Change } from './cases/change.js';

/** Prints a paragraph, indented, on 80 columns. */
export function printParagraph(text: string, indent: number = 0): void {
  console.log(paragraph(text, indent).join('\n'));
}

/** `find([1, 3], 3) should return 1` */
export function describeCase(search: Search): string {
  return `${describeCall(search)} should ${describeExpected(search)}`;
}

/** Upstream's cases of a search come with no `exercise.json`, and alone they pass a linear scan. */
export function warnIfAnswersOnly(track: Track, slug: string): void {
  const [own, shipped] = [filesOf(track, slug), filesOf(shippedTrack, slug)];
  if (existsSync(own.definition) || !existsSync(shipped.definition)) return;
  console.error(
    printableLine(
      `${slug} is graded on answers alone. To grade it as probemark's own ${slug} is, copy ${shipped.definition} into ${own.folder}`,
    ),
  );
}

export function printWritten({ files }: Change): void {
  for (const path of files.keys()) console.log(`wrote ${printableLine(path)}`);
}
