// All that a language supplies. The rest of the engine reaches a solution only through these types,
// and through those of functions.ts, site.ts, spelling.ts and syntax.ts beside this file.
import type { Host } from '../host.js';
import type { Finding, LanguageName, Place, SourceFile } from '../results/result.js';
import type { Contract } from '../spec/definition.js';
import type { Allowance } from './allowance.js';
import type { Calling, Functions } from './functions.js';
import type { LoadFault } from './load-fault.js';
import type { Sandbox } from './sandbox.js';
import type { Site } from './site.js';
import type { SourceTree } from './source-tree.js';
import type { Syntax } from './syntax.js';

export interface Language {
  compile(host: Host, tree: SourceTree, contract: Contract, extent?: Extent): Promise<Compiled>;
  /** Compiles a solution, loads it and finds the contract's functions, or says why it cannot. */
  open(host: Host, tree: SourceTree, contract: Contract, seed: number): Promise<Opened>;
}

/** `whole` also keeps what no export needs, and lets an import fail only when it is called. */
export type Extent = 'exports' | 'whole';

export type Compiled<P extends Program = Program> = { sources: SourceFile[] } & (
  | { program: P }
  | { fault: LoadFault }
);

/** A compiled solution. */
export interface Program {
  /** Absent for the language that exercises are written in. */
  readonly language?: LanguageName;
  /** A runner of its own. The solution loads at the first call. */
  open(contract: Contract, seed: number, allowance?: Allowance): Sandbox;
  /** The program that these texts would make in place of its own. Undefined if they make none. */
  edited(changed: SourceFile[]): Promise<Program | undefined>;
  /** Its sources as a repair sees them. Without this, or when it gives nothing, no repair is tried. */
  syntax?(sources: SourceFile[]): Promise<Syntax | undefined>;
  /** A copy whose traces have marks, which point into `sites`. */
  instrumented(): Promise<{ program: Program; sites: Site[] }>;
  /** Its functions, whatever their shape. Undefined if it does not load. */
  functions(contract: Contract): Promise<Functions | undefined>;
}

/** A solution that is ready to be called. */
export interface Solution {
  program: Program;
  sandbox: Sandbox;
  /** Where each function starts, for a finding with no line of its own. */
  definitions: Record<string, Place>;
  /** For a search that is graded as written: how it is called, which a repair has to imitate. */
  calling?: Calling;
}

/** With a finding, `output` is what the file printed before that. */
export type Opened = { sources: SourceFile[] } & (
  | { solution: Solution }
  | { finding: Finding; output?: string }
);
