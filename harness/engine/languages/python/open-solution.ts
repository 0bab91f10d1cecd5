import { findingOfFault, findingOfLoading } from '../../explain/load-findings.js';
import type { Host } from '../../host.js';
import type { Finding, Place, SourceFile } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import { closest } from '../../text/closest.js';
import { clipped } from '../../text/words.js';
import type { Opened } from '../language.js';
import { LoadFault } from '../load-fault.js';
import type { SourceTree } from '../source-tree.js';
import { compile } from './compile.js';
import { contractInPython, snakeCase } from './contract.js';
import { callGuest } from './runtime/pool.js';
import { framesOf, parsed, type WireFrame } from './runtime/wire.js';
import { headingOf } from './stub.js';

type Defined = Place & { name: string };

function missingFunction(name: string, contract: Contract, defined: Defined[]): LoadFault {
  const hint = `The exercise calls \`${headingOf(name, contract)}\`.`;
  const others = defined.filter((each) => !Object.hasOwn(contract.functions, each.name));
  const shown = (each: Defined): string => `\`${clipped(each.name, 40)}\``;
  const placeOf = ({ name: _, ...place }: Defined): Place => place;
  const nearest = closest(
    name,
    others.map((each) => each.name),
  );
  const misspelt = others.find((each) => each.name === nearest);
  if (misspelt) {
    const message = `it defines ${shown(misspelt)}, but the function must be named \`${name}\``;
    return new LoadFault('misspelt-export', message, hint, placeOf(misspelt));
  }
  const [first] = others;
  if (!first) return new LoadFault('no-export', `it defines no function \`${name}\``, hint);
  const message = `it defines ${others.slice(0, 5).map(shown).join(', ')}, but no function named \`${name}\``;
  return new LoadFault('missing-export', message, hint, placeOf(first));
}

/** For a search that stands in no function which could be called. */
async function scriptFault(
  host: Host,
  source: SourceFile,
  contract: Contract,
): Promise<LoadFault | undefined> {
  type Script = { line: number; parameters?: string[] } | null;
  const script = contract.search && (await callGuest<Script>(host, 'outline.script_in', source));
  if (!script) return undefined;
  const [[name, keys] = []] = Object.entries(contract.functions);
  const { array, target } = contract.search?.inputs ?? {};
  const own = (key: string): string | undefined =>
    script.parameters?.[[array, target].indexOf(key)];
  const parameters = keys?.map((key) => clipped(own(key) ?? snakeCase(key), 40)).join(', ');
  return new LoadFault(
    'no-search',
    'the search is a script: no function is given what to search, so it cannot be called',
    `Write \`def ${name}(${parameters}):\` above the lines that set the bounds, and indent them and this loop under it. Where it prints the answer, \`return\` it. Keep \`input()\` and \`print\` outside the function.`,
    { file: source.file, line: script.line },
  );
}

export async function open(
  host: Host,
  tree: SourceTree,
  asked: Contract,
  seed: number,
): Promise<Opened> {
  const contract = contractInPython(asked);
  const compiled = await compile(host, tree, contract);
  const { sources } = compiled;
  if ('fault' in compiled) return { sources, finding: findingOfFault(compiled.fault) };

  const { program } = compiled;
  const sandbox = program.open(contract, seed);
  const trace = await sandbox.load();
  const output = sandbox.loadOutput;
  const failed = async (finding: Finding): Promise<Opened> => {
    sandbox.close();
    const script = await scriptFault(host, sources[0] as SourceFile, contract);
    return { sources, output, finding: script ? findingOfFault(script) : finding };
  };
  if (trace.ending.kind !== 'returned') return failed(findingOfLoading(trace));

  const files = sources.map(({ file }) => file);
  const [found = [], all = []] = parsed(
    `${trace.ending.value}`,
    (lists: WireFrame[][]) => lists.map((list) => framesOf(list, files)),
    [],
  );
  const absent = Object.keys(contract.functions).find(
    (name) => !found.some((each) => each.name === name),
  );
  if (absent !== undefined) return failed(findingOfFault(missingFunction(absent, contract, all)));
  const definitions = Object.fromEntries(found.map(({ name, ...place }) => [name, place]));
  return { sources, solution: { program, sandbox, definitions } };
}
