// Installs and builds whatever is missing or stale. Plain JavaScript, as it runs before any install.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installIfStale, modified, npm, root } from './npm.mjs';

installIfStale();

const sources = readdirSync(join(root, 'harness'), { recursive: true, encoding: 'utf8' })
  .filter((file) => !file.endsWith('.test.ts'))
  .map((file) => join('harness', file));
if (Math.max(...[...sources, 'package-lock.json'].map(modified)) > modified('dist/cli.js')) {
  npm('run --silent build');
}
