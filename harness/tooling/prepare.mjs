// Builds the package for npm. Plain JavaScript, as `npm pack` and a global install from git run it
// before the build's tools are there.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../../', import.meta.url);

/** @param {string} command @returns {void} */
function npm(command) {
  // A shell finds npm.cmd on Windows. Output goes to stderr, as scripts read `npm pack`'s stdout.
  const { status } = spawnSync(`npm ${command}`, {
    cwd: fileURLToPath(root),
    shell: true,
    stdio: [0, 2, 2],
  });
  if (status !== 0) process.exit(2);
}

if (!existsSync(new URL('node_modules/tsx', root))) {
  // The npm that called us hands its own flags down, and two of them would spoil this install.
  npm('ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run');
}
npm('run --silent --no-global build -- --types');
