import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { build, type Metafile } from 'esbuild';
import { COMMANDS } from '../../cli/launch.js';

const WARM_UP = 'dist/warm-up.js';
/** More than one, as a single grading sets flags under which V8 would refuse what it compiled. */
const SAMPLES = ['accepted/closed-range.ts', 'wrong-answer/stops-early.ts'];

/** Builds dist/cli.js, and the script that it launches: see cli/launch.ts. */
export async function buildCommand(external: string[]): Promise<Metafile> {
  const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' } as const;
  const { outputFiles, metafile } = await build({
    ...node,
    entryPoints: ['harness/cli/main.ts'],
    format: 'cjs',
    mainFields: ['module', 'main'],
    external,
    define: { __filename: 'scriptUrl', 'import.meta.url': 'scriptUrl' },
    minifyWhitespace: true,
    legalComments: 'none',
    write: false,
    metafile: true,
  });
  // A script cannot import. Regular expressions are all that esbuild leaves outside ASCII.
  const text = (outputFiles[0]?.text ?? '')
    .replace(/\bimport\((?="[\w:/@-]+"\))/g, 'importModule(')
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(COMMANDS, `(function (require, scriptUrl, importModule) {${text}\n})`);

  const entryPoints = { cli: 'harness/cli/bin.ts', 'warm-up': 'harness/dev/build/warm-up.ts' };
  await build({ ...node, entryPoints, outdir: 'dist', format: 'esm' });
  const samples = SAMPLES.map((file) => `solutions/binary-search/${file}`);
  const { stderr, status } = spawnSync(process.execPath, [WARM_UP, 'grade', ...samples], {
    encoding: 'utf8',
  });
  // A maintainer's slip in the data must not keep `validate` from being built.
  if (status !== 1) console.error(`The command's trial run failed: ${stderr}`);
  rmSync(WARM_UP);
  return metafile;
}
