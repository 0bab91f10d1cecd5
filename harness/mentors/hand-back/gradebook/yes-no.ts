// Moodle says whether a grade can be changed in the mentor's language.
const YES =
  /^(yes|ja|já|oui|s[íìi]|sim|tak|[aá]no|igen|kyllä|evet|da|jah|jā|taip|bai|ya|oo|có|да|так|ναι|כן|نعم|بله|हाँ|हां|ใช่|はい|是|예|네)$/iu;
const NO =
  /^(no|nein|non|não|nee|nej|nei|nie|ne|nē|nem|nu|ei|ez|hayır|tidak|hindi|không|нет|не|ні|όχι|לא|لا|خیر|नहीं|ไม่(ใช่)?|いいえ|否|不是|아니[오요])$/iu;

function meaningOf(word: string): boolean | undefined {
  if (YES.test(word)) return true;
  return NO.test(word) ? false : undefined;
}

/** What a cell of a column says. An unknown word is the opposite of the column's other word. */
export function yesOrNo(cell: string, column: string[]): boolean | undefined {
  const [other = '', third] = column.filter((word) => word !== cell);
  const opposite = third === undefined ? meaningOf(other) : undefined;
  return meaningOf(cell) ?? (opposite === undefined ? undefined : !opposite);
}
