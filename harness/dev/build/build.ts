import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { type BuildOptions, build } from 'esbuild';
import manifest from '../../../package.json';
import { packageRoot } from '../../package-root.js';
import { buildCommand, buildLauncher } from './command-script.js';
import { copyCompressedCompiler } from './compressed-compiler.js';
import { licenceNotices } from './licence-notices.js';
import { onlyLanguage } from './only-language.js';
import { buildPython } from './python/runtime.js';
import { type Files, filesOf, Steps } from './steps.js';

const isForPackage = process.argv.includes('--types');
process.chdir(packageRoot);
const steps = new Steps(isForPackage);
// ready.mjs takes this file for a finished build.
rmSync('dist/cli.js', { force: true });

async function filesOfBundle(options: BuildOptions): Promise<Files> {
  const common = { bundle: true, absWorkingDir: packageRoot, logLevel: 'warning' } as const;
  return filesOf((await build({ ...common, ...options, metafile: true })).metafile);
}

function bundle(options: BuildOptions): Promise<void> {
  return steps.run(JSON.stringify(options.entryPoints), () => filesOfBundle(options));
}

async function buildValidators(): Promise<Files> {
  const { compileValidators } = await import('./compile-validators.js');
  const { inputs, outputs } = await filesOfBundle({
    stdin: { contents: compileValidators(), resolveDir: packageRoot },
    outfile: 'dist/validators.js',
    format: 'esm',
    minify: true,
  });
  const schemas = readdirSync('harness/schemas').map((file) => `harness/schemas/${file}`);
  return { inputs: [...inputs, ...schemas], outputs };
}

async function emitPublicTypes(): Promise<void> {
  const { default: ts } = await import('typescript');
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, packageRoot);
  ts.createProgram(['harness/index.ts', 'harness/suite/index.ts'], {
    ...options,
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: 'harness',
    outDir: 'dist/types',
  }).emit();
}

// The command's trial run needs these three.
buildPython();
await Promise.all([
  steps.run('validators', buildValidators),
  bundle({
    entryPoints: { guest: 'harness/engine/languages/javascript/probe/guest.ts' },
    outdir: 'dist',
    format: 'iife',
    globalName: 'guest',
    // QuickJS defines a class's fields more slowly than a constructor assigns them.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    target: 'es2022',
    minify: true,
  }),
]);

await Promise.all([
  buildCommand(steps, ['esbuild', 'tinypool', 'typescript']),
  bundle({
    entryPoints: [
      { in: 'harness/report/page/main.tsx', out: 'page' },
      { in: 'harness/report/page/student/main.tsx', out: 'feedback-page' },
      { in: 'harness/report/page/styles/page.css', out: 'page' },
    ],
    outdir: 'dist',
    format: 'iife',
    target: 'es2023',
    minify: true,
  }),
  bundle({
    entryPoints: [
      { in: 'harness/students/playground/page/main.tsx', out: 'page' },
      { in: 'harness/students/playground/page/styles/page.css', out: 'page' },
    ],
    outdir: 'dist/playground',
    format: 'iife',
    target: 'es2023',
    minify: true,
  }),
  ...['javascript', 'python'].map((language) =>
    bundle({
      entryPoints: [`harness/students/playground/worker/${language}.ts`],
      outfile: `dist/playground/${language}-worker.js`,
      format: 'iife',
      target: 'es2023',
      minify: true,
      plugins: [onlyLanguage(language)],
      // QuickJS's loader works out where its WebAssembly would be, even though it is handed it.
      define: { 'import.meta.url': '"file:///"' },
    }),
  ),
  // Libraries under devDependencies are bundled: a cold start then reads a few files, not hundreds.
  bundle({
    entryPoints: {
      index: 'harness/index.ts',
      suite: 'harness/suite/index.ts',
      worker: 'harness/mentors/class/worker.ts',
    },
    outdir: 'dist',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    splitting: true,
    mainFields: ['module', 'main'],
    external: [...Object.keys(manifest.dependencies), '#validators'],
    // Bundled CommonJS libraries expect these two of Node.
    define: { __filename: 'import.meta.url' },
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
  }),
]);

copyCompressedCompiler('dist/playground/esbuild.wasm.gz');
writeFileSync('dist/THIRD-PARTY-LICENCES.txt', licenceNotices(steps.inputs));
if (isForPackage) await emitPublicTypes();
else rmSync('dist/types', { recursive: true, force: true });
steps.save();
await buildLauncher();
