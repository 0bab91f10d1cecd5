import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch } from '../../dev/testing/scratch.js';
import { readText } from './read-file.js';

const read = (bytes, limit = 1024) =>
  readText(join(scratch({ 'a.json': Buffer.from(bytes, 'latin1') }), 'a.json'), limit);

test('readText reads Windows-1252', () => {
  expect(read('\x93caf\xe9\x94 d\xe9j\xe0')).toBe('“café” déjà');
});

test.each([
  ['Windows-1251', '{\r\n"\xf1\xeb\xee\xe2\xee"'],
  ['UTF-8 with a stray byte', '"\xc3\xa9\xc3\xa9"\n\xe9'],
])('readText refuses %s, and names the line', (_, bytes) => {
  expect(() => read(bytes)).toThrow(/a\.json:2:1: .*save the file as UTF-8/);
});

test('readText refuses a file past its limit, and names the limit', () => {
  expect(() => read('x'.repeat(2048))).toThrow('too large: 2 KB, and the limit is 1 KB');
});
