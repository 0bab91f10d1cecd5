import { cellOf, lineName, placeName } from '../../engine/results/place.js';
import type { Finding, Fix, Grading } from '../../engine/results/result.js';
import { printableLine } from '../../engine/text/printable.js';
import { clipped } from '../../engine/text/words.js';
import { blamedParts } from '../blamed-parts.js';
import { claimOf, hunksOf } from '../diff.js';
import { COLUMNS, type Colours, wrapped } from './terminal.js';

const CONTEXT = 24;

/** The finding's line, with the blamed expression underlined. */
export function sourceLines(finding: Finding, grading: Grading, colours: Colours): string[] {
  const { file, line } = finding;
  if (file === undefined || line === undefined) return [];
  const place = printableLine(placeName(finding, grading));
  const [before = '', blamed = '', after = ''] = blamedParts(finding, grading).map(printableLine);
  const isBeside = place.length + before.length + blamed.length + after.length + 5 <= COLUMNS;
  const room = COLUMNS - 4;
  const opening =
    blamed && before.length + blamed.length > room && before.length > CONTEXT
      ? `…${before.slice(-CONTEXT)}`
      : before;
  const code = clipped(opening + blamed + after, room);
  const indent = (isBeside ? place.length + 5 : 4) + opening.length;
  const underline =
    ' '.repeat(indent) +
    colours.red('^'.repeat(Math.max(0, Math.min(blamed.length, COLUMNS - indent))));
  return [
    ...(isBeside
      ? [`  ${colours.cyan(place)}   ${code}`.trimEnd()]
      : [...wrapped(colours.cyan(place), 2), `  │ ${code}`]),
    ...(blamed ? [underline] : []),
  ];
}

/** A unified diff with no context. */
export function fixLines(fix: Fix, grading: Grading, colours: Colours): string[] {
  const paint = { ' ': String, '-': colours.red, '+': colours.green };
  const grown = new Map<string, number>();
  const hunks = hunksOf(fix).flatMap(({ file, line, lines }) => {
    const [old = 0, put = 0] = ['+', '-'].map(
      (other) => lines.filter(({ sign }) => sign !== other).length,
    );
    const heading = grown.has(file) ? [] : [`--- ${file}`, `+++ ${file}`];
    const where = cellOf({ file, line }, grading) && lineName({ file, line }, grading);
    const start = line + (grown.get(file) ?? 0) - (put === 0 ? 1 : 0);
    grown.set(file, (grown.get(file) ?? 0) + put - old);
    return [
      ...[...heading, `@@ ${where ?? `-${line},${old} +${start},${put}`} @@`].map((text) =>
        colours.dim(printableLine(text)),
      ),
      ...lines.map(({ sign, text }) =>
        paint[sign](sign + text.split('\t').map(printableLine).join('\t')),
      ),
    ];
  });
  return [`${claimOf(fix)}:`, '', ...hunks];
}
