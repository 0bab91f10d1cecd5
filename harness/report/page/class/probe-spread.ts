import { commonestFirst } from '../../../engine/group-by.js';
import { grouped } from '../../../engine/text/words.js';
import { itemOf } from '../../search-words.js';
import { worstRowOf } from '../../standing.js';
import type { Entry } from '../roster.js';

/** Counts this near the optimum have a column each. Those beyond share one on either side. */
const BELOW = 3;
const ABOVE = 16;

export interface Bin {
  label: string;
  /** The lowest count that it holds. */
  from: number;
  /** Its counts are only lower bounds, so they have no place on the scale. */
  isStopped: boolean;
  members: Entry[];
}

/** How one exercise's worst counts are spread, on the length that its class is compared on. */
export interface Spread {
  exercise: string;
  length: number;
  /** What the length counts: `element`. */
  item: string;
  optimal: number;
  bins: Bin[];
  /** How many have no count. */
  absent: number;
}

function isStopped({ result }: Entry): boolean {
  return worstRowOf(result)?.cutOff === true;
}

export function spreadOf(all: Entry[]): Spread | undefined {
  const entries =
    commonestFirst(all, ({ result }) => result.exercise).find((own) =>
      own.some(({ worst }) => worst),
    ) ?? [];
  const { result, worst: yardstick } = entries.find(({ worst }) => worst) ?? {};
  if (!result || !yardstick) return undefined;
  const { length, optimal } = yardstick;

  const stopped = entries.filter(isStopped);
  const counted = entries.filter((entry) => entry.worst && !isStopped(entry));
  const between = (label: string, from: number, to: number): Bin => ({
    label,
    from,
    isStopped: false,
    members: counted.filter(({ worst }) => worst && worst.worst >= from && worst.worst <= to),
  });
  const [low, high] = [Math.max(1, optimal - BELOW), optimal + ABOVE];
  const near = Array.from({ length: high - low + 1 }, (_, nth) =>
    between(grouped(low + nth), low + nth, low + nth),
  );
  const occupied = (bin: Bin): Bin[] => (bin.members.length > 0 ? [bin] : []);
  const bins = [
    ...occupied(between(`≤ ${grouped(low - 1)}`, 0, low - 1)),
    ...near,
    ...occupied(between(`${grouped(high + 1)}+`, high + 1, Number.POSITIVE_INFINITY)),
    ...occupied({ label: 'stopped', from: high + 1, isStopped: true, members: stopped }),
  ];
  return {
    exercise: result.exercise,
    length,
    item: itemOf(result),
    optimal,
    bins,
    absent: entries.length - counted.length - stopped.length,
  };
}
