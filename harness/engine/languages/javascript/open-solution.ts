import { findingOfFault, findingOfLoading } from '../../explain/load-findings.js';
import type { Host } from '../../host.js';
import type { Finding, Place } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import type { Opened } from '../language.js';
import { distantSlip } from '../paste-faults.js';
import type { SourceTree } from '../source-tree.js';
import { compile } from './compile/compile.js';
import { missingExport } from './missing-export.js';
import type { WireExport } from './probe/protocol.js';
import { acquireEngine } from './sandbox/quickjs.js';

/** Compiles a submission and loads it into a sandbox, or says why that cannot be done. */
export async function open(
  host: Host,
  tree: SourceTree,
  contract: Contract,
  seed: number,
): Promise<Opened> {
  // esbuild works in a process of its own meanwhile.
  const [compiled, engine] = await Promise.all([
    compile(host, tree, contract),
    acquireEngine(host),
  ]);
  const { sources } = compiled;
  if ('fault' in compiled) {
    engine.release();
    return { sources, finding: findingOfFault(compiled.fault) };
  }

  const { program } = compiled;
  const sandbox = program.open(contract, seed, undefined, engine);
  const trace = await sandbox.load();
  const output = sandbox.loadOutput;
  const slip = (): Finding | undefined => {
    const fault = sources[0] && distantSlip(sources[0]);
    return fault && findingOfFault(fault);
  };
  if (trace.ending.kind !== 'returned')
    return { sources, output, finding: slip() ?? findingOfLoading(trace) };

  const { found, all } = JSON.parse(trace.ending.value as string) as Record<
    'found' | 'all',
    WireExport[]
  >;
  const placeOf = ([, , line, column]: WireExport): Place => program.origin.placeOf(line, column);
  const absent = Object.keys(contract.functions).find(
    (name) => !found.some(([other]) => other === name),
  );
  if (absent !== undefined) {
    sandbox.close();
    const others = all.map((entry) => ({ name: entry[0], kind: entry[1], ...placeOf(entry) }));
    return {
      sources,
      output,
      finding: slip() ?? findingOfFault(missingExport(absent, contract, others)),
    };
  }
  const definitions = Object.fromEntries(found.map((entry) => [entry[0], placeOf(entry)]));
  return { sources, solution: { program, sandbox, definitions } };
}
