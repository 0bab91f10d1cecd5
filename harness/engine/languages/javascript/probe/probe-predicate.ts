import { Adversary } from '../../../searches/sources/adversary.js';
import { type Answers, answerOutside, elementAt } from '../../../searches/sources/array-source.js';
import { floor } from './intrinsics.js';
import { recordMiss, recordRead } from './recorder.js';

/** A predicate that records every call as a read. */
export function probePredicate(source: Answers): (asked: unknown) => unknown {
  const adversary = source.adversary ? new Adversary(source) : null;
  return (asked) => {
    const type = typeof asked;
    const number =
      type === 'number'
        ? (asked as number)
        : type === 'bigint' || type === 'string'
          ? +`${asked}`
          : 0 / 0;
    const isWhole = floor(number) === number;
    if (!isWhole || number < source.low || number >= source.length) {
      recordMiss(number);
      return isWhole ? answerOutside(source, number) : undefined;
    }
    recordRead(number);
    if (adversary !== null) {
      adversary.dodge(number);
      source.split = adversary.lo;
    }
    return elementAt(source, number);
  };
}
