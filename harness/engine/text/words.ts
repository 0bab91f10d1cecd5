/** `99999` as `99,999`, the same in every locale. */
export function grouped(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 probe`, `1,024 probes`. */
export function count(number: number, noun: string, plural: string = `${noun}s`): string {
  return `${grouped(number)} ${number === 1 ? noun : plural}`;
}

/** `3 are enough`, `1 is enough`. */
export function enough(probes: number): string {
  return `${probes} ${probes === 1 ? 'is' : 'are'} enough`;
}

export function clipped(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** A message as a sentence. One that starts with a file's name or a slug keeps its spelling. */
export function sentenceCase(message: string): string {
  return /^\S*(\w[._-]\w| \(\d+\)\.\w)/.test(message) ? message : capitalised(message);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `a, b and 3 more` */
export function firstFew(
  items: (string | number)[],
  most: number,
  separator: string = ', ',
): string {
  const more = items.length > most ? ` and ${grouped(items.length - most)} more` : '';
  return items.slice(0, most).join(separator) + more;
}

/** `line 2`, or `lines 2 and 5`. */
export function namedLines(lines: number[]): string {
  const listed = new Intl.ListFormat('en-GB').format(lines.map(String));
  return `${lines.length > 1 ? 'lines' : 'line'} ${listed}`;
}
