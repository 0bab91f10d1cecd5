import type { Value } from '../../../spec/value.js';
import type { Ending, Frame, Read, Trace } from '../../../trace.js';
import { type Encoded, Stop, Tag, type Thrown, type WireMark } from '../probe/protocol.js';
import { endingOfThrow } from './thrown.js';

type FramesOf = (stack: string) => Frame[];

/** Turns what the recorder wrote into one trace for each call. `flushed` is its `flush()`. */
export function decodeTraces(flushed: string, events: Float64Array, framesOf: FramesOf): Trace[] {
  const [size, ...texts] = JSON.parse(flushed) as [number, ...string[]];
  const traces: Trace[] = [];
  let trace: Trace = blankTrace();
  let awaitingStack: { frames?: Frame[] } | undefined;
  // Most throws of a batch share one text.
  const thrown: Ending[] = [];
  let lastFrames: Frame[] = [];
  let printed = 0;

  const addRead = (read: Read): void => {
    if (trace.output !== undefined) {
      read.output = trace.output;
      trace.output = undefined;
    }
    trace.reads.push(read);
    awaitingStack = read;
  };

  for (let at = 0; at < size; at++) {
    const tag = events[at] as number;
    if (tag >= 0) {
      addRead({ index: tag, missed: false });
      continue;
    }
    const operand = events[++at] as number;
    const text = texts[operand] ?? '';
    if (tag === Tag.miss) addRead({ index: operand, missed: true });
    else if (tag === Tag.reads) trace.readCount = operand;
    else if (tag === Tag.copied) trace.copied = operand;
    else if (tag === Tag.iterated) trace.iterated = true;
    else if (tag === Tag.log) {
      trace.output = (trace.output ?? '') + text;
      printed += text.length;
    } else if (tag === Tag.slicedAt) trace.slicedAt = framesOf(text);
    else if (tag === Tag.sliceFrom) {
      const read = trace.reads.at(-1);
      at += 2;
      if (read) read.slice = { from: operand, length: events[at] as number };
    } else if (tag === Tag.mark) {
      const [kind, site, ...values] = JSON.parse(text) as WireMark;
      trace.marks ??= [];
      trace.marks.push({
        kind,
        site,
        values,
        reads: trace.reads.length,
        ...(printed > 0 && { printed }),
      });
    } else if (tag === Tag.change) {
      trace.change = { operation: text };
      awaitingStack = trace.change;
    } else if (tag === Tag.stack) {
      lastFrames = framesOf(text);
      if (awaitingStack) awaitingStack.frames ??= lastFrames;
    } else {
      if (tag === Tag.threw) thrown[operand] ??= thrownEnding(JSON.parse(text), framesOf);
      trace.ending =
        tag === Tag.threw ? (thrown[operand] as Ending) : endingOf(tag, operand, text, lastFrames);
      traces.push(trace);
      trace = blankTrace();
      awaitingStack = undefined;
      lastFrames = [];
      printed = 0;
    }
  }
  return traces;
}

function blankTrace(): Trace {
  return { reads: [], readCount: 0, copied: 0, ending: { kind: 'cut-off' } };
}

function endingOf(tag: number, operand: number, text: string, frames: Frame[]): Ending {
  switch (tag) {
    case Tag.returnedNumber:
      return { kind: 'returned', value: operand };
    case Tag.returned:
      return returnedEnding(JSON.parse(text));

    case Tag.stopped:
      return operand === Stop.probes
        ? { kind: 'cut-off' }
        : { kind: 'halted', reason: 'stalled', frames };
    default:
      return { kind: 'halted', reason: 'steps', frames };
  }
}

function thrownEnding({ name, message, stack }: Thrown, framesOf: FramesOf): Ending {
  return endingOfThrow(name, message, stack === '' ? [] : framesOf(stack));
}

function returnedEnding(encoded: Encoded): Ending {
  let odd: Ending | undefined;
  const decode = (part: Encoded): Value => {
    if (part === null || typeof part !== 'object') return part;
    if (Array.isArray(part)) return part.map(decode);
    if (part.kind === 'object')
      return Object.fromEntries(part.entries.map(([key, item]) => [key, decode(item)]));
    if (part.kind === 'bigint') return BigInt(part.text);
    odd ??=
      part === encoded
        ? {
            kind: 'returned-odd',
            what: part.text === 'undefined' ? 'nothing' : part.kind,
            text: part.text,
          }
        : { kind: 'returned-odd', what: 'other', text: `a value that holds ${part.text}` };
    return null;
  };
  const value = decode(encoded);
  return odd ?? { kind: 'returned', value };
}
