import { groupBy } from '../../../engine/group-by.js';
import { isNotStarted, verdictOf } from '../../../engine/results/verdict.js';
import { printableLine } from '../../../engine/text/printable.js';
import { listed } from '../../../load/downloads/choose/no-solution.js';
import { type Colours, paragraph, wrapped } from '../../../report/terminal/terminal.js';
import { type Attempt, passes } from '../attempt.js';
import { TECHNIQUES, type Technique, techniqueName } from '../technique/techniques.js';
import { table } from './table.js';

const GOAL = 5;

/** The first passing solution of each technique: the ones that count. */
function distinctOf(attempts: Attempt[]): Attempt[] {
  const known = attempts.filter((attempt) => passes(attempt) && attempt.technique);
  return groupBy(known, ({ technique }) => technique).map(([first]) => first);
}

function rowOf(attempt: Attempt, distinct: Attempt[], colours: Colours): string[] {
  const { label, technique, grading } = attempt;
  const cells = [
    printableLine(label),
    technique || passes(attempt) ? techniqueName(technique) : '',
  ];
  if (isNotStarted(grading)) return [colours.yellow('○'), ...cells, 'not started yet'];
  if (!passes(attempt)) return [colours.red('✗'), ...cells, verdictOf(grading)];
  if (distinct.includes(attempt)) return [colours.green('✓'), ...cells, 'passes'];
  const reason = technique ? 'a repeat' : 'not counted';
  return [colours.green('✓'), ...cells, `passes, ${reason}`];
}

function suggestionFor(attempts: Attempt[], isDone: boolean): string[] {
  const untried = (Object.keys(TECHNIQUES) as Technique[]).find((technique) =>
    attempts.every((attempt) => attempt.technique !== technique),
  );
  if (!untried) return [];
  const { name, nudge } = TECHNIQUES[untried];
  return wrapped(`${isDone ? 'For one more' : 'Not yet tried'}: ${name}. ${nudge}`, 0);
}

/** Each solution with its technique, how many of the five that makes, and what to try next. */
export function standingLines(attempts: Attempt[], colours: Colours): string[] {
  const distinct = distinctOf(attempts);
  const isDone = distinct.length >= GOAL;
  const unfinished = attempts.filter((attempt) => !passes(attempt)).map(({ label }) => label);
  const isComplete = isDone && unfinished.length === 0;
  const tally = `${Math.min(distinct.length, GOAL)} of ${GOAL} techniques passing and distinct`;
  const beyond = distinct.length > GOAL ? `, and ${distinct.length - GOAL} more besides` : '';
  return [
    ...table(
      attempts.map((attempt) => rowOf(attempt, distinct, colours)),
      1,
    ),
    '',
    colours.bold(`${tally}${beyond}.`) + (isComplete ? colours.green(' Kata complete.') : ''),
    ...(isDone && !isComplete
      ? paragraph(`To complete the kata, finish or remove ${listed(unfinished)}.`)
      : []),
    ...suggestionFor(attempts, isDone),
  ];
}
