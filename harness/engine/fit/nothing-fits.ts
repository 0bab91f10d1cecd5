import { describeEnding } from '../explain/describe-ending.js';
import type { Candidate } from '../languages/functions.js';
import type { Cause } from '../results/cause.js';
import type { Finding, Place } from '../results/result.js';
import { describeCall } from '../searches/describe.js';
import { clipped } from '../text/words.js';
import { templateOf } from './calls.js';
import type { Doubt, Fit } from './fit.js';
import type { Misfit } from './misfit.js';
import { rolesOf } from './problem.js';
import { describeReading, type Freedom } from './readings.js';
import type { SearchPlan, Survey } from './survey.js';

const LISTED = 6;

function fault(cause: Cause, message: string, hint: string, place: Place = {}): Finding {
  return { code: 'does-not-load', severity: 'fail', cause, message, hint, ...place };
}

export function whatCanBeGraded({ exercise }: SearchPlan, freedom: Freedom): string {
  if (freedom === 'question')
    return 'probemark grades a function or method that is given a sorted array and a target, in either order and with bounds if it needs them, and that returns an index, a boolean or an insert position. It also knows the other problems that `probemark list` shows.';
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
  const {
    candidates,
    functions: { script },
  } = survey;
  const [first] = candidates;
  const halver = candidates.find(({ outline }) => outline.halves && outline.required > 0);
  if (script && !halver)
    return fault(
      'no-search',
      'the search is a script: no function is given what to search, so it cannot be called',
      script.hint,
      script.place,
    );
  if (halver && !halver.outline.parameters.some(({ isIndexed }) => isIndexed)) {
    const message = `\`${halver.name}\` seems to solve another problem: it reads no array and asks no question`;
    return fault('other-problem', message, hint, halver.place);
  }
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

export function notPlainlyMeant({ name, place }: Candidate, { does, mightBe }: Doubt): Finding {
  const slugs = mightBe.map(({ slug }) => slug).join(' or ');
  if (slugs === '')
    return fault(
      'other-problem',
      `\`${name}\` seems to solve another problem: it ${does}`,
      'It gets no verdict. If it is meant for one of the exercises that `probemark list` shows, name that with --exercise.',
      place,
    );
  const hint = `It may be meant for ${slugs}, or for a problem that no exercise asks. To have it graded, name the exercise.`;
  return fault(
    'unclear-problem',
    `it is not plain which problem \`${name}\` solves: it ${does}`,
    hint,
    place,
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
  { candidate, call, problem }: Fit,
  { does, trial }: Misfit,
  { exercise: { language } }: SearchPlan,
  hint: string,
): Finding {
  const written = templateOf(candidate, call, rolesOf(problem));
  const message = `\`${candidate.name}\` ${does}, which cannot be graded`;
  const search = { ...trial.search, written, language };
  const detail = `${describeCall(search)} ${describeEnding(trial.trace.ending, search)}.`;
  return { ...fault('unreadable-answer', message, hint, candidate.place), detail };
}
