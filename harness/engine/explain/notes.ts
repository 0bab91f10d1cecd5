import { isWatched, type JudgedSearch } from '../judge/judge-search.js';
import type { NoteCode } from '../results/cause.js';
import type { Finding, Place } from '../results/result.js';
import { describeCall } from '../searches/describe.js';
import { kindOf } from '../searches/kinds.js';
import type { SearchDefinition } from '../spec/definition.js';
import { sourceOf } from '../spec/source-of.js';
import { count } from '../text/words.js';
import { placeIn } from '../trace.js';
import { describeEnding } from './describe-ending.js';
import { type Diagnosis, placeOfEnding } from './diagnosis.js';
import { describeOverflow, OVERFLOW_HINT, overflowIn } from './overflow.js';

type NoteWords = Pick<Finding, 'message' | 'hint' | 'detail'> & Place;

const FEW_ELEMENTS = 100;
const REFUSED = "Exercism's own tests will refuse it";

function note(
  code: NoteCode,
  isShownBy: (judged: JudgedSearch) => boolean,
  words: (replay: JudgedSearch) => NoteWords,
): Diagnosis {
  return {
    code,
    isShownBy: (judged) => isWatched(judged) && isShownBy(judged),
    explain: (replay) => ({ cause: code, ...words(replay as JudgedSearch) }),
  };
}

function extraProbes(definition: SearchDefinition, all: JudgedSearch[]): Diagnosis {
  const { usual, hints } = kindOf(definition);
  const excessOf = ({ watched: { probes, optimal, query } }: JudgedSearch): number =>
    probes.length - (usual?.(query) ?? optimal);
  const most = all.reduce((worst, judged) => Math.max(worst, excessOf(judged)), 0);
  const more = `up to ${count(most, 'probe')} more than needed`;
  const peekIn = ({ watched }: JudgedSearch) => watched.probes.find(({ kind }) => kind === 'peek');
  if (all.some(peekIn)) {
    return note(
      'peeks-at-ends',
      (judged) => peekIn(judged) !== undefined,
      (replay) => ({
        message: `it peeks at the ends of the window${most > 0 ? `, which costs ${more}` : ''}`,
        hint: 'Halving reaches the ends by itself, so these checks can go.',
        ...placeIn(peekIn(replay)?.read.frames),
      }),
    );
  }
  return note(
    'extra-reads',
    (judged) => excessOf(judged) > 0,
    ({ watched }) => ({
      message: `a search makes ${more}`,
      hint:
        hints?.spare ??
        'An element that has been compared need not stay in the window, and its neighbours need no look.',
      ...placeIn(watched.probes.at(-1)?.read.frames),
    }),
  );
}

function copies(all: JudgedSearch[]): Diagnosis {
  const worst = all.reduce((a, b) => (b.trace.copied > a.trace.copied ? b : a));
  return note(
    'copies-slices',
    // Taking an element or two by way of a slice costs nothing worth a note.
    ({ trace }) => trace.copied > 0 && worst.trace.copied > FEW_ELEMENTS,
    ({ trace }) => ({
      ...placeIn(trace.slicedAt),
      message: `on a real array its slices would copy up to ${count(worst.trace.copied, 'element')} in one search of ${count(worst.watched.query.array.length, 'element')}`,
      hint: 'Slices read well, but copying takes linear time. Two indices can describe the same stretch for free.',
    }),
  );
}

const outOfBounds = note(
  'reads-out-of-bounds',
  ({ watched: { reads, probes } }) =>
    reads.length > probes.length && reads.some(({ kind }) => kind === 'no-element'),
  ({ trace, search, watched: { query } }) => {
    const read = trace.reads.find(({ missed }) => missed);
    const words =
      query.array.kind === 'answers'
        ? {
            message: `it asks about ${read?.index}, which is not one of the numbers from ${query.low} to ${query.high}`,
            hint: 'Your search survives the answer that it gets here. A real test might stop with an error.',
          }
        : {
            message: `it reads index ${read?.index}, where there is no element`,
            hint: 'Your search survives that here. In most languages it would stop with an error.',
          };
    return {
      ...words,
      detail: `${describeCall(search)} does so.`,
      ...placeIn(read?.frames),
    };
  },
);

const librarySearch = note(
  'library-search',
  ({ trace }) => trace.delegated !== undefined,
  ({ trace: { delegated } }) => ({
    message: `it leaves the search to the library's \`${delegated?.name}\``,
    hint: 'That halves, so it passes. If the task was to write the search yourself, your mentor may not accept it.',
    ...placeIn(delegated?.frames),
  }),
);

const bareThrow = note(
  'throws-non-error',
  ({ trace: { ending } }) => ending.kind === 'threw' && ending.name === '',
  () => ({
    message: `it throws the right text, but as a bare value, not as an \`Error\`, so ${REFUSED}`,
    hint: 'They need the exact message, in an `Error`. That also carries a stack trace.',
  }),
);

/** The exact message, when the solution threw an `Error` whose own only contains it. */
function messageMissedBy({
  search: { expected },
  trace: { ending },
}: JudgedSearch): string | undefined {
  if (expected.kind !== 'throws' || ending.kind !== 'threw' || ending.name === '') return undefined;
  const { message } = expected;
  return message &&
    message !== ending.message &&
    message.toLowerCase() !== ending.message.toLowerCase()
    ? message
    : undefined;
}

const longerMessage = note(
  'longer-error-text',
  (judged) => messageMissedBy(judged) !== undefined,
  (replay) => ({
    message: `its error says more than the text that was asked for, so ${REFUSED}`,
    detail: `${describeCall(replay.search)} ${describeEnding(replay.trace.ending, replay.search)}.`,
    hint: `They need the message to be exactly ${sourceOf(messageMissedBy(replay))}.`,
    ...placeOfEnding(replay),
  }),
);

/**
 * For searches longer than the exercise asks for. A wrap on the very first probe takes more than
 * 2³¹ elements, which even `lo + ((hi - lo) >> 1)` does not survive, so it earns no note.
 */
export const overflowNote: Diagnosis = note(
  'midpoint-overflow',
  (judged) => {
    const { wrapped = 0, nth = 0 } = overflowIn(judged) ?? {};
    return wrapped < 0 && judged.watched.reads.slice(0, nth).some(({ kind }) => kind === 'centred');
  },
  (replay) => {
    const overflow = overflowIn(replay);
    return {
      message: 'the midpoint goes through `>> 1` or `| 0`, which breaks past 2³⁰ elements',
      detail: overflow && `On so long an array, ${describeOverflow(overflow)}.`,
      hint: OVERFLOW_HINT,
    };
  },
);

/** What a passing solution could still do better. */
export function diagnoseNotes(definition: SearchDefinition, all: JudgedSearch[]): Diagnosis[] {
  if (all.length === 0) return [];
  // A search that estimates trades a worse worst case for a better mean, as it was asked to.
  const countsProbes = definition.reads.meanOnEvenValues === undefined;
  const notes = [
    librarySearch,
    ...(countsProbes ? [extraProbes(definition, all)] : []),
    copies(all),
    outOfBounds,
    bareThrow,
    longerMessage,
  ];
  return notes.filter(({ isShownBy }) => all.some(isShownBy));
}
