import { type Token, tokenizer, tokTypes } from 'acorn';

const PYTHON = new Map([
  ['True', 'true'],
  ['False', 'false'],
  ['None', 'null'],
  ['(', '['],
  [')', ']'],
]);

function jsonOf(token: Token & { value?: unknown }, text: string): string {
  const written = text.slice(token.start, token.end);
  const isText = token.type === tokTypes.string || token.type === tokTypes.name;
  return PYTHON.get(written) ?? (isText ? JSON.stringify(token.value) : written);
}

/**
 * JavaScript's and Python's literals respelt as JSON: single quotes, and keys or words with none. The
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
