import type { Plan } from '../../engine/searches/plan.js';
import { count, grouped } from '../../engine/text/words.js';
import { promiseOf, say } from '../terminal-messages.js';
import { LONGEST_LISTED } from './candidates.js';
import { type Proposal, uncaught } from './proposals.js';
import type { Escapee, Screening } from './uncaught-solutions.js';

export function sayAudit(plan: Plan, screening: Screening, proposals: Proposal[]): void {
  const beyond = uncaught(screening.escapees, proposals);
  sayScreening(plan, screening);
  sayProposals(proposals);
  sayEscapees(
    beyond.filter(({ finding }) => finding),
    `No small case was found for these (up to ${LONGEST_LISTED} elements). Only the wider searches fail them:`,
  );
  sayEscapees(
    beyond.filter(({ finding }) => !finding),
    'These are filed as wrong, yet pass. Write a case for each with `probemark case add`, or move it to accepted/:',
  );
}

function sayScreening(
  { exercise }: Plan,
  { right, caught, unloadable, escapees }: Screening,
): void {
  const wrong = count(caught + escapees.length, 'wrong solution');
  const cases = count(exercise.cases.length, 'case catches', 'cases catch');
  say(`${exercise.slug}: ${cases} ${grouped(caught)} of ${wrong}.`);
  const others = [
    right > 0 && `${grouped(right)} ${exercise.search ? 'right' : 'that no case fails'}`,
    unloadable > 0 && `${grouped(unloadable)} that could not be run`,
  ].filter((part) => part);
  if (others.length > 0) say(`Not counted: ${others.join(', ')}.`);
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
