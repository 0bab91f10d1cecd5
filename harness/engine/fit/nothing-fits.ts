import { describeEnding } from '../explain/describe-ending.js';
import type { Cause } from '../results/cause.js';
import type { Finding, Place } from '../results/result.js';
import { describeCall } from '../searches/describe.js';
import { clipped } from '../text/words.js';
import { templateOf } from './calls.js';
import { type Fit, rolesOf } from './fit.js';
import type { Misfit } from './misfit.js';
import { describeReading, type Freedom } from './readings.js';
import type { SearchPlan, Survey } from './survey.js';

const LISTED = 6;

function fault(cause: Cause, message: string, hint: string, place: Place = {}): Finding {
  return { code: 'does-not-load', severity: 'fail', cause, message, hint, ...place };
}

export function whatCanBeGraded({ exercise }: SearchPlan, freedom: Freedom): string {
  if (freedom === 'question')
    return 'probemark grades a function or method that is given a sorted array and a target, in either order and with bounds if it needs them, and that returns an index, a boolean or an insert position. For another kind of search, name its exercise with --exercise; `probemark list` shows them.';
  return `This exercise grades a function or method that is given ${rolesOf(exercise).join(', ')}, in any order, and that returns ${describeReading({ ...exercise.search, missing: 'never' })}.`;
}

function signatures({ candidates }: Survey): string {
  const all = candidates.map(({ name, outline }) => {
    const parameters = outline.parameters.map((parameter) => parameter.name).join(', ');
    return `\`${name}(${clipped(parameters, 60)})\``;
  });
  return (
    all.slice(0, LISTED).join(', ') +
    (all.length > LISTED ? ` and ${all.length - LISTED} more` : '')
  );
}

export function noSearch(survey: Survey, hint: string): Finding {
  const [first] = survey.candidates;
  return first
    ? fault(
        'no-search',
        `no search was found among its functions: ${signatures(survey)}`,
        hint,
        first.place,
      )
    : fault(
        'no-search',
        'no search was found: the file defines no function that can be called from outside',
        hint,
      );
}

export function noSuchFunction(name: string, survey: Survey): Finding {
  const has = survey.candidates.length > 0 ? `it has ${signatures(survey)}` : 'it has none';
  const message = `there is no function \`${clipped(name, 60)}\`: ${has}`;
  return fault(
    'no-such-function',
    message,
    'Give one of those names to --function, or leave it out.',
  );
}

export function tooFewParameters(name: string, place: Place, hint: string): Finding {
  return fault('no-search', `\`${name}\` has too few parameters to be the search`, hint, place);
}

export function unreadableAnswer(
  { candidate, call }: Fit,
  { does, trial }: Misfit,
  plan: SearchPlan,
  hint: string,
): Finding {
  const written = templateOf(candidate, call, rolesOf(plan.exercise));
  const message = `\`${candidate.name}\` ${does}, which cannot be graded`;
  const detail = `${describeCall({ ...trial.search, written })} ${describeEnding(trial.trace.ending, trial.search)}.`;
  return { ...fault('unreadable-answer', message, hint, candidate.place), detail };
}
