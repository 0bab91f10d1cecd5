import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratch } from '../../dev/testing/scratch.js';
import { readJsonDocument } from '../../load/files/read-file.js';
import { parseJsonDocument, scanJson } from './json-document.js';
import { formatProblem } from './problem.js';

const problemsIn = (text) => scanJson(text, 'f').problems.map(formatProblem);

test('any JSON reads as JSON.parse reads it', () => {
  const isSafe = (_key, value) =>
    Math.abs(value) > 2 ** 52 && typeof value === 'number' ? 0 : value;
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      const text = JSON.stringify(value, isSafe, 1);
      expect(parseJsonDocument(text, 'f').value).toEqual(JSON.parse(text));
    }),
    { seed: 1 },
  );
});

test('an integer past 2⁵³ is a bigint', () => {
  const { value } = parseJsonDocument(
    '[9007199254740991, 9007199254740993, -9007199254740993]',
    'f',
  );
  expect(value).toEqual([9007199254740991, 9007199254740993n, -9007199254740993n]);
});

test.each(['9007199254740993.0', '9.007199254740993e15', '1e999', '1e-999'])(
  '%s is refused, not rounded',
  (literal) =>
    expect(problemsIn(`[${literal}]`)).toEqual([expect.stringMatching(/^f:1:2: .*rounded/)]),
);

test('floats that a double holds are read', () => {
  expect(parseJsonDocument('[1e30, 6.02e23, 0.0, 0e5, 0.1]', 'f').value).toEqual([
    1e30, 6.02e23, 0, 0, 0.1,
  ]);
});

test('a comment, a repeated key and a trailing comma are all reported, and the rest is still read', () => {
  const text = '{\n  // why\n  "a": 1,\n  "a": [2,]\n}';
  expect(problemsIn(text)).toEqual([
    'f:2:3: JSON allows no comment; remove it',
    'f:4:3: the key "a" is repeated; keep one',
    'f:4:10: JSON allows no trailing comma; remove it',
  ]);
  expect(scanJson(text, 'f').document.value).toEqual({ a: [2] });
});

test.each([
  ['', /1:1: it is empty/],
  ['{“a”: 1}', /1:2: JSON needs straight double quotes/],
  ['[1\n 2]', /2:2: a comma is missing/],
  ['['.repeat(100_000), /nest more than 100 deep/],
])('garbled text %# gives its cause and no document', (text, message) => {
  expect(problemsIn(text)).toEqual([expect.stringMatching(message)]);
  expect(scanJson(text, 'f').document).toBeUndefined();
});

test('a byte-order mark, UTF-16 and CRLF change neither values nor places', () => {
  const text = '{\n  "a": ["é", 2]\n}\n';
  const files = {
    marked: `\ufeff${text}`,
    crlf: text.replaceAll('\n', '\r\n'),
    little: Buffer.from(`\ufeff${text}`, 'utf16le'),
    big: Buffer.from(text, 'utf16le').swap16(),
  };
  const folder = scratch(files);
  for (const name of Object.keys(files)) {
    const document = readJsonDocument(join(folder, name));
    expect(document.value).toEqual({ a: ['é', 2] });
    expect(document.problemAt(['a', 1], '')).toMatchObject({ line: 2, column: 14 });
  }
});
