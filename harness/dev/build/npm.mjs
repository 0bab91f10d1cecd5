// Plain JavaScript, as it runs before any install.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** Runs npm, and exits if it fails. @param {string} command @param {string} cwd @returns {void} */
export function npm(command, cwd = root) {
  // A shell finds npm.cmd on Windows. Output goes to stderr, which keeps stdout for results.
  const { status } = spawnSync(`npm ${command}`, { cwd, shell: true, stdio: [0, 2, 2] });
  if (status !== 0) process.exit(2);
}
