import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeBlock, inlineCode, plain, prose } from './markdown.js';

const PIECES = [...'`\\*_[]<>&~|$#@!() \n\r\x1ba', '```', '</script>', 'www.', '://', ':x:', '#1'];
const hostile = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 14 });

/** What a renderer still has to interpret, once it has set aside escapes and code spans. */
function liveText(markdown) {
  return markdown.replace(/\\[!-/:-@[-`{-~]|(`+)(?!`).*?(?<!`)\1(?!`)/g, ' ');
}

test('no text leaves markup, a link, a mention or a control character live', () => {
  const isInert = (text, call) =>
    [plain(text), prose(text), prose(`${text}${call}${text}`, call)].every(
      (markdown) =>
        !/\p{Cc}/u.test(markdown) && !/[`\\*_[\]<>&~|$#@]|www\.|:\/\//.test(liveText(markdown)),
    );
  fc.assert(fc.property(hostile, hostile, isInert), { seed: 1, numRuns: 3000 });
});

test('code is fenced by more backticks than it holds', () => {
  expect(inlineCode('`a` + ``')).toBe('``` `a` + `` ```');
  expect(codeBlock('```\n<b>\x1b', 'ts')).toBe('````ts\n```\n<b>\\x1b\n````');
});

test('prose sets backticks and the call as code, and escapes the rest', () => {
  expect(prose('`>> 1` in find([1], 1) gave <b>', 'find([1], 1)')).toBe(
    '`>> 1` in `find([1], 1)` gave \\<b\\>',
  );
});
