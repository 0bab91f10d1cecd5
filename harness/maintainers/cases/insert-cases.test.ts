import fc from 'fast-check';
import { expect, test } from 'vitest';
import { uuid } from '../../dev/testing/tracks.js';
import { canonicalDataOf } from '../../engine/spec/canonical-data.js';
import { parseJsonDocument } from '../../engine/spec/json-document.js';
import { decodeText } from '../../load/files/decode-text.js';
import { editableFile } from './editable-file.js';
import { insertCases } from './insert-cases.js';

const caseOf = (nth, rest) => ({
  uuid: uuid(nth),
  description: `café ${nth}`,
  property: 'f',
  input: { n: nth },
  expected: nth,
  ...rest,
});
const file = (...cases) => ({ exercise: 'own', cases });
const read = (bytes) => canonicalDataOf(parseJsonDocument(decodeText(bytes), 'f'));
const insert = (bytes, ...additions) =>
  insertCases(editableFile(bytes), read(bytes).cases, additions);

const ENCODINGS = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark and CRLF': (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.each(Object.keys(ENCODINGS))('a file in %s keeps its encoding and its indentation', (name) => {
  for (const indent of [2, 4, '\t']) {
    const saved = (...cases) => ENCODINGS[name](JSON.stringify(file(...cases), null, indent));
    expect(insert(saved(caseOf(1)), { canonical: caseOf(2) })).toEqual(saved(caseOf(1), caseOf(2)));
  }
});

test('a Windows-1252 file keeps its bytes, and gains only ASCII', () => {
  const before = Buffer.from(JSON.stringify(file(caseOf(1))), 'latin1');
  const after = insert(before, { canonical: caseOf(2, { description: 'é 😀' }) });
  expect(read(after).cases.map(({ description }) => description)).toEqual(['café 1', 'é 😀']);
  expect([...after.filter((byte) => byte > 127)]).toEqual([0xe9]);
});

test('a replacement follows the old case, and other cases go to the end of their groups', () => {
  const group = (description, ...cases) => ({ description, cases });
  const saved = (...cases) => Buffer.from(JSON.stringify(file(...cases), null, 2));
  const replacement = caseOf(3, { reimplements: uuid(1) });
  const after = insert(
    saved(group('a', caseOf(1), caseOf(2))),
    { canonical: replacement },
    { canonical: caseOf(4), groups: [group('a'), group('b')] },
    { canonical: caseOf(5), groups: [group('a'), group('b')] },
    { canonical: caseOf(6) },
  );
  expect(String(after)).toBe(
    String(
      saved(
        group('a', caseOf(1), replacement, caseOf(2), group('b', caseOf(4), caseOf(5))),
        caseOf(6),
      ),
    ),
  );
});

test('any value reads back as it was, and no old byte moves', () => {
  const value = fc.oneof(
    fc.json({ stringUnit: 'binary' }).map(JSON.parse),
    fc.bigInt({ min: 2n ** 53n }),
  );
  fc.assert(
    fc.property(value, fc.constantFrom(0, 2), (n, indent) => {
      const before = JSON.stringify(file(caseOf(1)), null, indent);
      const after = insert(Buffer.from(before), { canonical: caseOf(2, { input: { n } }) });
      expect(read(after).cases[1].input).toEqual({ n });
      const [, head, tail] = /^(.*\})(\s*\]\s*\})$/s.exec(before);
      expect([String(after).startsWith(head), String(after).endsWith(tail)]).toEqual([true, true]);
    }),
    { seed: 1 },
  );
});
