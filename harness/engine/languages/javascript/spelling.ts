import { sourceOf } from '../../spec/source-of.js';
import type { Spelling } from '../spelling.js';

export const javascriptSpelling: Spelling = {
  value: sourceOf,
  call: (name, args) => `${name}(${args.join(', ')})`,
  predicate: (operator, edge) => `(n) => n ${operator} ${edge}`,
  guess: (secret) => `(n) => Math.sign(${secret} - n)`,
  raise: (message) =>
    message === undefined ? 'throw an error' : `throw Error(${sourceOf(message)})`,
  raised: (name, message) =>
    name === '' ? `threw ${sourceOf(message)}` : `threw ${name}(${sourceOf(message)})`,
};
