// Whether two spellings are one person's name. Platforms reorder names, and run them together.

/** Letters that lose no accent when they are decomposed. */
const PLAIN: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', ı: 'i' };

function wordsOf(name: string): string[] {
  const lower = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return lower.replace(/[ßøłđæı]/g, (letter) => PLAIN[letter] ?? '').match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The name without case, accents, spaces or punctuation. */
export function lettersOf(name: string): string {
  return wordsOf(name).join('');
}

/** The name run together, starting from each of its words: `Last, First` is also `firstlast`. */
export function spellingsOf(name: string): string[] {
  const words = wordsOf(name);
  return words.map((_, nth) => [...words.slice(nth), ...words.slice(0, nth)].join(''));
}

/** Whether `name` consists of the words of `fuller`, perhaps without a middle one. */
function isSpeltFrom(name: string, fuller: string): boolean {
  let rest = lettersOf(name);
  if (spellingsOf(fuller).includes(rest)) return true;
  let used = 0;
  for (const word of wordsOf(fuller).sort((a, b) => b.length - a.length)) {
    if (rest.includes(word)) used++;
    rest = rest.replace(word, '');
  }
  return rest === '' && used >= 2;
}

/** For two names under one id. A download may have dropped the letters beyond ASCII. */
export function namesAgree(first: string, second: string): boolean {
  const agree = (a: string, b: string): boolean => isSpeltFrom(a, b) || isSpeltFrom(b, a);
  const ascii = (name: string): string => name.normalize().replace(/[^\p{ASCII}\s]/gu, '');
  const isLatin = (name: string): boolean => !/[^\p{Script=Latin}\P{L}]/u.test(name);
  const [a, b] = [ascii(first), ascii(second)];
  return agree(first, second) || (isLatin(first + second) && agree(a, b));
}
