import { type Token, tokenizer, tokTypes } from 'acorn';

function jsonOf(token: Token & { value?: unknown }, text: string): string {
  const isText = token.type === tokTypes.string || token.type === tokTypes.name;
  return isText ? JSON.stringify(token.value) : text.slice(token.start, token.end);
}

/**
 * JavaScript's literals respelt as JSON: single quotes, and keys or words with none. The
 * instructions and messages write calls that way, and Windows shells drop double quotes.
 */
export function asJson(text: string): string {
  const plain = text.replace(/−(?=\d)/g, '-');
  try {
    const tokens = [...tokenizer(plain, { ecmaVersion: 'latest' })];
    return tokens
      .map((token) => jsonOf(token, plain) + (token.type === tokTypes.plusMin ? '' : ' '))
      .join('');
  } catch {
    // The JSON reader refuses it in turn.
    return text;
  }
}
