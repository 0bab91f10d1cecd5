import { findingOfFault, findingOfLoading } from '../../explain/load-findings.js';
import type { Host } from '../../host.js';
import type { Place } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import { closest } from '../../text/closest.js';
import { clipped } from '../../text/words.js';
import type { Opened } from '../language.js';
import { LoadFault } from '../load-fault.js';
import type { SourceTree } from '../source-tree.js';
import { compile } from './compile.js';
import { contractInPython, snakeCase } from './contract.js';
import { framesOf, parsed, type WireFrame } from './runtime/wire.js';

type Defined = Place & { name: string };

function missingFunction(name: string, { functions }: Contract, defined: Defined[]): LoadFault {
  const hint = `The exercise calls \`def ${name}(${functions[name]?.map(snakeCase).join(', ')})\`.`;
  const others = defined.filter((each) => !Object.hasOwn(functions, each.name));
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
  if (trace.ending.kind !== 'returned')
    return { sources, output, finding: findingOfLoading(trace) };

  const files = sources.map(({ file }) => file);
  const [found = [], all = []] = parsed(
    `${trace.ending.value}`,
    (lists: WireFrame[][]) => lists.map((list) => framesOf(list, files)),
    [],
  );
  const absent = Object.keys(contract.functions).find(
    (name) => !found.some((each) => each.name === name),
  );
  if (absent !== undefined) {
    sandbox.close();
    return { sources, output, finding: findingOfFault(missingFunction(absent, contract, all)) };
  }
  const definitions = Object.fromEntries(found.map(({ name, ...place }) => [name, place]));
  return { sources, solution: { program, sandbox, definitions } };
}
