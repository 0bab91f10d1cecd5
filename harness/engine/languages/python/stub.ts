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

/** The file that a student begins from. */
export function pythonStub({ functions }: Contract): string {
  const stubs = Object.entries(functions).map(
    ([name, keys]) =>
      `def ${snakeCase(name)}(${keys.map(parameterOf).join(', ')}):\n    raise NotImplementedError("Remove this line and write the function")\n`,
  );
  return stubs.join('\n\n');
}
