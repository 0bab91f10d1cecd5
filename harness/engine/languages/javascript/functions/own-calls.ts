// The calls that a file makes of its own functions.
import type { AnyNode } from 'acorn';
import type MagicString from 'magic-string';
import type { Value } from '../../../spec/value.js';
import { nameOf } from './outline.js';
import type { CallSite, Structure } from './structure.js';

export const WITNESS = '$probemarkWitness';

/** Shows the arguments of each site to the witness. No line moves. */
export function addWitness(text: MagicString, sites: CallSite[]): void {
  sites.forEach(({ arguments: args }, site) => {
    const [first, last] = [args[0], args.at(-1)];
    if (first && last)
      text.prependRight(first.start, `...${WITNESS}.see(${site}, [`).appendLeft(last.end, '])');
  });
}

/** What an argument would be, as far as literals tell. */
export function valueByText(node: AnyNode | null, structure: Structure, depth: number = 0): Value {
  if (!node || depth > 6) return null;
  const inner = (part: AnyNode | null | undefined): Value =>
    valueByText(part ?? null, structure, depth + 1);
  const numberIn = (part: AnyNode): number => {
    const value = inner(part);
    return typeof value === 'number' ? value : Number.NaN;
  };
  const finite = (number: number): Value => (Number.isFinite(number) ? number : null);
  switch (node.type) {
    case 'Literal':
      return ['string', 'number'].includes(typeof node.value) ? (node.value as Value) : null;
    case 'Identifier':
      return inner(structure.definitions.get(node.name));
    case 'ArrayExpression':
      return node.elements.map(inner);
    case 'UnaryExpression':
      return node.operator === '-' ? finite(-numberIn(node.argument)) : null;
    case 'BinaryExpression':
      return node.operator === '-' ? finite(numberIn(node.left) - numberIn(node.right)) : null;
    case 'MemberExpression': {
      const list = nameOf(node) === 'length' && inner(node.object);
      return Array.isArray(list) ? list.length : null;
    }
    default:
      return null;
  }
}
