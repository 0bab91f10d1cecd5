import type { Judged } from '../../judge/judge-search.js';
import { isInWindow } from '../../judge/window.js';
import type { Place } from '../../results/result.js';
import type { Read } from '../../trace.js';
import type { Follow } from '../diagnosis.js';
import { type Moment, variablesAt } from './variables.js';
import type { Inside } from './watch-search.js';

/** The `return` that made the answer, or the end of the function that ran off it. */
function answering({ moments, isWhole }: Inside, { trace: { ending } }: Judged): Place | undefined {
  if (!isWhole || (ending.kind !== 'returned' && ending.kind !== 'returned-odd')) return undefined;
  let nth = moments.length - 2;
  let blamed = moments[nth];
  if (blamed?.kind !== 'return') return moments.at(-1)?.site.closing;
  const gives = (moment: Moment): string => JSON.stringify(moment.values);
  // A `return` of a call that gave the same value only handed it on.
  while (blamed.site.calls && moments[nth - 1]?.kind === 'exit') {
    const inner = moments[nth - 2];
    if (inner?.kind !== 'return')
      return ending.kind === 'returned' ? blamed.site.place : moments[nth - 1]?.site.closing;
    if (gives(inner) !== gives(blamed)) break;
    blamed = inner;
    nth -= 2;
  }
  return blamed.site.place;
}

function isOdd({ index }: Read): boolean {
  return !Number.isInteger(index) || index < -1;
}

/** The statement that last set a variable to the index of the first read that is amiss. */
function indexing({ moments, isWhole }: Inside, { trace, watched }: Judged): Place | undefined {
  const read = trace.reads.find(isOdd) ?? watched?.offence?.read;
  if (!read) return undefined;
  // A sound midpoint among elements that were ruled out: the call that went there is at fault.
  const strayed = watched?.probes.find((probe) => !isInWindow(probe))?.read;
  const into = moments.findLastIndex(
    ({ kind, reads }) => kind === 'enter' && strayed && reads === trace.reads.indexOf(strayed),
  );
  if (!read.missed && moments[into - 1]?.kind === 'hand') return moments[into - 1]?.site.place;
  const index = read.missed ? read.index : read.index - (read.slice?.from ?? 0);
  const holders = [...variablesAt(moments, isWhole, trace.reads.indexOf(read)).values()].filter(
    ({ value }) => Object.is(Number(value), index),
  );
  return holders.sort((a, b) => b.setAt - a.setAt)[0]?.setBy?.place;
}

function throwing({ moments }: Inside): Place | undefined {
  return moments.findLast(({ kind }) => kind === 'throw')?.site.place;
}

function iterating({ moments }: Inside, { trace, watched }: Judged): Place | undefined {
  const offence = watched?.offence ? trace.reads.indexOf(watched.offence.read) : -1;
  return moments.findLast(({ kind, reads }) => kind === 'iterate' && reads <= offence)?.site.place;
}

/** The condition that ended the search too soon, or the one that never does. */
function deciding({ moments }: Inside, { outcome }: Judged): Place | undefined {
  const tests = moments.filter(({ kind }) => kind === 'test');
  // A test of the result, in a caller or after the loop, only passes the news on.
  const last =
    tests.findLast(({ site }) => site.loops) ??
    moments
      .slice(0, moments.findLastIndex(({ kind }) => kind === 'enter') + 4)
      .findLast(({ kind }) => kind === 'test');
  if (outcome !== 'endless') return last?.site.place;
  const lately = moments.slice(-40);
  const looping =
    lately.findLast(({ site }) => site.loops) ?? lately.findLast(({ kind }) => kind === 'turn');
  return looping?.site.place;
}

/** Follows the data back from where a fault showed. It proves nothing, as a repair would. */
export function placeToLook(follow: Follow, inside: Inside, judged: Judged): Place | undefined {
  const bound = inside.parting?.setBy?.place;
  switch (follow) {
    case 'answer':
      return bound ?? answering(inside, judged) ?? throwing(inside);
    case 'throw':
      return throwing(inside);
    case 'for-of':
      return iterating(inside, judged);
    case 'index':
      // Bounds go astray after an index that is no index, and through no fault of their own.
      return (judged.trace.reads.some(isOdd) ? undefined : bound) ?? indexing(inside, judged);
    case 'bounds':
      return bound ?? deciding(inside, judged);
  }
}
