import { resolve } from 'node:path';
import { withRoster } from '../../class/roster.js';
import { UserError } from '../../files/user-error.js';
import { LONGEST_LISTED } from '../../maintain/candidates.js';
import { requireAcceptedToPass } from '../../maintain/catches.js';
import { planAdditions, writeChange } from '../../maintain/change.js';
import { type Escapee, type Screening, type Suspect, screen } from '../../maintain/escapees.js';
import { knownSolutions } from '../../maintain/known-solutions.js';
import { type Proposal, propose } from '../../maintain/proposals.js';
import { promiseOf, say, sayWritten } from '../../maintain/say.js';
import { writableTrack } from '../../maintain/writable-track.js';
import { isSearchContract } from '../../searches/make-search.js';
import { type Plan, planFor } from '../../searches/plan.js';
import { loadExercise, readExercise } from '../../spec/exercise.js';
import { filesOf, findTrack, type Track } from '../../spec/track.js';
import { printableLine } from '../../text/printable.js';
import { count, grouped } from '../../text/words.js';
import { Exit } from '../exit-status.js';

export async function run(
  slug: string,
  paths: string[],
  { write }: { write?: true },
): Promise<Exit> {
  const track = write ? writableTrack() : findTrack();
  const exercise = loadExercise(track, slug);
  const plan = planFor(exercise);
  const screening = await screenAll(track, plan, paths);
  const { escapees } = screening;
  const proposals = isSearchContract(exercise) ? await propose(exercise, plan, escapees) : [];
  const covered = new Set(proposals.flatMap(({ catches }) => catches));
  const beyond = escapees.filter((escapee) => !covered.has(escapee));
  // These pass the whole grading, so no search of ours shows what case they need.
  const unexplained = beyond.filter(({ finding }) => !finding);

  sayScreening(plan, screening);
  sayProposals(proposals);
  sayEscapees(
    beyond.filter(({ finding }) => finding),
    `No small case was found for these, with up to ${LONGEST_LISTED} elements listed. The wider searches fail them, in \`grade\` and in the suite:`,
  );
  sayEscapees(
    unexplained,
    'These are filed as wrong, yet pass. Write a case for each with `probemark case add`, or move it to accepted/:',
  );
  console.log();
  if (proposals.length === 0)
    say(unexplained.length > 0 ? 'Nothing to propose.' : 'Nothing to add.');
  else if (write) {
    const change = planAdditions(track, slug, readExercise(track, slug).data.cases, proposals);
    await requireAcceptedToPass(track, change);
    await writeChange(change);
    sayWritten(change);
  } else say(`Run again with --write to add ${proposals.length === 1 ? 'it' : 'them'}.`);
  return unexplained.length > 0 || (proposals.length > 0 && !write) ? Exit.failed : Exit.passed;
}

async function screenAll(track: Track, plan: Plan, paths: string[]): Promise<Screening> {
  const { slug } = plan.exercise;
  const { wrong } = knownSolutions(track, plan.exercise);
  if (wrong.length === 0 && paths.length === 0) {
    throw new UserError(
      `there are no wrong solutions in ${filesOf(track, slug).knownSolutions}; put some there, or name a class's folder`,
    );
  }
  const remark = (text: string): void => console.error(printableLine(text));
  return withRoster(paths, { track, exercise: slug, remark }, async (roster) => {
    const known = new Set(wrong.map(({ entry }) => resolve(entry)));
    const found = roster.flatMap((entry) => ('entry' in entry ? [entry] : []));
    const suspects: Suspect[] = [
      ...wrong.map((submission) => ({ submission, isKnownWrong: true })),
      ...found
        .filter(({ entry }) => !known.has(resolve(entry)))
        .map((submission) => ({ submission, isKnownWrong: false })),
    ];
    const screening = await screen(suspects, plan, (done) =>
      showProgress(`trying solution ${grouped(done + 1)} of ${grouped(suspects.length)}`),
    );
    showProgress('');
    return { ...screening, unloadable: screening.unloadable + roster.length - found.length };
  });
}

function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text.padEnd(40)}\r`);
}

function sayScreening(
  { exercise }: Plan,
  { right, caught, unloadable, escapees }: Screening,
): void {
  const wrong = count(caught + escapees.length, 'wrong solution');
  const cases = count(exercise.cases.length, 'case catches', 'cases catch');
  say(`${exercise.slug}: ${cases} ${grouped(caught)} of ${wrong}.`);
  const passed = exercise.search
    ? 'right'
    : 'with every case right, which is all that can be checked';
  const others = [
    right > 0 &&
      `${grouped(right)} ${exercise.search ? `that ${right === 1 ? 'is' : 'are'} ` : ''}${passed}`,
    unloadable > 0 && `${grouped(unloadable)} that could not be run`,
  ].filter((part) => part);
  if (others.length > 0) say(`Not counted: ${others.join('; ')}.`);
}

function sayProposals(proposals: Proposal[]): void {
  if (proposals.length === 0) return;
  const caught = new Set(proposals.flatMap(({ catches }) => catches)).size;
  console.log();
  say(`${count(proposals.length, 'new case')} would catch ${grouped(caught)} more:`);
  for (const { canonical, search, catches } of proposals) {
    console.log();
    say(canonical.description, 2);
    say(promiseOf(search), 4);
    for (const { name } of catches) say(`catches ${name}`, 4);
  }
}

function sayEscapees(escapees: Escapee[], heading: string): void {
  if (escapees.length === 0) return;
  console.log();
  say(heading);
  for (const { name, finding } of escapees) {
    say(name, 2);
    const length = finding?.example?.search?.length;
    const example = length === undefined ? '' : ` (seen on ${count(length, 'element')})`;
    if (finding) say(finding.message + example, 4);
  }
}
