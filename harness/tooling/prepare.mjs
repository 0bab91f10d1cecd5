// Builds the package for npm. Plain JavaScript, as `npm pack` and a global install from git run it
// before the build's tools are there.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string} command @returns {void} */
function npm(command) {
  // A shell finds npm.cmd on Windows. Output goes to stderr, as scripts read `npm pack`'s stdout.
  const { status } = spawnSync(`npm ${command}`, {
    cwd: root,
    shell: true,
    stdio: [0, 2, 2],
  });
  if (status !== 0) process.exit(2);
}

/**
 * For `npm install --global <git URL>`, npm prepares a temporary clone with a second npm. That one
 * inherits `--global`, and puts a link to the clone where the package belongs. The package would
 * then be unpacked through the link, and deleted with the clone.
 * @returns {void}
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isSecondNpm } = process.env;
  if (!prefix || isSecondNpm || !basename(root).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/probemark');
  const isLink = existsSync(place) && lstatSync(place).isSymbolicLink();
  if (!isLink || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  mkdirSync(place);
}

undoLinkToTemporaryClone();
if (!existsSync(join(root, 'node_modules/tsx'))) {
  // The npm that called us hands its own flags down, and two of them would spoil this install.
  npm('ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run');
}
npm('run --silent --no-global build -- --types');
