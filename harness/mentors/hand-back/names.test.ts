import { expect, test } from 'vitest';
import { namesAgree } from './names.js';

test.each([
  ['onestudent', 'Öne, Student'],
  ['nestudent', 'Öne, Student'],
  ['Student One', 'One, Student'],
  ['firstlast', 'Last, First Middle'],
  ['First Middle Last', 'First Last'],
  ['oneillsoren', "O'Neill, Søren"],
  ['annanna', 'Ann, Anna'],
  ['张三', '张, 三'],
])('%s agrees with %s', (first, second) => expect(namesAgree(first, second)).toBe(true));

test.each([
  ['onestudent', 'Two, Student'],
  ['student', 'One, Student'],
  ['Student 12', 'Student 21'],
  ['Student 1', 'Student 12'],
  ['张三 A', '李四 A'],
  ['Team Red', 'Red, Student'],
  ['', 'One'],
])('%s does not agree with %s', (first, second) => expect(namesAgree(first, second)).toBe(false));
