import { existsSync } from 'node:fs';
import { type Catches, catchesOf, requireAcceptedToPass } from '../../maintain/catches.js';
import { planAdditions, writeChange } from '../../maintain/change.js';
import { writableTrack } from '../../maintain/current-track.js';
import { type CaseRequest, newCase } from '../../maintain/new-case.js';
import { promiseOf, say, sayWritten } from '../../maintain/say.js';
import { searchOfCase } from '../../searches/canonical.js';
import type { Case } from '../../spec/canonical-data.js';
import {
  assembleExercise,
  definitionOf,
  type Exercise,
  readExercise,
} from '../../spec/exercise.js';
import { filesOf, type Track } from '../../spec/track.js';
import { count, grouped } from '../../text/words.js';
import { Exit } from '../exit-status.js';

export async function run(slug: string, request: CaseRequest): Promise<Exit> {
  const track = writableTrack();
  const [exercise, present] = exerciseToExtend(track, slug);
  const canonical = newCase(exercise, present, request);
  const change = planAdditions(track, slug, present, [{ canonical }]);
  await requireAcceptedToPass(track, change);
  const catches = await catchesOf(track, change);
  await writeChange(change);

  say(`Added ${canonical.uuid}: ${canonical.description}`);
  say(promiseOf(searchOfCase(change.exercise, canonical)), 2);
  if (canonical.reimplements) say(`It replaces ${canonical.reimplements}, now excluded.`, 2);
  if (!Object.hasOwn(exercise.functions, canonical.property)) {
    say(`No other case calls ${canonical.property}, so every solution needs a new function.`, 2);
  }
  console.log();
  sayCatches(slug, catches);
  console.log();
  sayWritten(change);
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
    say(`There are no wrong solutions under solutions/${slug}/ to try it on.`);
    return;
  }
  const caught = newly.length + again.length;
  const known = count(tried, 'known wrong solution');
  say(caught === 0 ? `It catches none of ${known}.` : `It catches ${grouped(caught)} of ${known}:`);
  for (const name of newly) say(`${name} (no other case does)`, 2);
  for (const name of again) say(name, 2);
}
