// Installs and builds whatever is missing or stale. Plain JavaScript, as it runs before any install.
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** @param {string} path @returns {number} */
function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** @param {string} command @returns {void} */
function npm(command) {
  // A shell finds npm.cmd on Windows. Output goes to stderr, which keeps stdout for results.
  const { status } = spawnSync(`npm ${command}`, { cwd: root, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(2);
}

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
}

const sources = readdirSync(join(root, 'harness'), { recursive: true, encoding: 'utf8' })
  .filter((file) => !file.endsWith('.test.ts'))
  .map((file) => join('harness', file));
if (Math.max(...[...sources, 'package-lock.json'].map(modified)) > modified('dist/cli.js')) {
  npm('run --silent build');
}
