// Controls, line separators, lone surrogates, non-characters, and marks that reorder text.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

function escapeCharacter(character: string): string {
  if (character === '\n') return '\\n';
  const code = character.charCodeAt(0).toString(16);
  return code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code}`;
}

/** Spells out whatever a terminal or an XML parser would act on. Line breaks and tabs stay. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (found) =>
    '\n\t'.includes(found) ? found : escapeCharacter(found),
  );
}

/** As `printable`, for text that must stay on one line. */
export function printableLine(text: string): string {
  return text.replace(UNPRINTABLE, (found) => (found === '\t' ? ' ' : escapeCharacter(found)));
}

/** One UTF-16 unit as JSON escapes it. */
export function unicodeEscape(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
}
