import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { packageRoot } from '../package-root.js';

export const COMMANDS = join(packageRoot, 'dist/commands.cjs');
export const COMPILED = join(packageRoot, 'dist/commands.v8');

/** V8 ignores it, and compiles as usual, if another version of Node made it. */
function compiledAtBuild(): Buffer | undefined {
  try {
    return readFileSync(COMPILED);
  } catch {
    return undefined;
  }
}

/** Runs main.ts from one script that is compiled already. Loading it as modules takes a quarter of a grading. */
export function launch(): Script {
  const script = new Script(readFileSync(COMMANDS, 'latin1'), {
    filename: COMMANDS,
    cachedData: compiledAtBuild(),
  });
  const load = createRequire(COMMANDS);
  const importModule = async (name: string): Promise<unknown> =>
    name.endsWith('.cjs') ? { ...load(name), default: load(name) } : import(name);
  script.runInThisContext()(load, pathToFileURL(COMMANDS).href, importModule);
  return script;
}
