import type { Host } from '../../host.js';
import type { SourceFile } from '../../results/result.js';
import type { Contract } from '../../spec/definition.js';
import { type Allowance, allowanceFor } from '../allowance.js';
import type { Functions } from '../functions.js';
import type { Program } from '../language.js';
import { Sandbox } from '../sandbox.js';
import type { Site } from '../site.js';
import type { Syntax } from '../syntax.js';
import { contractInPython } from './contract.js';
import { type Bundle, PythonInstance } from './runtime/instance.js';
import { acquireInterpreter, callGuest } from './runtime/pool.js';

/** A solution's Python files, known to compile. */
export class PythonProgram implements Program {
  readonly language = 'python';

  constructor(
    readonly host: Host,
    readonly bundle: Bundle,
  ) {}

  open(contract: Contract, seed: number, allowance: Allowance = allowanceFor(contract)): Sandbox {
    const { host, bundle } = this;
    const own = contractInPython(contract);
    return new Sandbox(
      host,
      allowance,
      async () => new PythonInstance(await acquireInterpreter(host), bundle, own, seed),
    );
  }

  async edited(changed: SourceFile[]): Promise<PythonProgram | undefined> {
    const sources = this.bundle.sources.map(
      (source) => changed.find(({ file }) => file === source.file) ?? source,
    );
    const isSound = await callGuest<boolean>(this.host, 'check.compiles', changed);
    return isSound ? new PythonProgram(this.host, { ...this.bundle, sources }) : undefined;
  }

  async syntax(sources: SourceFile[]): Promise<Syntax | undefined> {
    return (await import('./syntax/syntax-of.js')).syntaxOf(this.host, sources);
  }

  async instrumented(): Promise<{ program: Program; sites: Site[] }> {
    const { host, bundle } = this;
    const sites = await callGuest<Site[] | null>(host, 'instrument.sites_of', bundle.sources);
    if (!sites) return { program: this, sites: [] };
    return { program: new PythonProgram(host, { ...bundle, isInstrumented: true }), sites };
  }

  async functions(contract: Contract): Promise<Functions | undefined> {
    return (await import('./functions/candidates.js')).functionsIn(this, contract);
  }

  loadedBy(loader: Bundle['loader']): PythonProgram {
    return new PythonProgram(this.host, { ...this.bundle, loader });
  }
}
