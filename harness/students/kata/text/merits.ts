import { need } from '../../../engine/searches/need.js';
import { printableLine } from '../../../engine/text/printable.js';
import { grouped } from '../../../engine/text/words.js';
import { type Colours, wrapped } from '../../../report/terminal/terminal.js';
import { type Attempt, passes } from '../attempt.js';
import { MERIT_LENGTH, MERIT_SEARCHES } from '../merits.js';
import { techniqueName } from '../technique/techniques.js';
import { table } from './table.js';

const HEADINGS = [
  ['', '', 'worst', 'mean', 'raw', 'elements', 'stack'],
  ['', '', 'probes', 'probes', 'reads', 'copied', 'depth'],
];

function rowOf({ label, technique, merits }: Attempt): string[] {
  const figures = merits
    ? [
        grouped(merits.worstProbes),
        merits.meanProbes.toFixed(1),
        merits.reads.toFixed(1),
        grouped(Math.round(merits.copied)),
        grouped(merits.depth),
      ]
    : Array<string>(5).fill('-');
  return [printableLine(label), techniqueName(technique), ...figures];
}

/** The costs of the passing solutions, side by side. */
export function meritLines(attempts: Attempt[], colours: Colours): string[] {
  const passing = attempts.filter(passes);
  if (passing.length === 0) return [];
  const title = `${colours.bold('Merits')}, on the same ${MERIT_SEARCHES} searches of ${grouped(MERIT_LENGTH)} elements (${need(MERIT_LENGTH)} probes are enough)`;
  const rows = table([...HEADINGS, ...passing.map(rowOf)], 0, 2);
  return [
    ...wrapped(title, 0),
    ...rows.map((row, nth) => (nth < HEADINGS.length ? colours.dim(row) : row)),
  ];
}
