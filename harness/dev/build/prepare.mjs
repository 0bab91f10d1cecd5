// Builds the package for npm. Plain JavaScript, as `npm pack` and a global install from git run it
// before the build's tools are there.
import { cpSync, existsSync, lstatSync, readFileSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { npm, root } from './npm.mjs';

/**
 * For `npm install --global <git URL>`, npm prepares a temporary clone with a second npm. That one
 * inherits `--global`, and replaces the package's new folder, dependencies and all, with a link to
 * the clone. This puts the folder back, or the package would be deleted with the clone.
 * @returns {void}
 */
function undoLinkToTemporaryClone() {
  const { npm_config_global_prefix: prefix, _PACOTE_NO_PREPARE_: isSecondNpm } = process.env;
  if (!prefix || isSecondNpm || !basename(root).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/probemark');
  const isLink = existsSync(place) && lstatSync(place).isSymbolicLink();
  if (!isLink || realpathSync(place) !== realpathSync(root)) return;
  unlinkSync(place);
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path !== '' && !dev && existsSync(join(root, path)))
      cpSync(join(root, path), join(place, path), { recursive: true });
  }
}

if (!existsSync(join(root, 'node_modules/tsx'))) {
  // The npm that called us hands its own flags down, and two of them would spoil this install.
  npm('ci --include=dev --ignore-scripts --no-audit --no-fund --no-global --no-dry-run');
}
npm('run --silent --no-global build -- --types');
undoLinkToTemporaryClone();
