interface Span {
  text: string;
  isCode: boolean;
}

const IN_BACKTICKS = /(?<!`)`([^`]+)`(?!`)/;

/** Parts a finding's words from its code: what stands in backticks, and the example's `call`. */
export function spansOf(sentence: string, call?: string): Span[] {
  return (call ? sentence.split(call) : [sentence])
    .flatMap((between, nth) => [
      ...(nth > 0 ? [{ text: call as string, isCode: true }] : []),
      ...between.split(IN_BACKTICKS).map((text, part) => ({ text, isCode: part % 2 === 1 })),
    ])
    .filter(({ text }) => text !== '');
}
