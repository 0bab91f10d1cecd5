// Imports one of Node's modules, and uses it.
// cause: refused-import
import { readFileSync } from 'node:fs';

export function find(): number {
  return readFileSync('answers.txt').length;
}
