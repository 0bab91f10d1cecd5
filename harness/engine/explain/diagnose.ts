import { goesWrong, isWatched, type Judged, passes } from '../judge/judge-search.js';
import { FAIL_CODES, type FailCode } from '../results/result.js';
import { widthOf } from '../results/window-width.js';
import { describeCall } from '../searches/describe.js';
import type { Contract } from '../spec/definition.js';
import { placeIn } from '../trace.js';
import { diagnoseAnswers } from './answers/diagnose-answers.js';
import { diagnoseRootCause } from './answers/root-causes.js';
import { explainHalt } from './diagnose-halts.js';
import { answerSentence, type Diagnosis, placeOfEnding } from './diagnosis.js';
import { diagnoseNotes } from './notes.js';
import { diagnoseReads } from './reads/diagnose-reads.js';

const plainWrongAnswer: Diagnosis = {
  code: 'wrong-answer',
  isShownBy: ({ outcome }) => outcome === 'wrong',
  explain: (replay) => ({
    cause: 'wrong-result',
    message: 'the answer is wrong',
    detail: answerSentence(replay),
    hint: 'Work the example out by hand, and compare each step with what your code does.',
    ...placeOfEnding(replay),
  }),
};

const changesInput: Diagnosis = {
  code: 'changes-input',
  isShownBy: ({ trace }) => trace.change !== undefined,
  explain({ search, trace: { change } }) {
    const builtIn = change?.frames?.[0]?.line === undefined ? change?.frames?.[0]?.name : undefined;
    const operation = builtIn ?? change?.operation ?? 'an assignment';
    return {
      cause: 'changes-input',
      message: `it changes the caller's array, with ${/^\S+$/.test(operation) ? `\`${operation}\`` : operation}`,
      detail: `${describeCall(search)} does not leave the array as it was.`,
      hint: 'The caller still needs its array. Move two indices over it, or change only a slice of your own.',
      ...placeIn(change?.frames),
      names: 'line',
    };
  },
};

/** Whether the probes miss the middle only because the bounds are wrong. */
function isAstray(offenders: Judged[], all: Judged[]): boolean {
  const losesTargets = all.some(
    ({ outcome, watched }) => outcome === 'wrong' && watched && widthOf(watched) > 0,
  );
  // A bound that moves one place too far shifts each later middle, a little more each time.
  const drifts = ({ watched }: Judged): boolean => {
    if (!watched?.offence || watched.offence === watched.probes[0]) return false;
    const { index, lo, hi } = watched.offence;
    return Math.abs(index - (lo + hi) / 2) <= 2 + watched.probes.indexOf(watched.offence);
  };
  return offenders.every((judged) => goesWrong(judged) || (losesTargets && drifts(judged)));
}

function diagnoseFailures(contract: Contract, all: Judged[]): Diagnosis[] {
  const rootCause = diagnoseRootCause(contract, all);
  if (rootCause) return [rootCause];

  const { search } = contract;
  const watched = all.filter(isWatched);
  const answers = search && watched.length > 0 ? diagnoseAnswers(search, watched) : undefined;
  const candidates: Diagnosis[] = [
    { code: 'never-ends', isShownBy: ({ outcome }) => outcome === 'endless', explain: explainHalt },
    {
      code: 'crashes',
      isShownBy: (judged) => judged.outcome === 'crash' && !answers?.explains(judged),
      explain: explainHalt,
    },
    ...(answers?.diagnoses ?? [plainWrongAnswer]),
    changesInput,
  ];
  const reads = search && diagnoseReads(search, all);
  // A search that has lost its way also misses the middle. That is not a second mistake.
  const isSideEffect = reads?.code === 'off-centre' && isAstray(all.filter(reads.isShownBy), all);
  return [
    ...candidates.filter(({ isShownBy }) => all.some(isShownBy)),
    ...(reads && !isSideEffect ? [reads] : []),
  ];
}

/** The judge: every search of a grading in, and each cause once out, in the order to fix them. */
export function diagnose(contract: Contract, all: Judged[]): Diagnosis[] {
  const { search } = contract;
  const failures = all.every(passes)
    ? [search && diagnoseReads(search, all)].filter((found) => !!found)
    : diagnoseFailures(contract, all);
  const rank = ({ code }: Diagnosis): number => FAIL_CODES.indexOf(code as FailCode);
  if (failures.length > 0) return failures.sort((a, b) => rank(a) - rank(b));
  return search ? diagnoseNotes(search, all.filter(isWatched)) : [];
}
