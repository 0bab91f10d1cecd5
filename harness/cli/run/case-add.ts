import { type Catches, catchesOf, requireAcceptedToPass } from '../../maintain/catches.js';
import { planAdditions, writeChange } from '../../maintain/change.js';
import { type CaseRequest, newCase } from '../../maintain/new-case.js';
import { promiseOf, say, sayWritten } from '../../maintain/say.js';
import { writableTrack } from '../../maintain/writable-track.js';
import { searchOfCase } from '../../searches/canonical.js';
import { readExercise } from '../../spec/exercise.js';
import { count, grouped } from '../../text/words.js';
import { Exit } from '../exit-status.js';

export async function run(slug: string, request: CaseRequest): Promise<Exit> {
  const track = writableTrack();
  const { exercise, data } = readExercise(track, slug);
  const canonical = newCase(exercise, data.cases, request);
  const change = planAdditions(track, slug, data.cases, [{ canonical }]);
  await requireAcceptedToPass(track, change);
  const catches = await catchesOf(track, change);
  await writeChange(change);

  say(`Added ${canonical.uuid}: ${canonical.description}`);
  say(promiseOf(searchOfCase(change.exercise, canonical)), 2);
  if (canonical.reimplements) say(`It replaces ${canonical.reimplements}, now excluded.`, 2);
  console.log();
  sayCatches(slug, catches);
  console.log();
  sayWritten(change);
  return Exit.passed;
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
