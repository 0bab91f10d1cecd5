// What passes between the host and guest/, as JSON. A solution can replace any of guest/, so what
// comes back may have any shape.
import { type ArraySource, elementAt } from '../../../searches/sources/array-source.js';
import { isRecord, type Value } from '../../../spec/value.js';
import { clipped, grouped } from '../../../text/words.js';
import type { Ending, Frame } from '../../../trace.js';
import { endingOfReturn, type WireReturn } from '../../wire.js';
import { pythonSpelling } from '../spelling.js';

const PRINTED_ELEMENTS = 100;
/** How guest/watched.py writes elements that it has not read: first index, count and step. */
const UNREAD = /\ue000(\d+),(\d+),(-?\d+)\ue001/g;

export const UNREADABLE: Ending = {
  kind: 'returned-odd',
  what: 'other',
  text: 'a value that cannot be shown',
};

/** The inverse of `fromWire`. */
export function toWire(value: Value | undefined): unknown {
  if (typeof value === 'bigint') return { int: `${value}` };
  if (Array.isArray(value)) return value.map(toWire);
  if (!isRecord(value)) return value ?? null;
  return { dict: Object.entries(value).map(([key, item]) => [key, toWire(item)]) };
}

/** `otherwise` if the JSON is not as `read` expects. */
export function parsed<W, T>(json: string, read: (wire: W) => T, otherwise: T): T {
  try {
    return read(JSON.parse(json));
  } catch {
    return otherwise;
  }
}

export type WireFrame = [name: string, file?: string, line?: number];

export function framesOf(frames: WireFrame[], files: string[]): Frame[] {
  return frames.map(([name, file = '', line]) => ({
    name: clipped(`${name}`, 100),
    ...(files.includes(file) && Number.isInteger(line) && { file, line }),
  }));
}

/** Text from the solution, with the elements of any list that it printed filled in. */
export function withElements(text: string, source: ArraySource | undefined): string {
  return text.replace(UNREAD, (_, first: string, count: string, step: string) => {
    const shown = Array.from({ length: Math.min(Number(count), PRINTED_ELEMENTS) }, (_, nth) => {
      const index = Number(first) + nth * Number(step);
      const isThere = source && index >= 0 && index < source.length;
      return isThere ? pythonSpelling.value(elementAt(source, index)) : '…';
    });
    const more = Number(count) - shown.length;
    return [...shown, ...(more > 0 ? [`… ${grouped(more)} more`] : [])].join(', ');
  });
}

/** Made by guest/endings.py. */
type WireEnding =
  WireReturn | ['raised', types: string[], message: string, how: string, frames: WireFrame[]];

export function endingOf(json: string, files: string[], source?: ArraySource): Ending {
  const text = (given: string): string => clipped(withElements(given, source), 500);
  const read = (wire: WireEnding): Ending => {
    if (wire[0] === 'returned') return endingOfReturn(wire);
    if (wire[0] === 'odd') return endingOfReturn(['odd', wire[1], text(wire[2])]);
    const [, types, message, how, stack] = wire;
    const [name = '', ...bases] = types.map((type) => clipped(`${type}`, 100));
    const frames = framesOf(stack, files);
    if (how === 'recursion' || how === 'memory') return { kind: 'halted', reason: how, frames };
    const raised = { kind: 'threw', name, bases, message: text(message), frames } as const;
    if (how === 'meant') return raised;
    if (how === 'lacks') return { ...raised, accident: 'unknown-name', lacks: raised.message };
    return { ...raised, accident: how === 'unknown-name' ? how : 'runtime' };
  };
  return parsed(json, read, UNREADABLE);
}
