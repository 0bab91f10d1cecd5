import type { Contract } from '../spec/definition.js';

function isBindable(name: string): boolean {
  if (!/^[A-Za-z_]\w*$/.test(name)) return false;
  try {
    // The engine knows the reserved words. This compiles a checked identifier, and runs nothing.
    new Function(`"use strict"; async (${name}) => {}`);
    return true;
  } catch {
    return false;
  }
}

/** A starting point for an exercise that has no stub of its own. */
export function stubSource({ functions }: Contract): string {
  const stubs = Object.entries(functions).map(([name, keys]) => {
    const parameters = keys.map(
      (key, nth) => `${isBindable(key) ? key : `input${nth + 1}`}: unknown`,
    );
    const body = `(${parameters.join(', ')}): unknown {\n  throw new Error('Not written yet');\n}\n`;
    if (isBindable(name)) return `export function ${name}${body}`;
    return `function ${name}Function${body}export { ${name}Function as ${name} };\n`;
  });
  return stubs.join('\n');
}
