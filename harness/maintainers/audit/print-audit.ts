import type { Plan } from '../../engine/searches/plan.js';
import { count, grouped } from '../../engine/text/words.js';
import { describeCase, printParagraph } from '../terminal-messages.js';
import { MAX_LISTED_LENGTH } from './candidates.js';
import { type Proposal, uncaught } from './proposals.js';
import type { Screening, Uncaught } from './uncaught-solutions.js';

export function printAudit(plan: Plan, screening: Screening, proposals: Proposal[]): void {
  const beyond = uncaught(screening.uncaughtSolutions, proposals);
  printScreening(plan, screening);
  printProposals(proposals);
  printUncaught(
    beyond.filter(({ finding }) => finding),
    `No small case was found for these (up to ${MAX_LISTED_LENGTH} elements). Only the wider searches fail them:`,
  );
  printUncaught(
    beyond.filter(({ finding }) => !finding),
    'These are filed as wrong, yet pass. Write a case for each with `probemark case add`, or move it to accepted/:',
  );
}

function printScreening(
  { exercise }: Plan,
  { right, caught, unloadable, uncaughtSolutions }: Screening,
): void {
  const wrong = count(caught + uncaughtSolutions.length, 'wrong solution');
  const cases = count(exercise.cases.length, 'case catches', 'cases catch');
  printParagraph(`${exercise.slug}: ${cases} ${grouped(caught)} of ${wrong}.`);
  const others = [
    right > 0 && `${grouped(right)} ${exercise.search ? 'right' : 'that no case fails'}`,
    unloadable > 0 && `${grouped(unloadable)} that could not be run`,
  ].filter((part) => part);
  if (others.length > 0) printParagraph(`Not counted: ${others.join(', ')}.`);
}

function printProposals(proposals: Proposal[]): void {
  if (proposals.length === 0) return;
  const caught = new Set(proposals.flatMap(({ catches }) => catches)).size;
  console.log();
  printParagraph(`${count(proposals.length, 'new case')} would catch ${grouped(caught)} more:`);
  for (const { canonical, search, catches } of proposals) {
    console.log();
    printParagraph(canonical.description, 2);
    printParagraph(describeCase(search), 4);
    for (const { name } of catches) printParagraph(`catches ${name}`, 4);
  }
}

function printUncaught(uncaughtSolutions: Uncaught[], heading: string): void {
  if (uncaughtSolutions.length === 0) return;
  console.log();
  printParagraph(heading);
  for (const { name, finding } of uncaughtSolutions) {
    printParagraph(name, 2);
    const length = finding?.example?.search?.length;
    const example = length === undefined ? '' : ` (seen on ${count(length, 'element')})`;
    if (finding) printParagraph(finding.message + example, 4);
  }
}
