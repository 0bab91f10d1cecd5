import iconv from 'iconv-lite';

/** Enough to tell the code page by, however long the list. */
const SAMPLES = 500;

export interface CodePage {
  title: string;
  /** `bytes` has a character for each byte, as Latin-1 gives them. */
  decode(bytes: string): string;
  /** The share of the characters beyond ASCII that its languages would write so. */
  fit(bytes: string): number;
}

/** A word, a Word, a wordWord or a WORD. */
const WELL_CASED = /^(\p{Lu}?\p{Ll}+(\p{Lu}\p{Ll}{2,})*|\p{Lu}+)$/u;

function beyondAscii(text: string): string[] {
  return text.match(/\P{ASCII}/gu) ?? [];
}

function codePage(encoding: string, title: string, usual: (text: string) => string): CodePage {
  const decode = (bytes: string): string => iconv.decode(Buffer.from(bytes, 'latin1'), encoding);
  const fit = (bytes: string): number => {
    const text = decode(bytes);
    return beyondAscii(usual(text)).length / (beyondAscii(text).length || 1);
  };
  return { title, decode, fit };
}

function alphabet(encoding: string, title: string, word: RegExp): CodePage {
  return codePage(encoding, title, (text) =>
    (text.match(/[a-z\P{ASCII}]+/giu) ?? [])
      .filter((each) => word.test(each) && WELL_CASED.test(each))
      .join(''),
  );
}

function latin(encoding: string, title: string, accented: string): CodePage {
  return alphabet(encoding, title, new RegExp(`^(?=.*[a-z])[a-z${accented}]+$`, 'iu'));
}

/** Each of these standards keeps its everyday characters together, in a range of codes or two. */
function twoBytes(encoding: string, title: string, everyday: RegExp): CodePage {
  const isEveryday = (character: string): boolean =>
    everyday.test(iconv.encode(character, encoding).toString('hex'));
  return codePage(encoding, title, (text) => beyondAscii(text).filter(isEveryday).join(''));
}

const WESTERN = 'áàâäãåæçéèêëíîïñóôöõøúüß';
const CYRILLIC = /^[А-яЁёЄєІіЇї]{3,}$/;

/** Of two that fit equally, the earlier is taken: Korean's codes all lie within Chinese's. */
export const CODE_PAGES: CodePage[] = [
  latin('cp850', 'Western European', WESTERN),
  latin('cp1252', 'Western European', WESTERN),
  latin('cp852', 'Central European', 'áäąăâćčďéęěíîłľńňóôöőřśšşťţúüůűýźżž'),
  latin('cp857', 'Turkish', 'çğıİöşü'),
  twoBytes('cp949', 'Korean', /^(b.|c[0-8])[a-f].$/),
  twoBytes('cp936', 'Simplified Chinese', /^(a[13]|[bc].|d[0-7])[a-f].$/),
  alphabet('cp866', 'Cyrillic', CYRILLIC),
  alphabet('cp1251', 'Cyrillic', CYRILLIC),
  alphabet('cp737', 'Greek', /^\p{Script=Greek}{3,}$/u),
  twoBytes('cp932', 'Japanese', /^(8[1-38-f]|9[0-8])..$/),
  twoBytes('cp950', 'Traditional Chinese', /^(a[14-f]|b.|c[0-6])..$/),
];

/** Windows does not say which code page it wrote in: this is the one that the samples fit best. */
export function likeliestPage(samples: string[], pages: CodePage[] = CODE_PAGES): CodePage {
  const some = [...new Set(samples)].slice(0, SAMPLES);
  const fits = pages.map((page) => some.reduce((sum, each) => sum + page.fit(each), 0));
  return pages[fits.indexOf(Math.max(...fits))] as CodePage;
}
