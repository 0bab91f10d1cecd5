import { existsSync } from 'node:fs';
import { searchOfCase } from '../../engine/searches/canonical.js';
import type { Case } from '../../engine/spec/canonical-data.js';
import type { Exercise } from '../../engine/spec/exercise.js';
import { count, grouped } from '../../engine/text/words.js';
import { assembleExercise, definitionOf, readExercise } from '../../load/track/load-exercise.js';
import { filesOf, type Track } from '../../load/track/track.js';
import { type Catches, catchesOf, requireAcceptedToPass } from '../../maintainers/audit/catches.js';
import { planAdditions, writeChange } from '../../maintainers/cases/change.js';
import { type CaseRequest, newCase } from '../../maintainers/cases/new-case.js';
import { writableTrack } from '../../maintainers/current-track.js';
import { describeCase, printParagraph, printWritten } from '../../maintainers/terminal-messages.js';
import { Exit } from '../exit-status.js';

export async function run(slug: string, request: CaseRequest): Promise<Exit> {
  const track = writableTrack();
  const [exercise, present] = exerciseToExtend(track, slug);
  const canonical = newCase(exercise, present, request);
  const change = planAdditions(track, slug, present, [{ canonical }]);
  await requireAcceptedToPass(track, change);
  const catches = await catchesOf(track, change);
  await writeChange(change);

  printParagraph(`Added ${canonical.uuid}: ${canonical.description}`);
  printParagraph(describeCase(searchOfCase(change.exercise, canonical)), 2);
  if (canonical.reimplements)
    printParagraph(`It replaces ${canonical.reimplements}, now excluded.`, 2);
  if (!Object.hasOwn(exercise.functions, canonical.property)) {
    printParagraph(
      `No other case calls ${canonical.property}, so every solution needs a new function.`,
      2,
    );
  }
  console.log();
  sayCatches(slug, catches);
  console.log();
  printWritten(change);
  return Exit.passed;
}

/** With all of its cases, included or not. One that has only an `exercise.json` has none yet. */
function exerciseToExtend(track: Track, slug: string): [Exercise, Case[]] {
  const { canonicalData, definition } = filesOf(track, slug);
  if (existsSync(definition) && !existsSync(canonicalData)) {
    return [assembleExercise(slug, definitionOf(track, slug), [], []), []];
  }
  const { exercise, data } = readExercise(track, slug);
  return [exercise, data.cases];
}

function sayCatches(slug: string, { tried, newly, again }: Catches): void {
  if (tried === 0) {
    printParagraph(`There are no wrong solutions under solutions/${slug}/ to try it on.`);
    return;
  }
  const caught = newly.length + again.length;
  const known = count(tried, 'known wrong solution');
  printParagraph(
    caught === 0 ? `It catches none of ${known}.` : `It catches ${grouped(caught)} of ${known}:`,
  );
  for (const name of newly) printParagraph(`${name} (no other case does)`, 2);
  for (const name of again) printParagraph(name, 2);
}
