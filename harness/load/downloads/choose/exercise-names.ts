import { FAIL_CODES } from '../../../engine/results/result.js';

const VERDICTS: string[] = ['accepted', ...FAIL_CODES];

/** How surely a name stands for an exercise, the surest first. */
export type Likeness = 'exact' | 'respelt' | 'mentions';

export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\d)(?=\p{L})/gu, ' ');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/** `Two-Words` is exact, `twoWords (1)` respelt, and `my-two-words` only mentions the slug. */
export function likeness(name: string, slug: string): Likeness | undefined {
  const lower = name.toLowerCase();
  if (lower === slug) return 'exact';
  if (!lower.includes(slug.split('-', 1)[0] ?? '')) return undefined;
  const words = wordsOf(name);
  const wanted = wordsOf(slug);
  const joined = wanted.join('');
  const spells = (some: string[]): boolean => some.join('') === joined;
  const lastWord = words.findLastIndex((word) => !/^(\d+|copy)$/.test(word));
  if (spells(words) || spells(words.slice(0, lastWord + 1))) return 'respelt';
  const mentions = words.some(
    (word, nth) => word === joined || spells(words.slice(nth, nth + wanted.length)),
  );
  return mentions ? 'mentions' : undefined;
}

/** The exercise that a name is, however it is spelt. */
export function slugNamed(name: string, slugs: string[]): string | undefined {
  return (
    slugs.find((slug) => likeness(name, slug) === 'exact') ??
    longest(slugs.filter((slug) => likeness(name, slug) === 'respelt'))
  );
}

/** The exercise that a name holds among other words. */
export function slugMentioned(name: string, slugs: string[]): string | undefined {
  return longest(slugs.filter((slug) => likeness(name, slug) !== undefined));
}

/** The exercise of a folder `<slug>/<verdict>/`, given its name and those around it. */
export function filedUnder(
  [name = '', parent = '']: string[],
  slugs: string[],
): string | undefined {
  return VERDICTS.includes(name) && slugs.includes(parent) ? parent : undefined;
}

function longest(slugs: string[]): string | undefined {
  return slugs.toSorted((a, b) => b.length - a.length)[0];
}
