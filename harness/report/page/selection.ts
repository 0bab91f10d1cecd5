import { causeKey } from '../causes.js';
import { STANDING_LABELS, type Standing } from '../standing.js';
import { type Flag, flagsOf } from './review/flags.js';
import type { Reviews } from './review/reviews.js';
import { type Entry, folded } from './roster.js';

export type Column = 'name' | 'mark' | 'verdict' | 'finding' | 'worst' | 'optimum';

/** What the mentor has asked to see. An empty filter lets everything through. */
export interface Selection {
  exercise: string;
  standing: Standing | '';
  cause: string;
  flag: Flag | '';
  search: string;
  column: Column;
  isDescending: boolean;
  page: number;
}

/** The class as it is on show: what each part of its view draws from. */
export interface View extends Selection {
  roster: Entry[];
  /** The entries that pass the filters, in order. */
  shown: Entry[];
  /** More than one exercise is on show. */
  isMixed: boolean;
  select(change: Partial<Selection>): void;
}

export const NO_FILTERS = { exercise: '', standing: '', cause: '', flag: '', search: '' } as const;

export const EVERYONE: Selection = { ...NO_FILTERS, column: 'name', isDescending: false, page: 1 };

export const PAGE_SIZE = 100;

export const STANDINGS = Object.keys(STANDING_LABELS) as Standing[];

const SORT_KEYS: Record<Column, (entry: Entry, reviews?: Reviews) => string | number | undefined> =
  {
    name: ({ result }) => result.name,
    mark: ({ student }, reviews) => student && reviews?.markOf(student),
    verdict: ({ standing }) => STANDINGS.indexOf(standing),
    finding: ({ result }) => result.findings[0]?.message,
    worst: ({ worst }) => worst && worst.worst + (worst.cutOff ? 0.5 : 0),
    optimum: ({ optimal }) => optimal,
  };

const { compare } = new Intl.Collator('en', { numeric: true });

/** Entries with nothing in the column come last, whichever way it runs. */
export function sorted(
  entries: Entry[],
  column: Column,
  isDescending: boolean,
  reviews?: Reviews,
): Entry[] {
  const keyOf = SORT_KEYS[column];
  return entries.toSorted((first, second) => {
    const [a, b] = [keyOf(first, reviews), keyOf(second, reviews)];
    if (a === undefined || b === undefined)
      return Number(a === undefined) - Number(b === undefined);
    const order = typeof a === 'string' ? compare(a, b as string) : a - (b as number);
    return isDescending ? -order : order;
  });
}

export function filtered(
  entries: Entry[],
  { exercise, standing, cause, flag, search = '' }: Partial<Selection>,
  reviews?: Reviews,
): Entry[] {
  const words = folded(search).split(/\s+/);
  return entries.filter(({ result, searchText, standing: own, student }) => {
    const label = STANDING_LABELS[own].toLowerCase();
    return (
      (!exercise || result.exercise === exercise) &&
      (!standing || own === standing) &&
      (!cause || result.findings.some((finding) => causeKey(result, finding) === cause)) &&
      (!flag || (student && reviews && flagsOf(student, reviews).includes(flag))) &&
      words.every((word) => searchText.includes(word) || label.includes(word))
    );
  });
}
