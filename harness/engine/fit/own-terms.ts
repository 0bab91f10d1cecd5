// What can be said of a grading only because the search was graded as its author wrote it.
import { type Judged, passes } from '../judge/judge-search.js';
import type { Finding, Grading } from '../results/result.js';
import { isMissing } from '../searches/answer.js';
import { returnedNothing } from '../trace.js';
import { type Fit, readsAnything } from './fit.js';
import { unsortedCallNote, wrongEndNote } from './own-data.js';
import { describeMissing, isSignal } from './readings.js';

type Words = Partial<Finding>;

/** No exercise set its way of saying "absent": the fault is that it has two. */
function twoSignals(
  { definition }: Fit,
  failed: Judged[],
  { language }: Grading,
): Words | undefined {
  const { missing } = definition;
  // Nothing at all is a forgotten `return`.
  const isAnother = ({ search: { query }, trace: { ending } }: Judged): boolean =>
    !!query && isMissing(definition, query) && isSignal(ending) && !returnedNothing(ending);
  if (missing === 'insertion-point' || definition.seeks === 'range' || !failed.every(isAnother))
    return undefined;
  return {
    cause: 'two-signals',
    message: `it says "absent" in more than one way, and not always with ${describeMissing(missing, language)}`,
    hint: 'A caller tests for one of them, and takes the other for a find. Choose one, and use it on every path.',
  };
}

function onlyEmpty(failed: Judged[]): Words | undefined {
  if (!failed.every(({ search }) => search.query?.array.length === 0)) return undefined;
  return {
    message: 'only the empty array fails',
    hint: 'Every other search is right. What should it answer when there is no element to read?',
  };
}

function ignoredArray(fit: Fit, finding: Finding): Words | undefined {
  const { candidate, call, instead } = fit;
  const given = candidate.outline.parameters[call.inner.indexOf('array')];
  if (!instead || !given || given.isIndexed || readsAnything(fit)) return undefined;
  return {
    cause: 'ignores-its-array',
    ...(finding.line === undefined && candidate.place),
    message: `it searches \`${instead}\`, not the \`${given.name}\` that it is given`,
    hint: `Use \`${given.name}\` inside the function, so that it works on any array.`,
  };
}

export function inItsOwnTerms(grading: Grading, fit: Fit, all: Judged[]): Grading {
  const failed = all.filter((judged) => !passes(judged));
  const wrongEnd = wrongEndNote(fit);
  const reworded = (finding: Finding, nth: number): Finding => {
    if (finding.severity === 'note' || finding.cause === 'not-started') return finding;
    // No line of the function is to blame for what its caller gives it.
    if (wrongEnd)
      return { ...finding, file: wrongEnd.file, line: wrongEnd.line, hint: wrongEnd.hint };
    const words =
      ignoredArray(fit, finding) ?? twoSignals(fit, failed, grading) ?? onlyEmpty(failed);
    return nth === 0 ? { ...finding, ...words } : finding;
  };
  const notes = [unsortedCallNote(fit), wrongEnd].filter((note) => !!note);
  return { ...grading, findings: [...grading.findings.map(reworded), ...notes] };
}
