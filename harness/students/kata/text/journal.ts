import { commonestFirst, groupBy } from '../../../engine/group-by.js';
import { printableLine } from '../../../engine/text/printable.js';
import { clipped, count, grouped } from '../../../engine/text/words.js';
import { type Colours, wrapped } from '../../../report/terminal/terminal.js';
import { JOURNAL_FILE, type RecordedFinding } from '../journal/entry.js';
import type { Journal } from '../journal/keep-journal.js';
import { FEWEST_TRIES, trendOf } from '../journal/trend.js';
import { countFailed, type Try, triesIn } from '../journal/tries.js';
import { techniqueName } from '../technique/techniques.js';
import { table } from './table.js';

const MARKS_SHOWN = 16;
const KINDS_SHOWN = 10;
const TECHNIQUES_SHOWN = 20;

function kindOf({ code, cause }: RecordedFinding): string {
  return `${code} ${cause}`;
}

function rowOf(tries: [Try, ...Try[]], colours: Colours): string[] {
  const marks = tries
    .slice(-MARKS_SHOWN)
    .map(({ errors }) => (errors.length > 0 ? colours.red('✗') : colours.green('✓')));
  const failed = countFailed(tries);
  return [
    printableLine(techniqueName(tries[0].technique)),
    (tries.length > MARKS_SHOWN ? '…' : '') + marks.join(''),
    `${failed > 0 ? `${grouped(failed)} failed of` : 'no error in'} ${count(tries.length, 'try', 'tries')}`,
  ];
}

/** The commonest first. `earlier` has the errors of the techniques that were tried before. */
function kindLines(tries: Try[], earlier: Set<string>): string[] {
  const errors = tries.flatMap((each) => each.errors);
  const kinds = commonestFirst(errors, kindOf);
  const lines = kinds.slice(0, KINDS_SHOWN).flatMap(({ 0: error, length }) => {
    const lead = `  ${length}× `;
    const again = earlier.has(kindOf(error)) ? ' (also in an earlier technique)' : '';
    const text = clipped(printableLine(`${error.code}: ${error.message}`), 200);
    return wrapped(text + again, lead.length, lead);
  });
  for (const error of errors) earlier.add(kindOf(error));
  const more = kinds.length - KINDS_SHOWN;
  return more > 0 ? [...lines, `  and ${count(more, 'other kind')}`] : lines;
}

function trendText(tries: Try[]): string {
  if (countFailed(tries) === 0) return 'No errors so far.';
  const trend = trendOf(tries);
  if (!trend)
    return `Too early to say whether errors grow rarer: that takes ${FEWEST_TRIES} tries, and ${FEWEST_TRIES} more in later runs.`;
  const { direction, earlier, later } = trend;
  const claim = {
    rarer: 'Errors are growing rarer',
    commoner: 'Errors have grown more common',
    unclear: 'No clear trend',
  }[direction];
  const share = (side: Try[], which: string): string =>
    `${grouped(countFailed(side))} of the ${which} ${grouped(side.length)}`;
  return `${claim}: ${share(earlier, 'first')} tries failed, and ${share(later, 'last')}.`;
}

/** The errors of each technique, in the order in which the techniques were tried. */
export function journalLines({ entries, saved }: Journal, colours: Colours): string[] {
  const tries = triesIn(entries);
  if (tries.length === 0) return [];
  const techniques = groupBy(tries, ({ technique }) => technique ?? '').slice(0, TECHNIQUES_SHOWN);
  const rows = table(
    techniques.map((each) => rowOf(each, colours)),
    0,
  );
  const earlier = new Set<string>();
  const added = saved > 0 ? count(saved, 'changed file') : 'nothing';
  return [
    `${colours.bold('Journal')} (${added} added to ${JOURNAL_FILE})`,
    ...techniques.flatMap((each, nth) => [rows[nth] as string, ...kindLines(each, earlier)]),
    ...wrapped(trendText(tries), 0),
  ];
}
