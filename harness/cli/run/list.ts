import { printableLine } from '../../engine/text/printable.js';
import { definitionOf } from '../../load/track/load-exercise.js';
import { findTrack, slugsOf } from '../../load/track/track.js';
import { coloursFor, wrapped } from '../../report/terminal/terminal.js';
import { Exit } from '../exit-status.js';

export function run(): Exit {
  const track = findTrack();
  const colours = coloursFor(process.stdout);
  const exercises = slugsOf(track)
    .map((slug) => ({
      slug: printableLine(slug),
      position: Number.MAX_SAFE_INTEGER,
      ...definitionOf(track, slug),
    }))
    .sort((a, b) => a.position - b.position);
  const indent = Math.min(40, Math.max(0, ...exercises.map(({ slug }) => slug.length)) + 2);
  for (const { slug, blurb, title } of exercises) {
    const lead = colours.bold(`${slug} `.padEnd(indent));
    console.log(
      wrapped(printableLine(blurb ?? title ?? ''), indent, lead)
        .join('\n')
        .trimEnd(),
    );
  }
  return Exit.passed;
}
