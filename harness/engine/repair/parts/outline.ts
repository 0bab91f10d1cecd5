// All that is known of a solution before any edit is tried.
import { literal, type Node, node } from '../../languages/syntax.js';
import { isMissing, seeksMatch } from '../../searches/answer.js';
import type { Expected, Search } from '../../searches/search.js';
import type { Contract } from '../../spec/definition.js';
import type { Value } from '../../spec/value.js';
import type { Code } from './code.js';
import { plus } from './nodes.js';
import { use, Variables } from './variables.js';
import { type Window, windowsIn } from './windows.js';

export interface Outline {
  code: Code;
  variables: Variables;
  windows: Window[];
  /** The statements that could say "not found" at a place. None if there is always an answer. */
  notFoundAt(at: Node): Node[];
  /** The statement that answers for an empty array, if one is ever given. */
  ifEmpty: Node | undefined;
  /** Whether any element that equals the target will do. */
  seeksMatch: boolean;
}

function nodeOf(value: Value): Node {
  return Array.isArray(value) ? node('list', value.map(nodeOf)) : literal(value as number);
}

function endingFor(expected: Expected, errorName: string): Node {
  if (expected.kind === 'value') return node('return', [nodeOf(expected.value)]);
  if (expected.kind !== 'throws')
    return node('return', [expected.kind === 'undefined' ? node('nothing') : literal('not found')]);
  const message = [literal(expected.message ?? 'not found')];
  return node('throw', [
    node('built-in', message, { name: 'error', value: expected.type ?? errorName }),
  ]);
}

export function outlineOf(code: Code, { search }: Contract, searches: Search[]): Outline {
  const variables = new Variables(code);
  const absent = searches.find(({ query }) => search && query && isMissing(search, query));
  const notFoundAt = (at: Node): Node[] => {
    if (search?.missing !== 'insertion-point')
      return absent ? [endingFor(absent.expected, code.syntax.errorName)] : [];
    return variables
      .visibleAt(at, 'number')
      .map((each) => node('return', [plus(node('unary', [use(each)], { name: '-' }), -1)]));
  };
  const empty = searches.find(({ query }) => query?.array.length === 0);
  const ifEmpty = empty && endingFor(empty.expected, code.syntax.errorName);
  return {
    code,
    variables,
    windows: windowsIn(code, variables),
    notFoundAt,
    ifEmpty,
    seeksMatch: !!search && seeksMatch(search),
  };
}
