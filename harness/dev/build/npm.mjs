// Plain JavaScript, as it runs before any install.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** @param {string} path @returns {number} */
export function modified(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

/** Runs npm, and exits if it fails. @param {string} command @param {string} cwd @returns {void} */
export function npm(command, cwd = root) {
  // A shell finds npm.cmd on Windows. Output goes to stderr, which keeps stdout for results.
  const { status } = spawnSync(`npm ${command}`, { cwd, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(2);
}

/** @returns {void} */
export function installIfStale() {
  if (modified('node_modules/.package-lock.json') < modified('package-lock.json'))
    npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
}
