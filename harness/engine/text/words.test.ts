import { expect, test } from 'vitest';
import { clipped, count, grouped } from './words.js';

test('grouped(4294967295) is 4,294,967,295', () => {
  expect(grouped(4294967295)).toBe('4,294,967,295');
});

test('count picks the singular for one only', () => {
  expect([0, 1, 1024].map((n) => count(n, 'probe'))).toEqual([
    '0 probes',
    '1 probe',
    '1,024 probes',
  ]);
});

test('clipped never cuts a character in half', () => {
  expect(clipped('a😀😀', 3)).toBe('a…');
});
