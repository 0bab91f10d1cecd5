import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { packageRoot } from '../package-root.js';
import { readCodeCache } from './code-cache.js';

export const COMMANDS = join(packageRoot, 'dist/commands.cjs');
export const CODE_CACHE = join(packageRoot, 'dist/commands.v8');

/** Runs main.ts from one script that is compiled already. Loading it as modules takes a quarter of a grading. */
export function launch(): Script {
  const script = new Script(readFileSync(COMMANDS, 'latin1'), {
    filename: COMMANDS,
    cachedData: readCodeCache(CODE_CACHE),
  });
  const load = createRequire(COMMANDS);
  const importModule = async (name: string): Promise<unknown> =>
    name.endsWith('.cjs') ? { ...load(name), default: load(name) } : import(name);
  script.runInThisContext()(load, pathToFileURL(COMMANDS).href, importModule);
  return script;
}
