import { type ParseErrorCode, printParseErrorCode, visit } from 'jsonc-parser';
import { LIMITS } from '../limits.js';

interface Fault {
  offset: number;
  message: string;
}

const ADVICE: Record<string, string> = {
  PropertyNameExpected: 'a key in double quotes is expected here',
  ValueExpected: 'a value is expected here',
  ColonExpected: 'a colon is missing after the key',
  CommaExpected: 'a comma is missing before this',
  CloseBraceExpected: 'a closing } is missing',
  CloseBracketExpected: 'a closing ] is missing',
  EndOfFileExpected: 'the JSON has already ended; remove what follows',
  UnexpectedEndOfString: 'the string has no closing quote on its line',
  InvalidCharacter: 'a string holds a control character; write it as an escape such as \\t',
  InvalidEscapeCharacter: 'a string holds an unknown escape; write a backslash as \\\\',
};

const ROUNDED =
  'this number would be rounded; write a large integer in plain digits, or else use a string';

class StopReading extends Error {}

/** Every comment, trailing comma and repeated key, up to the first fault that stops the parser. */
export function jsonSyntaxFaults(text: string): { faults: Fault[]; isUnparsable: boolean } {
  if (text.trim() === '') {
    return {
      faults: [{ offset: 0, message: 'it is empty; it should hold JSON' }],
      isUnparsable: true,
    };
  }
  const faults: Fault[] = [];
  const keysByDepth: Set<string>[] = [];
  let openComma: number | undefined;

  const stop = (offset: number, message: string): never => {
    faults.push({ offset, message });
    throw new StopReading();
  };
  const open = (offset: number): void => {
    openComma = undefined;
    if (keysByDepth.push(new Set()) <= LIMITS.specNesting) return;
    stop(offset, `values nest more than ${LIMITS.specNesting} deep, which is the limit`);
  };
  const close = (): void => {
    keysByDepth.pop();
    if (openComma !== undefined) {
      faults.push({ offset: openComma, message: 'JSON allows no trailing comma; remove it' });
    }
    openComma = undefined;
  };

  try {
    visit(
      text,
      {
        onObjectBegin: open,
        onArrayBegin: open,
        onObjectEnd: close,
        onArrayEnd: close,
        onSeparator(character, offset) {
          openComma = character === ',' ? offset : undefined;
        },
        onLiteralValue(value, offset, length) {
          openComma = undefined;
          if (typeof value === 'number' && isRounded(text.slice(offset, offset + length), value)) {
            faults.push({ offset, message: ROUNDED });
          }
        },
        onObjectProperty(key, offset) {
          const keys = keysByDepth.at(-1);
          if (keys?.has(key)) {
            faults.push({
              offset,
              message: `the key ${JSON.stringify(key)} is repeated; keep one`,
            });
          }
          keys?.add(key);
        },
        onComment(offset) {
          faults.push({ offset, message: 'JSON allows no comment; remove it' });
        },
        onError: (code, offset) => stop(offset, adviceFor(code, text.charAt(offset))),
      },
      { allowTrailingComma: true },
    );
  } catch (error) {
    if (!(error instanceof StopReading)) throw error;
    return { faults, isUnparsable: true };
  }
  return { faults, isUnparsable: false };
}

/** Plain digits become a bigint. Any other number literal must fit a double. */
function isRounded(literal: string, value: number): boolean {
  const isOrdinary = value !== 0 && Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (isOrdinary || /^-?\d+$/.test(literal)) return false;
  const digitsOf = (text: string): string =>
    /[1-9](\d*[1-9])?/.exec(text.replace(/\.|e.*/gi, ''))?.[0] ?? '';
  return digitsOf(literal) !== digitsOf(value.toExponential());
}

function adviceFor(code: ParseErrorCode, character: string): string {
  if (/['‘’“”]/.test(character)) return `JSON needs straight double quotes ("), not ${character}`;
  if (character === '`') return 'this looks like a Markdown fence; remove its line';
  if (character === '<') return 'this looks like HTML or a merge conflict, not JSON';
  if (character === '\u00a0') return 'this is a no-break space; replace it with a plain one';
  return ADVICE[printParseErrorCode(code)] ?? 'this is not JSON; check the quotes and the spelling';
}
