import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { build, type Plugin } from 'esbuild';
import { CODE_CACHE, COMMANDS } from '../../cli/launch.js';
import { type Files, filesOf, type Steps } from './steps.js';

const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' } as const;
const WARM_UP = 'dist/warm-up.js';
/** What a solution that passes needs. Every other library is read only by the command that wants it. */
const ALWAYS_LOADED =
  /^(#validators|commander|fast-check|fastest-levenshtein|jsonc-parser|picocolors|smol-toml|wrap-ansi|@jitl\/|@jridgewell\/trace)/;

function librariesApart(libraries: Record<string, string>, external: string[]): Plugin {
  return {
    name: 'libraries-apart',
    setup({ onResolve }) {
      onResolve({ filter: /^[@a-z]/ }, ({ path, importer, kind }) => {
        const isOurs = kind !== 'entry-point' && !importer.includes('node_modules');
        if (!isOurs || isBuiltin(path) || external.includes(path) || ALWAYS_LOADED.test(path))
          return;
        const name = path.replace('@', '').replaceAll('/', '-');
        libraries[name] = path;
        return { path: `./libraries/${name}.cjs`, external: true };
      });
    },
  };
}

/** More than one, as a single grading sets flags under which V8 would refuse what it compiled. */
const SAMPLES = ['accepted/closed-range.ts', 'accepted/slices.ts', 'accepted/closed_range.py'];

/** Adds each library that the script loads from a file of its own to `libraries`. */
async function buildScript(
  libraries: Record<string, string>,
  external: string[],
): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    ...node,
    entryPoints: ['harness/cli/main.ts'],
    format: 'cjs',
    mainFields: ['module', 'main'],
    external,
    plugins: [librariesApart(libraries, external)],
    define: { __filename: 'scriptUrl', 'import.meta.url': 'scriptUrl' },
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    write: false,
    metafile: true,
  });
  // A script cannot import. Regular expressions are all that esbuild leaves outside ASCII.
  const text = (outputFiles[0]?.text ?? '')
    .replace(/\bimport\((?="[\w:/@.-]+"\))/g, 'importModule(')
    .replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  writeFileSync(COMMANDS, `(function (require, scriptUrl, importModule) {${text}\n})`);
  return Object.keys(metafile.inputs);
}

async function buildLibraries(libraries: Record<string, string>): Promise<Files> {
  const { metafile } = await build({
    ...node,
    entryPoints: libraries,
    outdir: 'dist/libraries',
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    mainFields: ['module', 'main'],
    minify: true,
    // Whichever way a library was written, the script takes its whole export for its default.
    footer: {
      js: 'if (module.exports.default) module.exports = Object.assign(module.exports.default, { ...module.exports });',
    },
    metafile: true,
  });
  return filesOf(metafile);
}

async function fillCodeCache(): Promise<string[]> {
  const entryPoints = ['harness/dev/build/warm-up.ts'];
  const { metafile } = await build({
    ...node,
    entryPoints,
    outfile: WARM_UP,
    format: 'esm',
    metafile: true,
  });
  const samples = SAMPLES.map((file) => `solutions/binary-search/${file}`);
  const { stderr, status } = spawnSync(process.execPath, [WARM_UP, 'grade', ...samples], {
    encoding: 'utf8',
  });
  // A maintainer's slip in the data must not keep `validate` from being built.
  if (status !== 0) console.error(`The command's trial run failed: ${stderr}`);
  rmSync(WARM_UP);
  return Object.keys(metafile.inputs);
}

/** Builds the script that dist/cli.js launches: see cli/launch.ts. */
export function buildCommand(steps: Steps, external: string[]): Promise<void> {
  return steps.run('command', async () => {
    const libraries: Record<string, string> = {};
    const inputs = await buildScript(libraries, external);
    await steps.run(
      'libraries',
      () => buildLibraries(libraries),
      `${Object.keys(libraries).sort()}`,
    );
    return { inputs: [...inputs, ...(await fillCodeCache())], outputs: [COMMANDS, CODE_CACHE] };
  });
}

export async function buildLauncher(): Promise<void> {
  await build({
    ...node,
    entryPoints: ['harness/cli/bin.ts'],
    outfile: 'dist/cli.js',
    format: 'esm',
  });
  chmodSync('dist/cli.js', 0o755);
}
