import type { Contract } from '../../spec/definition.js';
import { snakeCase } from './contract.js';

const KEYWORDS = new Set(
  'and as assert async await break class continue def del elif else except finally for from global if import in is lambda nonlocal not or pass raise return try while with yield'.split(
    ' ',
  ),
);

/** Any key of canonical data as a parameter's name. */
function parameterOf(key: string): string {
  const name = snakeCase(key)
    .replace(/\W/g, '_')
    .replace(/^(?=\d|$)/, '_');
  return KEYWORDS.has(name) ? `${name}_` : name;
}

/** The first line of one of the contract's functions, without its colon. */
export function headingOf(name: string, { functions, search }: Contract): string {
  // A case names an order, and the function is given a comparator for it.
  const keys = functions[name]?.map((key) => (key === search?.inputs.order ? 'compare' : key));
  return `def ${snakeCase(name)}(${keys?.map(parameterOf).join(', ')})`;
}

/** The file that a student begins from. */
export function pythonStub(contract: Contract): string {
  const body = '    raise NotImplementedError("Replace this line with your solution")\n';
  const names = Object.keys(contract.functions);
  return names.map((name) => `${headingOf(name, contract)}:\n${body}`).join('\n\n');
}
