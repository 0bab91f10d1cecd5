import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import type { BuildFailure, BuildResult } from 'esbuild';
import type { Host } from '../../../host.js';
import type { Place, SourceFile } from '../../../results/result.js';
import type { Contract } from '../../../spec/definition.js';
import { clipped } from '../../../text/words.js';
import type { Compiled, Extent } from '../../language.js';
import { LoadFault } from '../../load-fault.js';
import { otherLanguage } from '../../other-language.js';
import type { SourceTree } from '../../source-tree.js';
import { isRelative, requireWork } from '../../source-tree.js';
import { type Origin, Script } from '../script.js';
import { asImported, FILE_FACTS, IS_LOADED, standInFor } from './node-modules.js';
import { loaderOf, SubmissionFiles } from './submission-files.js';
import { syntaxFault } from './syntax-fault.js';

const MAY_IMPORT = /\bimport\b|\brequire\b|\bfrom\s*['"/]|\\u/;

type Bundle = Pick<Origin, 'sourceMap' | 'placeOf'> & { code: string };

export async function compile(
  host: Host,
  tree: SourceTree,
  contract: Contract,
  extent: Extent = 'exports',
): Promise<Compiled<Script>> {
  // A pasted no-break space would spoil the "not found" message. Other exercises may mean one.
  const normalise = (text: string): string =>
    contract.search ? text.replace(/[\u00a0\u202f]/g, ' ') : text;
  const files = new SubmissionFiles(tree, normalise, extent === 'whole');
  const edited = async (changed: SourceFile[]): Promise<Script | undefined> => {
    const read = (file: string): string =>
      [...changed, ...files.sources].find((source) => source.file === file)?.text ??
      tree.read(file);
    const compiled = await compile(host, { ...tree, read }, contract, extent);
    return 'program' in compiled ? compiled.program : undefined;
  };
  try {
    const { code, ...mapping } = await bundle(host, files, extent);
    const origin = { ...mapping, host, entry: tree.entry };
    return { program: new Script(code, origin, edited), sources: files.sources };
  } catch (error) {
    const fault = faultOf(error, files);
    return { fault, sources: fault.cause === 'too-large' ? [] : files.sources };
  }
}

function faultOf(error: unknown, files: SubmissionFiles): LoadFault {
  if (error instanceof LoadFault) return error;
  const first = (error as Partial<BuildFailure>).errors?.[0];
  if (!first) throw error;
  return files.fault ?? syntaxFault(first, files.sourceNamed(first.location?.file ?? ''));
}

async function bundle(host: Host, files: SubmissionFiles, extent: Extent): Promise<Bundle> {
  const { file, text } = files.readEntry();
  const foreign = otherLanguage(file);
  if (foreign) throw foreign;
  requireWork({ file, text });
  const build = (contents: string): Promise<BuildResult> =>
    host.bundle({
      stdin: { contents: asImported(contents), loader: loaderOf(file) },
      // A plugin costs several exchanges with esbuild. Without one, nothing at all may be looked up.
      ...(MAY_IMPORT.test(text) ? { plugins: [files.plugin] } : { external: ['*'] }),
      bundle: true,
      write: false,
      metafile: true,
      outfile: 'solution.js',
      sourcemap: 'external',
      sourcesContent: false,
      format: 'cjs',
      platform: 'neutral',
      target: 'es2022',
      tsconfigRaw: {},
      define: FILE_FACTS,
      treeShaking: extent === 'exports',
      logLevel: 'silent',
    });
  const {
    outputFiles = [],
    metafile,
    warnings,
  } = await build(text).catch((error) => {
    const blanked = extent === 'whole' ? withoutTopLevelAwait(text, error) : text;
    return blanked === text ? Promise.reject(error) : build(blanked);
  });

  const bareImports = warnings.filter(({ id }) => id === 'ignored-bare-import');
  const [refused] = [
    ...(metafile?.outputs['solution.js']?.imports ?? []).map(({ path }) => path),
    ...bareImports.map((warning) => /"(.*?)"/.exec(warning.text)?.[1] ?? ''),
  ].filter((specifier) => extent === 'exports' && !standInFor(specifier));
  if (refused !== undefined) throw refusedImport(refused, files.placeOfImport(refused));

  const output = (extension: string): string =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? '';
  const strictness = metafile?.inputs['<stdin>']?.format === 'esm' ? '"use strict";' : '';
  const script = output('.js').replace(/^#!/, '//');
  const ending = script.includes(IS_LOADED) ? `var ${IS_LOADED} = true;` : '';
  return scriptOf(
    `(function (module, exports) {${strictness}\n${script}\n${ending}})`,
    output('.map'),
    files,
  );
}

/** Only a demo can have a top-level `await`, and its result does not matter. */
function withoutTopLevelAwait(text: string, { errors = [] }: Partial<BuildFailure>): string {
  const lines = errors.flatMap(({ text: words, location }) =>
    words.startsWith('Top-level await') && location?.file === '<stdin>' ? [location.line] : [],
  );
  const blank = (line: string, nth: number): string =>
    lines.includes(nth + 1) ? line.replace(/\bawait\b/g, '     ') : line;
  return text.split('\n').map(blank).join('\n');
}

function scriptOf(code: string, mapJson: string, files: SubmissionFiles): Bundle {
  const sourceMap = (): { sources: (string | null)[] } => {
    const map = JSON.parse(mapJson);
    const sources = map.sources.map((name: string) => {
      const source = files.sourceNamed(name) ?? files.sourceNamed(decodeURIComponent(name));
      return source?.file ?? null;
    });
    // The wrapper takes one line.
    return { ...map, sources, mappings: `;${map.mappings}` };
  };
  let lookUp: Origin['placeOf'] | undefined;
  return {
    code,
    sourceMap,
    placeOf(line, column) {
      lookUp ??= placesIn(sourceMap());
      return lookUp(line, column);
    },
  };
}

function placesIn(map: { sources: (string | null)[] }): Origin['placeOf'] {
  // Numbered, because the library would treat file names as URLs.
  const traced = new TraceMap(
    JSON.stringify({ ...map, sources: map.sources.map((_, index) => `${index}`) }),
  );
  return (line, column) => {
    if (line < 1) return {};
    const found = originalPositionFor(traced, { line, column: Math.max(0, column - 1) });
    const file = found.source === null ? null : map.sources[Number(found.source)];
    return file && found.line !== null ? { file, line: found.line } : {};
  };
}

function refusedImport(specifier: string, place: Place): LoadFault {
  const name = `\`${clipped(specifier, 80)}\``;
  const reason = isRelative(specifier)
    ? 'it is not a file inside the submission'
    : "a solution may import only its own files, not packages or Node's modules";
  const hint =
    'Remove the import, or hand in a folder that holds your solution and the files it needs.';
  return new LoadFault(
    'refused-import',
    `the import of ${name} is refused: ${reason}`,
    hint,
    place,
  );
}
