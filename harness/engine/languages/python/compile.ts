import type { Host } from '../../host.js';
import type { SourceFile } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import { clipped } from '../../text/words.js';
import type { Compiled, Extent } from '../language.js';
import { LoadFault } from '../load-fault.js';
import { CELL_HEADING, isNotebook } from '../names.js';
import { requireSmall, requireWork, type SourceTree } from '../source-tree.js';
import { scriptOfNotebook } from './notebook.js';
import { PythonProgram } from './program.js';
import { callGuest } from './runtime/pool.js';
import { syntaxFault } from './syntax/syntax-fault.js';

/** What guest/check.py says of one file. */
interface Checked {
  error?: { kind: 'syntax' | 'python2'; message: string; line: number; offset?: number };
  imports: Imported[];
}

interface Imported {
  name: string;
  line: number;
  /** The files that it may mean, relative to the importer. */
  paths: string[];
  /** `none` for the standard library, and where the file can do without it. `all` for `import *`. */
  need: 'none' | 'unused' | 'used' | 'all';
}

function faultOf(
  { kind, message, line }: NonNullable<Checked['error']>,
  source: SourceFile,
): LoadFault {
  const place = { file: source.file, line };
  if (kind === 'python2')
    return new LoadFault(
      'other-language',
      `${source.file} is Python 2 (it uses ${message}), and probemark runs Python 3`,
      'In Python 3, `print` takes brackets, `raw_input` is `input`, `xrange` is `range`, and `//` divides whole numbers.',
      place,
    );
  return syntaxFault(message, source, line);
}

function refusedImport({ name, line }: Imported, file: string): LoadFault {
  return new LoadFault(
    'refused-import',
    `the import of \`${clipped(name, 80)}\` is refused: a solution may import only its own files and Python's standard library`,
    'Write the search on plain lists, or hand in a folder that holds your solution and the files it needs.',
    { file, line },
  );
}

async function check(host: Host, source: SourceFile): Promise<Checked> {
  try {
    if (isNotebook(source.file))
      source.text = await callGuest<string>(host, 'check.without_scraps', source, CELL_HEADING);
    return await callGuest<Checked>(host, 'check.check', source);
  } catch (error) {
    // The parser recurses on the host's stack.
    if (!(error instanceof RangeError)) throw error;
    return {
      error: { kind: 'syntax', message: 'the code is nested too deep', line: 1 },
      imports: [],
    };
  }
}

/** Reads the entry and every file that it imports, and has CPython compile each. */
export async function compile(
  host: Host,
  tree: SourceTree,
  contract: Contract,
  extent: Extent = 'exports',
): Promise<Compiled<PythonProgram>> {
  const sources: SourceFile[] = [];
  const absentPackages: string[] = [];
  const add = (file: string): void => {
    if (sources.some((source) => source.file === file)) return;
    const saved = tree.read(file);
    const text = isNotebook(file) ? scriptOfNotebook(saved, file) : saved;
    // A pasted no-break space is a syntax error that nobody can see. Other exercises may mean one.
    sources.push({ file, text: contract.search ? text.replace(/[\u00a0\u202f]/g, ' ') : text });
    requireSmall(sources);
  };
  try {
    add(tree.entry);
    requireWork(sources[0] as SourceFile);
    // The list grows as imports are found.
    for (const source of sources) {
      const { error, imports } = await check(host, source);
      if (error) throw faultOf(error, source);
      for (const imported of imports) {
        const files = imported.paths.flatMap(
          (path) => tree.resolve(path, source.file) ?? tree.resolve(path, tree.entry) ?? [],
        );
        files.forEach(add);
        if (files.length > 0 || imported.need === 'none') continue;
        // As written, a package may serve only a demo, which is not run.
        if (imported.need === 'all' || (imported.need === 'used' && extent === 'exports'))
          throw refusedImport(imported, source.file);
        absentPackages.push(imported.name.split('.')[0] as string);
      }
    }
    return { sources, program: new PythonProgram(host, { sources, absentPackages }) };
  } catch (error) {
    if (!(error instanceof LoadFault)) throw error;
    return { sources: error.cause === 'too-large' ? [] : sources, fault: error };
  }
}
