import { byLevel } from '../../engine/spec/levels.js';
import { printableLine } from '../../engine/text/printable.js';
import { definitionOf } from '../../load/track/load-exercise.js';
import { findTrack, slugsOf } from '../../load/track/track.js';
import { coloursFor, paragraph } from '../../report/terminal/terminal.js';
import { Exit } from '../exit-status.js';

export function run(): Exit {
  const track = findTrack();
  const colours = coloursFor(process.stdout);
  const all = slugsOf(track).map((slug) => ({
    slug: printableLine(slug),
    ...definitionOf(track, slug),
  }));
  const hasLevels = all.some(({ level }) => level !== undefined);
  const indent = Math.min(40, Math.max(0, ...all.map(({ slug }) => slug.length)) + 2);
  const groups = byLevel(all).map(({ level = 'Others', exercises }) => {
    const rows = exercises.flatMap(({ slug, blurb, title }) =>
      paragraph(blurb ?? title ?? '', indent, colours.bold(`${slug} `.padEnd(indent))),
    );
    // Indented, so that a script can still take every word in the first column for a slug.
    const heading = hasLevels ? [colours.cyan(`  ── ${printableLine(level)} ──`)] : [];
    return [...heading, ...rows.map((row) => row.trimEnd())].join('\n');
  });
  if (groups.length > 0) console.log(groups.join('\n\n'));
  return Exit.passed;
}
