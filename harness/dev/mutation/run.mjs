// `npm run test:mutation`. Stryker has a lock file of its own, so that no other command installs it.
import '../build/ready.mjs';
import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { npm, root } from '../build/npm.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
// Under the project's node_modules, where Stryker finds the project's vitest.
const tools = join(root, 'node_modules/.cache/probemark/stryker');
const LOCK = 'package-lock.json';

/** @returns {boolean} */
function isInstalled() {
  return (
    existsSync(join(tools, 'node_modules', `.${LOCK}`)) &&
    readFileSync(join(tools, LOCK)).equals(readFileSync(join(here, LOCK)))
  );
}

if (!isInstalled()) {
  mkdirSync(tools, { recursive: true });
  for (const file of ['package.json', LOCK]) copyFileSync(join(here, file), join(tools, file));
  npm('ci --legacy-peer-deps --ignore-scripts --no-audit --no-fund', tools);
}

const stryker = join(tools, 'node_modules/@stryker-mutator/core/bin/stryker.js');
const args = [stryker, 'run', join(here, 'stryker.config.json'), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status ?? 2;
