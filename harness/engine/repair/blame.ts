import type { Finding } from '../results/result.js';
import { capitalised } from '../text/words.js';
import { wordsFor } from './choose-words.js';
import type { Attempt, Step } from './search/attempt.js';

/** `Line 10 needs a change too.` It names the places, and nothing of the fix. */
function otherPlaces(step: Step, { steps }: Attempt): string {
  const { file, line } = step.place;
  const others = steps
    .flatMap(({ place, lines, isTwin }) =>
      (isTwin ? lines : [place.line]).map((each) => ({ ...place, line: each })),
    )
    .filter((place) => place.line !== line || place.file !== file)
    .sort((a, b) => a.line - b.line);
  const named = [
    ...new Set(
      others.map((place) => `${place.line}${place.file === file ? '' : ` of ${place.file}`}`),
    ),
  ];
  const last = named.pop();
  if (last === undefined) return '';
  return named.length === 0
    ? ` Line ${last} needs a change too.`
    : ` Lines ${named.join(', ')} and ${last} need a change too.`;
}

/** A later finding with the same cause keeps its own words, and says where the cause is. */
export function echoing(finding: Finding, { file, line, columns, fix }: Finding): Finding {
  return {
    ...finding,
    hint: `This comes from the same mistake, on line ${line}.`,
    file,
    line,
    columns,
    fix,
  };
}

/** The finding, put down to one step of a repair. Its code, and so the verdict, stays. */
export function blamed(finding: Finding, step: Step, attempt: Attempt, passes: boolean): Finding {
  const { cause, message, hint, restatesSymptom } = wordsFor(step.mistake, finding);
  const { code, severity, seenAt, example } = finding;
  const detail = [
    finding.detail,
    restatesSymptom &&
      `${capitalised(finding.message.replace(/^it (never ends|was stopped): /, ''))}.`,
  ]
    .filter(Boolean)
    .join(' ');
  const edits = attempt.drafts.flatMap((draft) => draft.edits);
  return {
    code,
    severity,
    cause,
    message,
    ...(detail !== '' && { detail }),
    hint: hint + otherPlaces(step, attempt),
    ...step.place,
    ...(seenAt && { seenAt }),
    fix: { passes, kind: step.mistake.kind, edits },
    ...(example && { example }),
  };
}
